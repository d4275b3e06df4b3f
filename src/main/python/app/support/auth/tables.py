"""The tables of users, groups and permissions, column for column as they are stored."""

import uuid
from datetime import datetime
from typing import Any

from py4web import request
from pydal import Field
from pydal.validators import (
    CRYPT,
    IS_EMAIL,
    IS_LOWER,
    IS_MATCH,
    IS_NOT_EMPTY,
    IS_NOT_IN_DB,
)


def user_fields(auth: Any) -> list[Field]:
    settings, messages = auth.settings, auth.messages

    def text(name: str, length: int, *requires: Any, **more: Any) -> Field:
        label = getattr(messages, f"label_{name}")
        return Field(name, length=length, default="", label=label, requires=[*requires], **more)

    def unique(name: str, length: int, check: Any, taken: Any) -> Field:
        lower = [] if getattr(settings, f"{name}_case_sensitive") else [IS_LOWER()]
        unused = IS_NOT_IN_DB(auth.db, f"{settings.table_user_name}.{name}", taken)
        return text(name, length, check, *lower, unused)

    filled = IS_NOT_EMPTY(messages.is_empty)
    fields = [text("first_name", 128, filled), text("last_name", 128, filled)]
    address = IS_EMAIL(error_message=messages.invalid_email)
    fields.append(unique("email", 512, address, messages.email_taken))
    if settings.use_username or settings.cas_provider:
        word = IS_MATCH(r"[\w.\-]+", messages.invalid_username, strict=True)
        fields.append(unique("username", 128, word, messages.username_taken))
    crypt = CRYPT(key=settings.hmac_key, min_length=settings.password_min_length)
    secret = {"readable": False, "label": messages.label_password, "requires": [crypt]}
    fields.append(Field(settings.password_field, "password", length=512, **secret))
    keys = ("registration_key", "reset_password_key", "registration_id")
    return fields + [text(key, 512, readable=False, writable=False) for key in keys]


def define_auth_tables(auth: Any, signature: list[Any], **options: Any) -> None:
    """Defines each table that the app has not defined itself."""
    db, settings, messages = auth.db, auth.settings, auth.messages

    def define(name: str, *fields: Any, **more: Any) -> None:
        more.update(options)
        if isinstance(more.get("migrate"), str):
            more["migrate"] += f"{name}.table"
        if name not in db.tables:
            extra = settings.extra_fields.get(name, [])
            signed = (
                [] if name in (settings.table_event_name, settings.table_cas_name) else signature
            )
            db.define_table(name, *fields, *extra, *signed, **more)

    in_request = auth.session.is_valid

    def labelled(name: str, *kind: str, **more: Any) -> Field:
        return Field(name, *kind, label=getattr(messages, f"label_{name}"), **more)

    users, groups = settings.table_user_name, settings.table_group_name
    user = labelled("user_id", f"reference {users}")
    group = labelled("group_id", f"reference {groups}")
    shown = "%(username)s" if settings.use_username else "%(first_name)s %(last_name)s (%(id)s)"
    define(users, *user_fields(auth), format=shown)
    role = labelled("role", length=512, default="", requires=IS_NOT_IN_DB(db, f"{groups}.role"))
    define(groups, role, labelled("description", "text"), format="%(role)s (%(id)s)")
    define(settings.table_membership_name, user.clone(), group.clone())
    define(
        settings.table_permission_name,
        group.clone(),
        labelled("name", length=512, default="default", requires=IS_NOT_EMPTY(messages.is_empty)),
        labelled("table_name", length=512),
        labelled("record_id", "integer", default=0),
    )
    define(
        settings.table_event_name,
        labelled("time_stamp", "datetime", default=datetime.now),
        labelled("client_ip", default=lambda: request.remote_addr if in_request() else None),
        user.clone(),
        labelled("origin", length=512, default="auth"),
        labelled("description", "text", default=""),
    )
    ticket = [Field("service"), Field("ticket"), Field("renew", "boolean", default=False)]
    define(settings.table_cas_name, user.clone(), Field("created_on", "datetime"), *ticket)
    if settings.enable_tokens:
        ends = Field("expires_on", "datetime", default=datetime(2999, 12, 31))
        token = Field("token", writable=False, default=lambda: str(uuid.uuid4()), unique=True)
        define(settings.table_token_name, user.clone(), ends, token)
