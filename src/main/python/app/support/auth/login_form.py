"""The login page: the app's own form or an outside provider, and then a second factor."""

import logging
import secrets
from typing import Any, NoReturn

from py4web import HTTP, request
from pydal import Field
from pydal.validators import IS_EMAIL, IS_LOWER, IS_NOT_EMPTY

from ..storage import Storage
from ..web.routing import url_args
from .access import evaluated
from .credentials import (
    as_list,
    find_user,
    is_auth,
    is_stored_password,
    is_vouched_for,
    lock_on,
    name_field,
    password_checks,
)
from .steps import DEFAULT, Step, asked_for, deliver

WAITING = "_second_factor"


def login_page(
    auth: Any,
    next: Any = DEFAULT,
    onvalidation: Any = DEFAULT,
    onaccept: Any = DEFAULT,
    log: Any = DEFAULT,
) -> Any:
    session, provider = auth.session, auth.settings.login_form
    step = Step(auth, "login", next=next, onvalidation=onvalidation, onaccept=onaccept, log=log)
    # It outlasts a detour, such as the one to an outside provider or to the registration.
    if wanted := auth.get_vars_next() or session.get("_auth_next"):
        session["_auth_next"] = wanted
    if wanted and next is DEFAULT:
        step.options["next"] = wanted
        if auth.current_user:
            del session["_auth_next"]
            step.leave(wanted)
    if session.get(WAITING):
        return ask_for_code(step)
    return ask_for_password(step) if is_auth(provider) else ask_provider(step, provider)


def login_fields(auth: Any) -> list[Field]:
    settings, messages, table = auth.settings, auth.messages, auth.table_user()
    name = name_field(auth)
    is_address = name.name == "email" and "username" not in table.fields
    checks = [IS_NOT_EMPTY(messages.is_empty)]
    if is_address and settings.login_email_validate:
        checks = [IS_EMAIL(error_message=messages.invalid_email)]
    if not settings.get(f"{name.name}_case_sensitive", True):
        checks.insert(0, IS_LOWER())
    secret = asked_for(table[settings.password_field], password_checks(auth))
    remember = Field("remember_me", "boolean", label=messages.label_remember_me)
    return [asked_for(name, checks), secret, *[remember] * bool(settings.remember_me_form)]


def ask_for_password(step: Step) -> Any:
    auth, name = step.auth, name_field(step.auth).name
    named = {"table_name": str(auth.table_user()), "csrf_protection": auth.csrf_prevention}
    form = step.form(login_fields(auth), auth.messages.login_button, **named)
    if not form.accepted:
        return form
    # Older versions stored an address with its capitals.
    typed, checked = form.request_vars[name], form.vars[name]
    found = find_user(auth, typed if str(typed).lower() == checked else checked)
    user = identified(auth, form, found) or refuse(step, found)
    if lock := lock_on(auth, user):
        auth.flash.set_here(lock)
        return form
    return admit(step, user, form, bool(form.request_vars.remember_me))


def identified(auth: Any, form: Any, found: Any) -> Any:
    """The app's own passwords count only if Auth is the first of the login methods."""
    settings, typed = auth.settings, form.request_vars
    is_own = [is_auth(method) for method in settings.login_methods]
    name, secret = name_field(auth).name, settings.password_field
    may_join = found or not settings.alternate_requires_registration
    if may_join and is_vouched_for(auth, typed[name], typed[secret]):
        if not any(is_own):
            form.vars[secret] = None
        is_locked = found and lock_on(auth, found)
        return found if is_locked else auth.get_or_create_user(form.vars, settings.update_fields)
    return is_own[:1] == [True] and is_stored_password(auth, found, form.vars[secret]) and found


def refuse(step: Step, found: Any) -> NoReturn:
    auth, messages = step.auth, step.auth.messages
    auth.log_event(messages["login_failed_log"], Storage(request.POST))
    cause = messages.invalid_password if found else messages.invalid_user
    auth.flash.set_next(cause if auth.settings.login_specify_error else messages.invalid_login)
    for callback in as_list(auth.settings.login_onfail):
        callback(None)
    step.leave(auth.url(args=url_args(), vars=dict(request.query)))


def ask_provider(step: Step, provider: Any) -> Any:
    auth, settings = step.auth, step.auth.settings
    profile = provider.get_user()
    if not profile and hasattr(provider, "login_form"):
        return provider.login_form()
    if not profile:
        step.leave(provider.login_url(auth.url(settings.function, args="login")))
    known = auth.table_user()._filter_fields({**profile, settings.password_field: None})
    user = auth.get_or_create_user(known, settings.update_fields)
    if not user:
        step.leave(step.next())
    if lock := lock_on(auth, user):
        auth.act_as(None)
        raise HTTP(403, lock)
    return admit(step, user, None, False)


def admit(step: Step, user: Any, form: Any, remember: bool) -> Any:
    auth, settings, messages = step.auth, step.auth.settings, step.auth.messages
    role = settings.two_factor_authentication_group
    is_guarded = role and auth.has_membership(user_id=user.id, role=role)
    if not (is_guarded or evaluated(settings.auth_two_factor_enabled, user)):
        log_in(step, user, form, remember)
    code = 100000 + secrets.randbelow(900000)
    if not settings.two_factor_methods:
        text = str(messages.retrieve_two_factor_code).format(code)
        deliver(auth, user.email, messages.retrieve_two_factor_code_subject, text)
    code = first_answer(settings.two_factor_methods, user, code, code)
    tries = settings.auth_two_factor_tries_left
    auth.session[WAITING] = Storage(id=user.id, code=code, tries=tries, remember=remember)
    auth.act_as(None)
    return ask_for_code(step)


def ask_for_code(step: Step) -> Any:
    auth, messages, waiting = step.auth, step.auth.messages, step.auth.session[WAITING]
    looks = {"label": messages.label_two_factor, "comment": messages.two_factor_comment}
    field = Field("authentication_code", requires=[], **looks)
    named = {"form_name": "two_factor", "csrf_protection": auth.csrf_prevention}
    form = step.form([field], messages.submit_button, with_captcha=False, **named)
    if not form.accepted:
        return form
    user, typed = auth.table_user()(waiting.id), str(form.vars.authentication_code)
    code = first_answer(auth.settings.two_factor_onvalidation, user, typed, waiting.code)
    if code and secrets.compare_digest(typed.encode(), str(code).encode()):
        del auth.session[WAITING]
        if user and not lock_on(auth, user):
            log_in(step, user, form, waiting.remember)
        step.leave(step.next())
    waiting.tries -= 1
    if waiting.tries < 1:
        del auth.session[WAITING]
        step.leave(step.next())
    auth.flash.set_here(str(messages.invalid_two_factor_code).format(waiting.tries))
    return form


def first_answer(methods: Any, user: Any, value: Any, fallback: Any) -> Any:
    for method in as_list(methods):
        try:
            return method(user, value)
        except Exception:
            logging.getLogger(__name__).exception("A method for the second factor failed")
    return fallback


def log_in(step: Step, user: Any, form: Any, remember: bool) -> NoReturn:
    auth = step.auth
    auth.login_user(user)
    if remember:
        auth.session["auth"].update(remember_me=True, expiration=auth.settings.long_expiration)
    del auth.session["_auth_next"]
    step.log(user)
    step.finish(form, auth.messages.logged_in, user.id)
