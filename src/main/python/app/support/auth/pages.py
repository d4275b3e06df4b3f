"""The login pages. Each gives a form for the app's own view, or redirects."""

import secrets
from collections.abc import Callable
from typing import Any

from py4web import HTTP, URL, redirect, request
from pydal import Field
from pydal.validators import IS_NOT_EMPTY, IS_NOT_IN_DB

from ..web.routing import full_path, url_arg
from .access import evaluated
from .core import Auth, as_list
from .passwords import change_password_page, request_reset_password_page, reset_password_page
from .steps import Step, mail_link, repeated, requested_next, send_mail


def account_page(auth: Auth, **more_pages: Callable[[Auth], Any]) -> Any:
    """The page that the address names after the action, as in user/login."""
    pages: dict[str, Callable[[Auth], Any]] = {
        "login": login_page,
        "logout": logout_page,
        "register": register_page,
        "profile": profile_page,
        "change_password": change_password_page,
        "retrieve_password": request_reset_password_page,
        "request_reset_password": request_reset_password_page,
        "reset_password": reset_password_page,
        "not_authorized": not_authorized_page,
        **more_pages,
    }
    name = url_arg(0) or redirect(f"{full_path()}/login?{request.query_string}".rstrip("?"))
    if name not in pages or name in auth.settings.actions_disabled:
        raise HTTP(404)
    return pages[name](auth)


def login_page(auth: Auth, **options: Any) -> Any:
    step, settings, messages = Step(auth, "login", options), auth.settings, auth.messages
    table, name, secret = auth.table_user(), auth.name_field(), settings.password_field
    if auth.user_id and "next" not in options and (requested_next() or "_next" in request.forms):
        redirect(requested_next() or evaluated(settings.login_next))
    filled = IS_NOT_EMPTY(messages.is_empty)
    fields = [Field(name.name, label=name.label, requires=filled)]
    fields.append(Field(secret, "password", label=table[secret].label, requires=filled))
    if settings.remember_me_form:
        fields.append(Field("remember_me", "boolean", label=messages.label_remember_me))
    form = step.form(fields, messages.login_button, table_name=str(table))
    if form.accepted:
        user, refusal = auth.login(form.vars[name.name], request.forms.get(secret))
        if user:
            auth.login_user(user, form.vars.get("remember_me") and settings.long_expiration)
            step.finish(form, messages.logged_in, "User %(id)s Logged-in", user)
        auth.flash.set_next(refusal)
        for callback in as_list(settings.login_onfail):
            callback(None)
        redirect(URL(full_path(), vars={"_next": requested_next()}).rstrip("?"))
    return form


def logout_page(auth: Auth, **options: Any) -> None:
    onlogout = options.get("onlogout", auth.settings.logout_onlogout)
    if onlogout:
        onlogout(auth.current_user)
    if auth.user_id:
        log = options.get("log", auth.messages.get("logout_log", "User %(id)s Logged-out"))
        auth.log_event(log, auth.current_user)
    auth.logout_bare()
    auth.flash.set_next(auth.messages.logged_out)
    url = options.get("next", requested_next() or auth.settings.logout_next)
    if url is not None:
        redirect(url)


def register_page(auth: Auth, **options: Any) -> Any:
    step, settings, messages = Step(auth, "register", options), auth.settings, auth.messages
    if auth.user_id:
        redirect(settings.logged_url)
    table, name, secret = auth.table_user(), auth.name_field(), settings.password_field
    if not any(isinstance(check, IS_NOT_IN_DB) for check in as_list(name.requires)):
        name.requires = [*as_list(name.requires), IS_NOT_IN_DB(auth.db, name)]
    for check in as_list(table[secret].requires)[-1:]:
        check.min_length = settings.password_min_length
    names = list(
        settings.register_fields or [f.name for f in table if f.writable and not f.compute]
    )
    extra = []
    if settings.register_verify_password:
        label = messages.get("label_password_two", "Confirm Password")
        extra.append(repeated(auth, "password_two", secret, label))
        if "password_two" not in names:
            names.insert(names.index(secret) + 1, "password_two")
    verify = settings.registration_requires_verification
    lock = "pending" if settings.registration_requires_approval else ""
    key = f"{lock}-{secrets.token_hex(16)}".lstrip("-")
    form = step.form(table, messages.register_button, True, fields=names, extra_fields=extra)
    if not form.accepted:
        return form
    user, message = table(form.vars.id), messages.registration_pending
    user.update_record(registration_key=key if verify else lock)
    auth.join_first_groups(user)
    if verify:
        text = messages.get("verify_email", "Confirm your address at %(link)s")
        subject = messages.get("verify_email_subject", "Email verification")
        link, message = mail_link(auth, "verify_email", key), messages.email_sent
        if not send_mail(auth, user, subject, text, key=key, link=link):
            auth.db.rollback()
            auth.flash.set(messages.unable_send_email)
            return form
    if settings.login_after_registration if verify else not lock:
        auth.login_user(user)
        message = messages.logged_in
    step.finish(form, message, "User %(id)s Registered", user)


def profile_page(auth: Auth, **options: Any) -> Any:
    step, settings, messages = Step(auth, "profile", options), auth.settings, auth.messages
    user, table = auth.current_user or redirect(settings.login_url), auth.table_user()
    table[settings.password_field].writable = table.email.writable = False
    shown = {"fields": settings.profile_fields, "deletable": bool(settings.allow_delete_accounts)}
    shown["download_url"] = settings.download_url or URL(settings.home[0], "download")
    form = step.form(table, messages.profile_save_button, True, record=user.id, **shown)
    if form.accepted or form.deleted:
        if form.deleted:
            auth.logout_bare()
        else:
            user.update({name: value for name, value in table(user.id).items() if name in user})
        step.finish(form, messages.profile_updated, "User %(id)s Profile updated", user)
    return form


def not_authorized_page(auth: Auth) -> Any:
    if request.is_ajax:
        raise HTTP(403, "ACCESS DENIED")
    return auth.messages.access_denied
