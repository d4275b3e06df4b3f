"""pyDAL's validators, where they need mending."""

import sqlite3
from typing import Any

from pydal import validators


class CRYPT(validators.CRYPT):
    """Hashes a password into a value that SQLite can store."""

    def validate(self, value: Any, record_id: Any = None) -> Any:
        sqlite3.register_adapter(validators.LazyCrypt, str)  # pyDAL hands it over unconverted
        return super().validate(value, record_id)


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
