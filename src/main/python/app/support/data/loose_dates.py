"""Dates and times as an older pyDAL took them.

It accepted and stored 2020-3-6, and gave `compute` and callbacks a date where one was written.
Today's refuses the first, and makes text of the second.
"""

import datetime
import re
import sqlite3
from collections.abc import Callable
from typing import Any


def accept_loose_dates(db: Any) -> None:
    adapter = db._adapter
    if adapter.dbengine == "sqlite" and "mode=memory" not in adapter.dbpath:
        adapter.connector = lambda: LooseConnection(adapter.dbpath, **adapter.driver_args)
        adapter.reconnect()
    for table in db:
        for field in table:
            if field.filter_in in (field._todate, field._totime, field._todatetime):
                field.filter_in = after_padding(field.filter_in)


class LooseConnection(sqlite3.Connection):
    """sqlite3 has one set of date readers for the whole server, so they are left as they are."""

    def cursor(self, factory: Any = None) -> Any:
        return super().cursor(factory or LooseCursor)


class LooseCursor(sqlite3.Cursor):
    """When a stored date is refused, asks again with that column as text, and reads it itself."""

    def execute(self, sql: str, parameters: Any = (), /) -> "LooseCursor":
        self.sql, self.parameters, self.rows_given = sql, parameters, 0
        self.row_factory = None
        self.patiently(lambda: sqlite3.Cursor.execute(self, sql, parameters), retry=False)
        return self

    def fetchone(self) -> Any:
        row = self.patiently(super().fetchone)
        self.rows_given += 1
        return row

    def fetchall(self) -> Any:
        return self.patiently(super().fetchall)

    def patiently(self, read: Callable[[], Any], retry: bool = True) -> Any:
        try:
            return read()
        except ValueError:
            if not self.description or not re.match(r"\s*(SELECT|WITH)\b", self.sql, re.IGNORECASE):
                raise
        self.ask_again()
        return read() if retry else None

    def ask_again(self) -> None:
        names = [column[0].replace('"', '""') for column in self.description]
        columns = [f"c{place}" for place in range(len(names))]
        query = self.sql.strip().removesuffix(";")
        select = f"WITH stored({', '.join(columns)}) AS ({query}\n) SELECT "
        refused = [self.is_refused(f"{select}{column} FROM stored") for column in columns]
        # A column with a sign before it is an expression, for which sqlite3 calls no reader.
        parts = zip(refused, columns, names, strict=True)
        select += ", ".join(f'{"+" * loose}{column} AS "{name}"' for loose, column, name in parts)
        super().execute(f"{select} FROM stored LIMIT -1 OFFSET {self.rows_given}", self.parameters)
        self.row_factory = lambda _, row: tuple(
            read_moment(value) if loose else value
            for loose, value in zip(refused, row, strict=True)
        )

    def is_refused(self, sql: str) -> bool:
        try:
            sqlite3.Cursor(self.connection).execute(sql, self.parameters).fetchall()
        except ValueError:
            return True
        return False


def read_moment(stored: Any) -> datetime.date | None:
    if not stored:
        return None
    text = padded(str(stored))
    moment = datetime.datetime.fromisoformat(text)
    return moment if len(text) > 10 else moment.date()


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
