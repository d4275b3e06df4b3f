"""Accounts that the app's own code makes, without the registration page."""

import secrets
import string
from collections.abc import Iterable
from typing import Any

from py4web import HTTP

from ..storage import Storage
from .credentials import as_list, name_field


def get_or_create_user(
    auth: Any,
    keys: Any,
    update_fields: Iterable[str] = ("email",),
    login: bool = True,
    get: bool = True,
) -> Any:
    """The user with this outside id, name or address, who is added if there is none."""
    table, keys = auth.table_user(), dict(keys)
    names = ("registration_id", "username", "email", name_field(auth).name)
    known = [name for name in names if name in table.fields and keys.get(name)]
    if not known:
        return None
    user = next(filter(None, (table(table[name] == keys[name]) for name in known)), None)
    if user and "registration_id" in known:
        # The same name at another provider is another person.
        is_other = user.registration_id and user.registration_id != str(keys["registration_id"])
        user = None if is_other else user
    keys.setdefault("registration_id", keys[known[0]])
    if user and get:
        changes = {name: keys[name] for name in ("registration_id", *update_fields) if name in keys}
        user.update_record(**table._filter_fields(changes))
    if user:
        return user if get else None
    if auth.settings.cas_create_user is False:
        auth.logout_bare()
        raise HTTP(403, "There is no such account")
    address = keys.get("email") or "anonymous"
    keys.setdefault("first_name", keys.get("username") or address.partition("@")[0])
    user = table(table.insert(**table._filter_fields(keys)))
    join_first_groups(auth, user)
    if login:
        auth.act_as(user)
    for callback in as_list(auth.settings.register_onaccept):
        callback(Storage(vars=user))
    return user


def join_first_groups(auth: Any, user: Any, description: str = "") -> None:
    settings = auth.settings
    if settings.create_user_groups:
        auth.add_membership(
            auth.add_group(settings.create_user_groups % user, description), user.id
        )
    if settings.everybody_group_id:
        auth.add_membership(settings.everybody_group_id, user.id)


def register_bare(auth: Any, **fields: Any) -> Any:
    """Adds a user who can log in at once, and gives False if there is one of that name."""
    name, secret = name_field(auth).name, auth.table_user()[auth.settings.password_field]
    if not fields.get(name):
        raise ValueError(f"A user needs a {name}")
    if fields.get(secret.name):
        hashed, error = secret.validate(fields[secret.name])
        fields[secret.name] = None if error or not hashed else str(hashed)
    return auth.get_or_create_user(fields, login=False, get=False) or False


def random_password() -> str:
    kinds = (string.ascii_lowercase, string.ascii_uppercase, string.digits, "!#$*")
    characters = [secrets.choice(kind) for kind in kinds * 3]
    secrets.SystemRandom().shuffle(characters)
    return "".join(characters)
