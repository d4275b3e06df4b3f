"""The pages that verify an address, recall a name, list groups, and act as another user."""

import pickle
from typing import Any

from py4web import HTTP, redirect, request
from pydal import Field
from pydal.validators import IS_NOT_EMPTY

from ..forms.core import Form
from ..html.helpers import H3, TABLE, TR, P
from ..storage import Storage
from ..web.routing import url_args
from ..web.session_visits import dumps
from .credentials import as_list
from .logins import new_login
from .steps import DEFAULT, Step, asked_for, send_mail


def verify_email_page(
    auth: Any, next: Any = DEFAULT, onaccept: Any = DEFAULT, log: Any = DEFAULT
) -> None:
    key, messages = (url_args() or [""])[-1], auth.messages
    # The same column holds the locks, so a word such as "blocked" must not pass for a key.
    user: Any = len(key) >= 32 and auth.table_user()(registration_key=key)
    if not user:
        redirect(auth.settings.login_url)
    waits = auth.settings.registration_requires_approval
    user.update_record(registration_key="pending" if waits else "")
    auth.checked_login = None
    step = Step(auth, "verify_email", next=next, onaccept=onaccept, log=log)
    step.log(user)
    step.finish(user, messages.registration_pending if waits else messages.email_verified, user.id)


def retrieve_username_page(
    auth: Any,
    next: Any = DEFAULT,
    onvalidation: Any = DEFAULT,
    onaccept: Any = DEFAULT,
    log: Any = DEFAULT,
) -> Any:
    options = {"next": next, "onvalidation": onvalidation, "onaccept": onaccept, "log": log}
    step, table, messages = (
        Step(auth, "retrieve_username", **options),
        auth.table_user(),
        auth.messages,
    )
    if "username" not in table.fields:
        raise HTTP(404)
    if not auth.sender:
        auth.flash.set_here(messages.function_disabled)
        return ""
    field = asked_for(table.email, IS_NOT_EMPTY(messages.invalid_email))
    named = {"table_name": str(table), "csrf_protection": auth.csrf_prevention}
    form = step.form([field], messages.submit_button, keep_values=True, **named)
    users = form.accepted and auth.db(table.email == form.vars.email).select()
    if users:
        subject, text = messages.retrieve_username_subject, messages.retrieve_username
        names = {"username": ", ".join(user.username for user in users)}
        is_sent = send_mail(auth, users[0], subject, text, names)
        for user in users:
            step.log(user)
        step.finish(form, messages.email_sent if is_sent else messages.unable_send_email)
    if form.accepted:
        form.errors["email"] = messages.invalid_email
    return form


def groups_page(auth: Any) -> Any:
    if not auth.current_user:
        redirect(auth.settings.login_url)
    table, rows = auth.table_group(), []
    for group in auth.db(table.id.belongs(auth.group_ids())).select(orderby=table.id):
        rows += [TR(H3(group.role, f"({group.id})")), TR(P(group.description or ""))]
    return TABLE(*rows) if rows else None


def is_impersonating(auth: Any) -> bool:
    return bool(auth.current_user) and "impersonator" in (auth.session.get("auth") or ())


def impersonate_page(auth: Any, user_id: Any = DEFAULT) -> Any:
    """Becomes another user, given the permission "impersonate" on that row. User 0 ends it."""
    table, session = auth.table_user(), auth.session
    if not auth.current_user or not session.get("auth"):
        raise HTTP(401, "Not Authorized")
    if user_id is DEFAULT and not request.POST:
        return Form([Field("user_id", "integer")], auto_process=False)
    wanted = str(request.POST.get("user_id") or "" if user_id is DEFAULT else user_id)
    if wanted == "0" and is_impersonating(auth):
        entries = pickle.loads(session["auth"].impersonator)
        session.clear()
        session.update(entries)
        change_over(auth)
    if wanted in ("0", "", "None") or user_id == auth.user_id:
        return None
    if not wanted.isdecimal() or not auth.has_permission("impersonate", table, int(wanted)):
        raise HTTP(403, "Forbidden")
    user, before = table(int(wanted)), auth.user_id
    if not user:
        raise HTTP(401, "Not Authorized")
    other = new_login(user, auth.settings.password_field, 0).user
    session["auth"].update(impersonator=dumps(dict(session)), user=other, stored_user=None)
    change_over(auth, {"id": before, "other_id": user.id})
    return Form(table, user.id, readonly=True, show_id=True, auto_process=False)


def change_over(auth: Any, event: Any = None) -> None:
    auth.acting, auth.checked_login = (), None
    auth.update_groups()
    if event:
        auth.log_event(auth.messages["impersonate_log"], event)
    auth.run_login_onaccept()


def run_login_onaccept(auth: Any) -> None:
    for callback in as_list(auth.settings.login_onaccept):
        callback(Storage(vars=auth.current_user))
