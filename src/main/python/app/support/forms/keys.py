"""One-time keys, which tie a post to a form that this visitor was given and has not yet sent."""

import secrets
from typing import Any

from ... import common

# A visitor may have the same form open in this many tabs.
OPEN_COPIES = 10


def entry_of(form_name: Any) -> str:
    return f"_formkey[{form_name}]"


def issue_key(form_name: Any, note: str = "") -> str:
    """A new key. The note stays in the session, and comes back when the key is spent."""
    key = secrets.token_hex(16)
    keys = [*(common.session.get(entry_of(form_name)) or {}).items(), (key, note)]
    common.session[entry_of(form_name)] = dict(keys[-OPEN_COPIES:])
    return key


def spend_key(form_name: Any, key: Any) -> str | None:
    """The key's note, or None if the key is not, or is no longer, one of this form's."""
    keys = dict(common.session.get(entry_of(form_name)) or {})
    note: str | None = keys.pop(str(key), None)
    if note is not None:
        common.session[entry_of(form_name)] = keys
    return note
