"""Whether a name and a password open an account."""

import copy
import secrets
from typing import Any

from pydal.validators import CRYPT, IS_STRONG, LazyCrypt


def as_list(items: Any) -> list[Any]:
    return list(items) if isinstance(items, (list, tuple)) else [items] if items else []


def is_auth(way_in: Any) -> bool:
    """An Auth that the request chooses is held by a stand-in, which is of another class."""
    return hasattr(way_in, "login_bare")


def name_field(auth: Any) -> Any:
    """The column that holds what a user types to log in."""
    table = auth.table_user()
    usual = "username" if "username" in table.fields else "email"
    return table[auth.settings.login_userfield or usual]


def find_user(auth: Any, name: Any, column: Any = None) -> Any:
    table, field = auth.table_user(), name_field(auth) if column is None else column
    if not name or not isinstance(name, str | int):
        return None
    if auth.settings.multi_login and "@" in str(name):
        field = table.email
    exact = auth.settings[f"{field.name}_case_sensitive"]
    return (not exact and table(field == str(name).lower())) or table(field == name)


def password_checks(auth: Any) -> list[Any]:
    """The column's validators up to the one that hashes, without the rules for a new password."""
    field = auth.table_user()[auth.settings.password_field]
    checks: list[Any] = []
    for check in [] if field.has_default_validator() else as_list(field.requires):
        if isinstance(check, CRYPT):
            lenient = copy.copy(check)
            lenient.min_length = 0
            return [*checks, lenient]
        if not isinstance(check, IS_STRONG):
            checks.append(check)
    return checks


def is_stored_password(auth: Any, user: Any, validated: Any) -> bool:
    field = auth.table_user()[auth.settings.password_field]
    stored = user and user[field.name]
    if not stored or not validated:
        return False
    if not isinstance(validated, str):
        return bool(validated == stored)
    if field.has_default_validator() and stored.count("$") == 2:
        return bool(LazyCrypt(CRYPT(), validated) == stored)
    # Without a validator, older versions stored the password as it was typed.
    return secrets.compare_digest(validated.encode(), stored.encode())


def password_matches(auth: Any, user: Any, typed: Any) -> bool:
    if not isinstance(typed, str):
        return False
    for check in password_checks(auth):
        typed, error = check(typed)
        if error:
            return False
    return is_stored_password(auth, user, typed)


def lock_on(auth: Any, user: Any) -> Any:
    """Why the user may not log in. Any text in registration_key locks an account."""
    lock = (user.get("registration_key") or "").strip()
    if lock in ("blocked", "disabled"):
        return auth.messages.login_disabled or lock
    if lock.startswith("pending"):
        return auth.messages.registration_pending or "pending"
    return (auth.messages.registration_verifying or "unverified") if lock else None


def is_vouched_for(auth: Any, name: Any, password: Any) -> bool:
    """Whether one of the app's further login methods accepts the two."""
    methods = [method for method in auth.settings.login_methods if not is_auth(method)]
    is_typed = name and password and isinstance(name, str) and isinstance(password, str)
    return bool(is_typed) and any(method(name, password) for method in methods)


def check_login(auth: Any, name: Any, password: Any) -> tuple[Any, Any]:
    """The user, or why there is none. Further methods answer only for one without a password."""
    user = find_user(auth, name)
    if user and user.get(auth.settings.password_field):
        is_known = password_matches(auth, user, password)
    else:
        is_known = is_vouched_for(auth, name, password)
    if not (user and is_known):
        return None, auth.messages.invalid_login
    lock = lock_on(auth, user)
    return (None, lock) if lock else (user, None)


def login_bare(auth: Any, username: Any, password: Any) -> Any:
    user, _ = check_login(auth, username, password)
    if user and user.get(auth.settings.password_field):
        keep_logged_in(auth, user)
    elif user:
        auth.act_as(user)
    return user or False


def keep_logged_in(auth: Any, user: Any) -> None:
    """Some clients log in with each request. A new cookie each time would lose their session."""
    if auth.acting or auth.user_id != user.id:
        auth.login_user(user)
