"""Tells what the models made from what all requests shared on web2py too."""

import datetime
import decimal
import enum
import functools
import pathlib
import re
import sys
import types
import uuid
from collections.abc import Iterable, Iterator
from typing import Any

import py4web
from py4web.core import Fixture
from pydal.connection import ConnectionPool
from pydal.objects import Field, Table

from .containers import CONTAINERS, attributes_of, builtin_of

CONSTANTS = (
    *(str, bytes, int, float, complex, type(None), range, frozenset, enum.Enum, re.Pattern),
    *(datetime.date, datetime.time, datetime.timedelta, datetime.tzinfo, decimal.Decimal),
    *(uuid.UUID, pathlib.PurePath, types.ModuleType),
)
CODE = (type, types.FunctionType, types.MethodType, types.BuiltinFunctionType, functools.partial)
KEEP_THEIR_OWN_STATE = (ConnectionPool, py4web.Cache, py4web.Session, py4web.Flash)
FRAMEWORKS = ("py4web", "pydal", "yatl", "pluralize")
HEAP_TYPE = 1 << 9


class Ownership:
    def __init__(self, package: str) -> None:
        self.package = package
        self.models: list[dict[str, Any]] = []
        self.support: list[dict[str, Any]] = []
        self.modules: list[dict[str, Any]] = []
        self.shared: set[int] = set()
        for name, module in list(sys.modules.items()):
            names = attributes_of(module)
            if not self.is_inside(name):
                self.shared.update(map(id, list(names.values())))
            elif self.is_inside(name, "support"):
                self.support.append(names)
            else:
                (self.modules if self.is_inside(name, "modules") else self.models).append(names)
        self.share_what_modules_hold()

    def is_inside(self, module: str, folder: str = "") -> bool:
        return f"{module}.".startswith(f"{self.package}.{folder}".rstrip(".") + ".")

    def is_apps_code(self, module: str) -> bool:
        return self.is_inside(module) and not self.is_inside(module, "support")

    def share_what_modules_hold(self) -> None:
        """A module was imported once. The fixtures that it imports now were never its own."""
        imported = [*self.support, attributes_of(sys.modules.get(f"{self.package}.common"))]
        fixtures = {id(value) for names in imported for value in names.values()}
        pending = [value for names in self.modules for value in own_values(names)]
        while pending:
            value = pending.pop()
            kind = type(value)
            if id(value) in self.shared or id(value) in fixtures or issubclass(kind, CONSTANTS):
                continue
            if not issubclass(kind, (Fixture, Table, Field)):
                self.shared.add(id(value))
                if not issubclass(kind, type) or self.is_inside(value.__module__, "modules"):
                    pending.extend(parts_of(value))

    def is_shared(self, value: Any) -> bool:
        kind = type(value)
        return (
            id(value) in self.shared
            or issubclass(kind, CONSTANTS + KEEP_THEIR_OWN_STATE)
            or getattr(kind, "shared_by_requests", False) is True
        )

    def can_seal(self, value: Any) -> bool:
        """A library's object is sealed only if it is plain data, without locks or connections."""
        kind = type(value)
        homes = [base.__module__ for base in kind.__mro__]
        if not is_written_in_python(kind):
            return False
        if any(self.is_inside(home) or home.partition(".")[0] in FRAMEWORKS for home in homes):
            return True
        seen, pending = set(), [value]
        while pending:
            part = pending.pop()
            kind = type(part)
            if id(part) in seen or kind is object or issubclass(kind, CONSTANTS + CODE):
                continue
            seen.add(id(part))
            is_data = issubclass(kind, (*CONTAINERS, tuple)) or is_written_in_python(kind)
            if (id(part) in self.shared and kind is not tuple) or not is_data:
                return False
            pending.extend(parts_of(part))
        return True


def is_written_in_python(kind: type) -> bool:
    bases = kind.__mro__[:-1]
    has_state = any("__dict__" in vars(base) or "__slots__" in vars(base) for base in bases)
    return has_state and all(base.__flags__ & HEAP_TYPE for base in bases)


def own_values(names: dict[str, Any]) -> Iterable[Any]:
    return [value for name, value in names.items() if not str(name).startswith("__")]


def parts_of(value: Any) -> Iterator[Any]:
    kind = type(value)
    yield from own_values(dict(attributes_of(value)))
    if issubclass(kind, dict):
        yield from dict.values(value)
    elif issubclass(kind, tuple):
        yield from tuple.__iter__(value)
    elif issubclass(kind, CONTAINERS) and hasattr(builtin_of(kind), "__iter__"):
        yield from builtin_of(kind).__iter__(value)
