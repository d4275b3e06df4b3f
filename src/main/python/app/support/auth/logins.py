"""The session's entry `auth`, which says who is logged in and holds a copy of that user's row."""

import copy
import secrets
from datetime import datetime
from typing import Any

from pydal.objects import Row

from ..storage import Storage


def new_login(user: Any, secret: str, expiration: int) -> Storage:
    values = {name: v for name, v in dict(user).items() if name != secret and not callable(v)}
    return Storage(
        user=Row(values),
        last_visit=datetime.now(),
        expiration=expiration,
        hmac_key=secrets.token_hex(16),
    )


def is_login(entry: Any) -> bool:
    """An app may fill the entry itself. Without a time it could never expire, so it is none."""
    is_timed = isinstance(getattr(entry, "last_visit", None), datetime)
    return bool(is_timed and entry.expiration and entry.user)


def catch_up(login: Any, table: Any, secret: str) -> bool:
    """Brings the columns that have changed into the copy, and says whether the user still exists.

    What the app has put into the copy stays, while a right that the row loses ends at once.
    """
    if not login.user.get("id"):
        return True
    found = table._db(table._id == login.user["id"], ignore_common_filters=True)
    row = found.select(cacheable=True).first()
    if not row:
        return False
    now = {name: row[name] for name in table.fields if name != secret}
    # At first the copy is taken as it is, unless it lacks a column.
    known = login.stored_user or {name: now[name] for name in now if name in login.user}
    login.user.update({name: v for name, v in now.items() if name not in known or known[name] != v})
    if now != login.stored_user:
        login.stored_user = {
            name: copy.copy(v) if isinstance(v, list | dict) else v for name, v in now.items()
        }
    return True
