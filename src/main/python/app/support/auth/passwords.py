"""The pages that change a password, reset a lost one, or set the first one of an invited user."""

import re
import secrets
import time
from typing import Any
from urllib.parse import urlencode, urlsplit

from py4web import request
from pydal import Field
from pydal.validators import IS_NOT_EMPTY

from ..web.routing import url_arg
from .credentials import find_user, name_field, password_matches
from .steps import DEFAULT, Step, asked_for, mail_link, repeated, send_mail

KEY_LASTS = 24 * 3600


def new_password_fields(auth: Any) -> list[Field]:
    requires = auth.table_user()[auth.settings.password_field].requires
    new = Field("new_password", "password", label=auth.messages.new_password, requires=requires)
    return [new, repeated(auth, "new_password2", "new_password", auth.messages.verify_password)]


def store_password(auth: Any, user: Any, form: Any, **more: str) -> None:
    more.update({auth.settings.password_field: str(form.vars.new_password)}, reset_password_key="")
    user.update_record(**auth.table_user()._filter_fields(more))


def change_password_page(
    auth: Any,
    next: Any = DEFAULT,
    onvalidation: Any = DEFAULT,
    onaccept: Any = DEFAULT,
    log: Any = DEFAULT,
) -> Any:
    options = {"next": next, "onvalidation": onvalidation, "onaccept": onaccept, "log": log}
    step, messages = Step(auth, "change_password", **options), auth.messages
    user = auth.table_user()(auth.user_id or step.leave(auth.settings.login_url))
    elsewhere = getattr(auth.settings.login_form, "change_password_url", None)
    if url := elsewhere and elsewhere(step.next()):
        step.leave(url)
    old = Field("old_password", "password", label=messages.old_password, requires=IS_NOT_EMPTY())
    form = step.form([old, *new_password_fields(auth)], messages.password_change_button)
    if form.accepted and not password_matches(auth, user, form.request_vars.old_password):
        form.errors["old_password"] = messages.invalid_password
    elif form.accepted and form.vars.new_password:
        store_password(auth, user, form)
        step.log(user)
        step.finish(form, messages.password_changed, user.id)
    return form


def is_barred(user: Any) -> bool:
    """A reset proves the address, but must lift no lock that an administrator holds."""
    return bool((user.registration_key or "").startswith(("pending", "blocked", "disabled")))


def request_reset_password_page(
    auth: Any,
    next: Any = DEFAULT,
    onvalidation: Any = DEFAULT,
    onaccept: Any = DEFAULT,
    log: Any = DEFAULT,
) -> Any:
    options = {"next": next, "onvalidation": onvalidation, "onaccept": onaccept, "log": log}
    step, button = Step(auth, "request_reset_password", **options), "password_reset_button"
    return ask_for_account(step, name_field(auth), button, "reset_password")


def retrieve_password_page(
    auth: Any,
    next: Any = DEFAULT,
    onvalidation: Any = DEFAULT,
    onaccept: Any = DEFAULT,
    log: Any = DEFAULT,
) -> Any:
    """Mails a link too. A mailed password would let anybody lock a user out."""
    if auth.settings.reset_password_requires_verification:
        return auth.request_reset_password(next, onvalidation, onaccept, log)
    Step(auth, "request_reset_password")  # the one is closed where the other is
    options = {"next": next, "onvalidation": onvalidation, "onaccept": onaccept, "log": log}
    step = Step(auth, "retrieve_password", **options)
    return ask_for_account(step, auth.table_user().email, "submit_button", "retrieve_password")


def ask_for_account(step: Step, column: Any, button: str, name: str) -> Any:
    auth, messages = step.auth, step.auth.messages
    if not auth.sender:
        auth.flash.set_here(messages.function_disabled)
        return ""
    unknown = getattr(messages, f"invalid_{column.name}")
    named = {"form_name": name, "table_name": column.tablename, "keep_values": True}
    fields = [asked_for(column, IS_NOT_EMPTY(unknown))]
    form = step.form(
        fields, getattr(messages, button), csrf_protection=auth.csrf_prevention, **named
    )
    if not form.accepted:
        return form
    user = find_user(auth, form.vars[column.name], column)
    if not user:
        form.errors[column.name] = unknown
        return form
    if is_barred(user):
        auth.flash.set_next(messages.registration_pending)
        step.leave(None)
    is_sent = auth.email_reset_password(user)
    step.log(user, f"{name}_log")
    step.finish(form, messages.email_sent if is_sent else messages.unable_send_email, user.id)


def mail_reset_link(auth: Any, user: Any) -> bool:
    messages = auth.messages
    subject, text = messages.reset_password_subject, messages.reset_password
    return mail_key(auth, user, "reset_password", subject, text)


def mail_invitation(auth: Any, subject: Any, body: Any, user: Any) -> bool:
    subject = str(subject) % {**user, "site": auth.settings.host}
    return mail_key(auth, user, "confirm_registration", subject, body)


def mail_key(auth: Any, user: Any, page: str, subject: Any, text: Any) -> bool:
    key = f"{int(time.time())}-{secrets.token_hex(16)}"
    values = {"key": key, "link": mail_link(auth, page, key=key), "site": auth.settings.host}
    is_sent = send_mail(auth, user, subject, text, values)
    if is_sent:
        auth.db(auth.table_user()._id == user.id).update(reset_password_key=key)
    return is_sent


def holder_of_key(step: Step) -> Any:
    auth, messages = step.auth, step.auth.messages
    if key := request.query.get("key") or url_arg(1):
        # Out of the address, where a Referer header would pass it on.
        auth.session["_reset_password_key"] = str(key)
        kept = {name: value for name, value in request.query.items() if name == "_next"}
        here = request.url.partition("?")[0].removesuffix(f"/{key}")
        step.leave(f"{urlsplit(here).path}?{urlencode(kept, True)}".rstrip("?"))
    key = auth.session.get("_reset_password_key") or ""
    sent = re.match(r"([0-9]{1,12})-", key)
    is_fresh = sent and time.time() - int(sent[1]) < KEY_LASTS
    user = is_fresh and auth.table_user()(reset_password_key=key)
    if not user or is_barred(user):
        auth.flash.set_next(
            messages.registration_pending if user else messages.invalid_reset_password
        )
        step.leave(step.next())
    return user


def set_password(step: Step, fields: list[Field], button: Any) -> Any:
    auth, user = step.auth, holder_of_key(step)
    form = step.form([*fields, *new_password_fields(auth)], button)
    if form.accepted and form.vars.new_password:
        more = {field.name: form.vars[field.name] for field in fields}
        store_password(auth, user, form, registration_key="", **more)
        if auth.settings.login_after_password_change:
            auth.login_user(user)
        step.finish(form, auth.messages.password_changed, user.id)
    return form


def reset_password_page(
    auth: Any,
    next: Any = DEFAULT,
    onvalidation: Any = DEFAULT,
    onaccept: Any = DEFAULT,
    log: Any = DEFAULT,
) -> Any:
    step = Step(auth, "reset_password", next=next, onvalidation=onvalidation, onaccept=onaccept)
    return set_password(step, [], auth.messages.password_reset_button)


def confirm_registration_page(
    auth: Any,
    next: Any = DEFAULT,
    onvalidation: Any = DEFAULT,
    onaccept: Any = DEFAULT,
    log: Any = DEFAULT,
) -> Any:
    step = Step(auth, "reset_password", next=next, onvalidation=None, onaccept=None)
    names = [Field("first_name", requires=[]), Field("last_name", requires=[])]
    return set_password(step, names, "Confirm Registration")
