"""pyDAL's validators, where they need mending."""

import sqlite3
from typing import Any

from pydal import validators


class StorableHash(validators.LazyCrypt):
    """pyDAL hands a hash to SQLite as it is, and SQLite asks it for a value that it can store."""

    def __conform__(self, protocol: Any) -> str | None:
        return str(self) if protocol is sqlite3.PrepareProtocol else None


class CRYPT(validators.CRYPT):
    def validate(self, value: Any, record_id: Any = None) -> Any:
        hashed = super().validate(value, record_id)
        is_hash = isinstance(hashed, validators.LazyCrypt)
        return StorableHash(self, hashed.password) if is_hash else hashed


class IS_IN_SET(validators.IS_IN_SET):
    """Keeps its choices in the lists `theset` and `labels`, however they were given.

    pyDAL would find an iterator empty from the second use on, and then accept any value.
    """

    def __init__(self, theset: Any, labels: Any = None, *args: Any, **options: Any) -> None:
        if isinstance(theset, dict):
            theset = list(theset.items())
        elif not callable(theset) and not isinstance(theset, list):
            theset = list(theset)
        first = theset[0] if isinstance(theset, list) and theset else None
        if isinstance(first, list | tuple) and len(first) == 2:
            labels = [label for _, label in theset]
            theset = [key if hasattr(key, "xml") else str(key) for key, _ in theset]
        super().__init__(theset, labels, *args, **options)


class IS_LIST_OF(validators.IS_LIST_OF):
    """Takes a single value as a list of one, and skips the boxes that were left empty."""

    def validate(self, value: Any, record_id: Any = None) -> Any:
        sent = value if isinstance(value, list) else [] if value is None else [value]
        items = [item for item in sent if str(item).strip()]
        if self.minimum and not items:
            message = self.translator(self.error_message or "Minimum length is %(min)s")
            raise validators.ValidationError(message % {"min": self.minimum, "max": self.maximum})
        return super().validate(items, record_id)

    def formatter(self, value: Any) -> Any:
        return value


class IS_LIST_OF_EMAILS(validators.IS_LIST_OF_EMAILS):
    """Leaves the text as it was typed; pyDAL would put a list into the text column."""

    def validate(self, value: Any, record_id: Any = None) -> Any:
        super().validate(value, record_id)
        return value
