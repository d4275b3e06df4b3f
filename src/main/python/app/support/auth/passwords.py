"""The pages that change a password or reset a lost one."""

import re
import secrets
import time
from typing import Any

from py4web import URL, redirect, request
from pydal import Field
from pydal.validators import IS_NOT_EMPTY

from ..web.routing import url_arg
from .core import Auth
from .steps import Step, mail_link, repeated, send_mail


def new_password_fields(auth: Auth) -> list[Field]:
    requires = auth.table_user()[auth.settings.password_field].requires
    new = Field("new_password", "password", label=auth.messages.new_password, requires=requires)
    label = auth.messages.get("verify_password", "Verify Password")
    return [new, repeated(auth, "new_password2", "new_password", label)]


def store_password(auth: Auth, user: Any, form: Any, **more: str) -> None:
    more.update({auth.settings.password_field: str(form.vars.new_password)}, reset_password_key="")
    user.update_record(**auth.table_user()._filter_fields(more))


def change_password_page(auth: Auth, **options: Any) -> Any:
    step, messages = Step(auth, "change_password", options), auth.messages
    user = auth.table_user()(auth.user_id or redirect(auth.settings.login_url))
    old = Field("old_password", "password", label=messages.old_password, requires=IS_NOT_EMPTY())
    form = step.form([old, *new_password_fields(auth)], messages.password_change_button)
    if form.accepted and not auth.password_matches(user, request.forms.get("old_password")):
        form.errors["old_password"] = messages.invalid_password
    elif form.accepted and form.vars.new_password:
        store_password(auth, user, form)
        step.finish(form, messages.password_changed, "User %(id)s Password changed", user)
    return form


def is_barred(user: Any) -> bool:
    """A reset proves the address, but must lift no lock that an administrator holds."""
    return bool((user.registration_key or "").startswith(("pending", "blocked", "disabled")))


def request_reset_password_page(auth: Auth, **options: Any) -> Any:
    step, messages = Step(auth, "request_reset_password", options), auth.messages
    name = auth.name_field()
    field = Field(name.name, label=name.label, requires=IS_NOT_EMPTY(messages.is_empty))
    form = step.form(
        [field], messages.password_reset_button, table_name=name.tablename, keep_values=True
    )
    user = form.accepted and auth.find_user(form.vars[name.name])
    if user and not is_barred(user):
        message = messages.email_sent if mail_reset_link(auth, user) else messages.unable_send_email
        step.finish(form, message, "User %(id)s Password reset", user)
    if form.accepted:
        unknown = getattr(messages, f"invalid_{name.name}")
        form.errors[name.name] = messages.registration_pending if user else unknown
    return form


def mail_reset_link(auth: Auth, user: Any) -> bool:
    key = f"{int(time.time())}-{secrets.token_hex(16)}"
    user.update_record(reset_password_key=key)
    subject = auth.messages.get("reset_password_subject", "Password reset")
    link = mail_link(auth, "reset_password", key=key)
    return send_mail(auth, user, subject, auth.messages.reset_password, key=key, link=link)


def reset_password_page(auth: Auth, **options: Any) -> Any:
    step, settings, messages = Step(auth, "reset_password", options), auth.settings, auth.messages
    if key := request.query.get("key") or url_arg(1):
        # Out of the address, where a Referer header would pass it on.
        auth.session["_reset_password_key"] = str(key)
        redirect(URL().removesuffix(f"/{key}"))
    key = auth.session.get("_reset_password_key") or ""
    sent = re.match(r"([0-9]{1,12})-", key)
    is_fresh = sent and time.time() - int(sent[1]) < 24 * 3600
    user = is_fresh and auth.table_user()(reset_password_key=key)
    if not user or is_barred(user):
        auth.flash.set_next(messages.invalid_reset_password)
        redirect(settings.reset_password_next)
    form = step.form(new_password_fields(auth), messages.password_reset_button)
    if form.accepted and form.vars.new_password:
        store_password(auth, user, form, registration_key="")
        if settings.login_after_password_change:
            auth.login_user(user)
        step.finish(form, messages.password_changed, "User %(id)s Password changed", user)
    return form
