"""Dates and times as an older pyDAL took them.

It accepted and stored 2020-3-6, and gave `compute` and callbacks a date where one was written.
Today's refuses the first, and makes text of the second.
"""

import datetime
import re
import sqlite3
from collections.abc import Callable
from typing import Any

from pydal.adapters.sqlite import convert_datetime


def accept_loose_dates(db: Any) -> None:
    """Call it after the last `DAL(...)`, each of which installs pyDAL's strict readers."""
    sqlite3.register_converter("TIMESTAMP", read_moment)
    sqlite3.register_converter("DATE", lambda stored: read_moment(stored).date())
    for table in db:
        for field in table:
            if field.filter_in in (field._todate, field._totime, field._todatetime):
                field.filter_in = after_padding(field.filter_in)


def read_moment(stored: bytes) -> Any:
    return convert_datetime(padded(stored.decode()).encode())


def after_padding(check: Callable[[Any], Any]) -> Callable[[Any], Any]:
    def loose_check(value: Any) -> Any:
        if isinstance(value, datetime.time):
            return value.replace(microsecond=0)
        if isinstance(value, datetime.date):
            return value
        return check(padded(value) if isinstance(value, str) else value)

    return loose_check


def padded(text: str) -> str:
    return re.sub(r"(?<![\d.])(\d)(?!\d)", r"0\1", text)
