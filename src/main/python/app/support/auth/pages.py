"""The login pages. Each gives a form for the app's own view, or redirects."""

import secrets
from collections.abc import Callable
from typing import Any

from py4web import HTTP, redirect, request
from pydal.validators import IS_NOT_IN_DB

from ..web.responses import redirect_to
from ..web.routing import full_path, url_arg
from .accounts import join_first_groups
from .credentials import as_list, is_auth, name_field
from .login_form import WAITING
from .login_form import login_page as login_page
from .member_pages import (
    groups_page,
    impersonate_page,
    is_impersonating,
    retrieve_username_page,
    run_login_onaccept,
    verify_email_page,
)
from .passwords import (
    change_password_page,
    confirm_registration_page,
    mail_invitation,
    mail_reset_link,
    request_reset_password_page,
    reset_password_page,
    retrieve_password_page,
)
from .steps import DEFAULT, Step, mail_link, repeated, send_mail

PAGES = (
    *("login", "logout", "register", "verify_email", "confirm_registration", "profile"),
    *("change_password", "request_reset_password", "retrieve_password", "reset_password"),
    *("retrieve_username", "groups", "impersonate", "not_authorized", "jwt"),
)


def account_page(auth: Any, **more_pages: Callable[[Any], Any]) -> Any:
    """The page that the address names after the action, as in user/login."""
    name = url_arg(0) or redirect(f"{full_path()}/login?{request.query_string}".rstrip("?"))
    if name not in (*PAGES, *more_pages) or name in auth.settings.actions_disabled:
        raise HTTP(404)
    if name in more_pages:
        return more_pages[name](auth)
    if name == "impersonate" and url_arg(1):
        return auth.impersonate(url_arg(1))
    return getattr(auth, name)()


def logout_page(
    auth: Any, next: Any = DEFAULT, onlogout: Any = DEFAULT, log: Any = DEFAULT
) -> None:
    settings, session, provider = auth.settings, auth.session, auth.settings.login_form
    url = auth.get_vars_next() or settings.logout_next if next is DEFAULT else next
    for callback in as_list(settings.logout_onlogout if onlogout is DEFAULT else onlogout):
        callback(auth.current_user)
    if auth.current_user:
        auth.log_event(auth.messages["logout_log"] if log is DEFAULT else log, auth.current_user)
    if not is_auth(provider) and provider.get_user():
        url = provider.logout_url(url)
    del session["auth"], session[WAITING]
    auth.acting, auth.known_groups = (), None
    session.renew(settings.renew_session_onlogout and not settings.keep_session_onlogout)
    auth.flash.set_next(auth.messages.logged_out)
    redirect_to(url)


def registration_form(step: Step) -> Any:
    auth, settings = step.auth, step.auth.settings
    table, name, secret = auth.table_user(), name_field(auth), settings.password_field
    if not any(isinstance(check, IS_NOT_IN_DB) for check in as_list(name.requires)):
        name.requires = [*as_list(name.requires), IS_NOT_IN_DB(auth.db, name)]
    for check in as_list(table[secret].requires)[-1:]:
        check.min_length = settings.password_min_length
    names = list(
        settings.register_fields or [f.name for f in table if f.writable and not f.compute]
    )
    extra = []
    if settings.register_verify_password:
        label = auth.messages.T(auth.messages.get("label_password_two", "Confirm Password"))
        extra.append(repeated(auth, "password_two", secret, label))
        if not settings.register_fields and secret in names:
            names.insert(names.index(secret) + 1, "password_two")
    shown = {"fields": names, "extra_fields": extra, "csrf_protection": auth.csrf_prevention}
    return step.form(table, auth.messages.register_button, dbio=True, **shown)


def register_page(
    auth: Any,
    next: Any = DEFAULT,
    onvalidation: Any = DEFAULT,
    onaccept: Any = DEFAULT,
    log: Any = DEFAULT,
) -> Any:
    step = Step(auth, "register", next=next, onvalidation=onvalidation, onaccept=onaccept, log=log)
    settings, messages, table = auth.settings, auth.messages, auth.table_user()
    if auth.current_user:
        step.leave(settings.logged_url)
    verify = settings.registration_requires_verification
    lock = "pending" if settings.registration_requires_approval else ""
    key = table.registration_key.default = f"{lock}-{secrets.token_hex(16)}".lstrip("-")
    form = registration_form(step)
    if not form.accepted:
        return form
    # A common filter may hide an account that is not yet active.
    rows = auth.db(table._id == form.vars.id, ignore_common_filters=True)
    if not verify:
        rows.update(registration_key=lock)
    user, message = rows.select().first(), messages.registration_pending
    join_first_groups(auth, user, str(messages.group_description) % user)
    if verify:
        values = {"firstname": None, "lastname": None, **form.vars, "key": key}
        values["link"], message = mail_link(auth, "verify_email", key), messages.email_sent
        if not send_mail(auth, user, messages.verify_email_subject, messages.verify_email, values):
            auth.db.rollback()
            auth.flash.set_here(messages.unable_send_email)
            return form
    if settings.login_after_registration if verify else not lock:
        auth.login_user(user)
        message = messages.logged_in
    step.log(user)
    step.finish(form, message, user.id)


def profile_page(
    auth: Any,
    next: Any = DEFAULT,
    onvalidation: Any = DEFAULT,
    onaccept: Any = DEFAULT,
    log: Any = DEFAULT,
) -> Any:
    step = Step(auth, "profile", next=next, onvalidation=onvalidation, onaccept=onaccept, log=log)
    settings, messages, table = auth.settings, auth.messages, auth.table_user()
    user = auth.current_user or step.leave(settings.login_url)
    table[settings.password_field].writable = table.email.writable = False
    shown = {"fields": settings.profile_fields, "deletable": bool(settings.allow_delete_accounts)}
    shown.update(record=user.id, download_url=settings.download_url, dbio=True)
    form = step.form(table, messages.profile_save_button, **shown)
    if form.deleted:
        step.call_back(form)
        return auth.logout()
    if form.accepted:
        auth.checked_login = None  # so that the session's copy catches up with the row
        step.log(auth.current_user)
        step.finish(form, messages.profile_updated, user.id)
    return form


def not_authorized_page(auth: Any) -> Any:
    if request.is_ajax:
        raise HTTP(403, "ACCESS DENIED")
    return auth.messages.access_denied


class Pages:
    """The part of Auth that serves pages. A subclass may override each."""

    __call__ = account_page
    logout = logout_page
    register = register_page
    verify_email = verify_email_page
    confirm_registration = confirm_registration_page
    profile = profile_page
    change_password = change_password_page
    request_reset_password = request_reset_password_page
    retrieve_password = retrieve_password_page
    reset_password = reset_password_page
    retrieve_username = retrieve_username_page
    groups = groups_page
    impersonate = impersonate_page
    not_authorized = not_authorized_page
    is_impersonating = is_impersonating
    run_login_onaccept = run_login_onaccept
    email_reset_password = mail_reset_link
    email_registration = mail_invitation
