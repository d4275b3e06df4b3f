"""Seals all that the models made, once the app has loaded.

web2py built those objects anew for each request. Here they are built once, and from then on each
change is made to a copy that ends with the request. A module's globals and the cache stay shared,
and so does an object whose class sets `shared_by_requests = True`.
"""

import functools
import types
from collections import deque
from typing import Any

from pydal.objects import Field

from ... import common
from ..data.fields import keep_attributes_on
from .containers import CONTAINERS, attributes_of, builtin_of, mirror, stand_in_for
from .objects import seal_object, slots_of
from .ownership import Ownership


def seal_app(package: str) -> None:
    """Call it last in the app's `__init__.py`."""
    ownership = Ownership(package)
    ownership.shared.add(id(common.page))  # it keeps requests apart by itself
    sealer = Sealer(ownership)
    for names in ownership.models:
        sealer.seal_values(names)
    # What start-up code has put on the page is where each request begins.
    sealer.seal_values(attributes_of(common.page))
    for names in [*ownership.support, *ownership.modules]:
        for value in list(names.values()):
            if getattr(type(value), "private_to_requests", False) is True:
                sealer.sealed(value)
    sealer.finish()
    for names in [*ownership.support, *ownership.modules]:
        names.update({name: sealer.replacement(value) for name, value in names.items()})


class Sealer:
    """Walks with a queue, since references between tables can run deeper than Python's stack."""

    def __init__(self, ownership: Ownership) -> None:
        self.ownership = ownership
        # The originals are kept, so that their ids stay theirs.
        self.met: dict[int, tuple[Any, Any]] = {}
        self.pending: deque[Any] = deque()

    def replacement(self, value: Any) -> Any:
        return self.met.get(id(value), (value, value))[1]

    def sealed(self, value: Any) -> Any:
        """What takes the value's place. The values inside it follow in `finish`."""
        if id(value) in self.met or self.ownership.is_shared(value):
            return self.replacement(value)
        kind, result = type(value), value
        if issubclass(kind, CONTAINERS):
            result = stand_in_for(value)
            self.met[id(result)] = result, result
        elif issubclass(kind, tuple):
            items = [self.sealed(item) for item in value]
            if any(new is not old for new, old in zip(items, value)):
                result = tuple.__new__(kind, items)
        elif kind in (types.MethodType, types.BuiltinMethodType):
            owner = self.sealed(value.__self__)
            if owner is not value.__self__:
                result = functools.partial(call_method, owner, value.__name__)
        self.met[id(value)] = value, result
        self.pending.append(value)
        return result

    def seal_values(self, names: Any) -> None:
        for name, value in list(dict.items(names)):
            if not str(name).startswith("__") or name == "__wrapped__":
                dict.__setitem__(names, name, self.sealed(value))

    def finish(self) -> None:
        while self.pending:
            value = self.pending.popleft()
            kind = type(value)
            if issubclass(kind, CONTAINERS):
                self.seal_items(value)
            elif kind is types.FunctionType:
                self.seal_function(value)
            elif issubclass(kind, type):
                self.seal_class(value)
            elif kind is functools.partial:
                parts = value.func, value.args, dict(value.keywords), vars(value) or None
                self.seal_values(parts[2])
                value.__setstate__((*map(self.sealed, parts[:2]), *parts[2:]))
            elif kind in (staticmethod, classmethod):
                self.sealed(value.__func__)
            elif self.ownership.can_seal(value):
                self.seal_instance(value)

    def seal_items(self, container: Any) -> None:
        builtin = builtin_of(type(container))
        self.seal_values(attributes_of(container))
        if isinstance(container, dict):
            for key, item in list(dict.items(container)):
                self.sealed(key)
                dict.__setitem__(container, key, self.sealed(item))
        elif isinstance(container, list | deque):
            for index, item in enumerate(list(builtin.__iter__(container))):
                builtin.__setitem__(container, index, self.sealed(item))
        elif isinstance(container, set):
            for item in container:
                self.sealed(item)
        mirror(self.replacement(container))

    def seal_function(self, function: Any) -> None:
        """Defaults and closures are a usual place for a function's memory."""
        self.sealed(vars(function).get("__wrapped__"))
        if not self.ownership.is_apps_code(function.__globals__.get("__name__", "")):
            return
        self.seal_values(vars(function))
        self.seal_values(function.__kwdefaults__ or {})
        function.__defaults__ = self.sealed(function.__defaults__)
        for cell in function.__closure__ or ():
            try:
                cell.cell_contents = self.sealed(cell.cell_contents)
            except ValueError:  # a variable that was never set
                continue

    def seal_class(self, kind: Any) -> None:
        if self.ownership.is_apps_code(kind.__module__):
            for name, value in list(vars(kind).items()):
                is_special = name.startswith("_") and name.endswith("_") and not callable(value)
                if not is_special and self.sealed(value) is not value:
                    type.__setattr__(kind, name, self.sealed(value))

    def seal_instance(self, target: Any) -> None:
        if isinstance(target, Field):
            keep_attributes_on(target)
        self.sealed(type(target))
        self.seal_values(attributes_of(target))
        for name, slot in slots_of(type(target)).items():
            if hasattr(target, name):
                slot.__set__(target, self.sealed(slot.__get__(target)))
        try:
            seal_object(target)
        except TypeError:  # a class that allows no subclass
            return


def call_method(owner: Any, name: str, *args: Any, **options: Any) -> Any:
    return getattr(owner, name)(*args, **options)
