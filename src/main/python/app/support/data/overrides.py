"""Plain assignments as functions, which rule files may import. Sealing keeps them private."""

from typing import Any


def for_this_request(target: Any, name: str, value: Any) -> None:
    setattr(target, name, value)


def add_to_table(table: Any, name: str, value: Any) -> None:
    table[name] = value
