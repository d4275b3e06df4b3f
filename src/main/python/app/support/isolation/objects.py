"""Gives a shared object a subclass of its class, whose attributes change for one request only.

An attribute that no request has ever changed is read at full speed.
"""

from copy import copy
from functools import cache
from inspect import getattr_static
from types import MemberDescriptorType
from typing import Any

from pydal.helpers.classes import BasicStorage

from .containers import attributes_of
from .state import private_copies

# The objects are kept too, so that their ids stay theirs.
shared_attributes: dict[int, dict[str, Any]] = {}
sealed_objects: list[Any] = []
set_class = object.__dict__["__class__"].__set__


def seal_object(target: Any) -> None:
    attributes = attributes_of(target)
    base: Any = type(target)
    set_class(target, sealed_class(base))
    shared_attributes[id(target)] = attributes
    sealed_objects.append(target)


class PrivateAttributes(dict[str, Any]):
    """What `vars(target)` gives: the request's copy of all its attributes."""

    __slots__ = ("kind",)
    kind: Any

    def __setitem__(self, name: str, value: Any) -> None:
        watch(self.kind, name)
        super().__setitem__(name, value)

    def __delitem__(self, name: str) -> None:
        watch(self.kind, name)
        super().__delitem__(name)

    def update(self, *args: Any, **values: Any) -> None:
        for name, value in dict(*args, **values).items():
            self[name] = value

    def __ior__(self, values: Any) -> Any:  # type: ignore[misc]
        self.update(values)
        return self

    def setdefault(self, name: str, value: Any = None) -> Any:
        watch(self.kind, name)
        return super().setdefault(name, value)

    def pop(self, name: str, *default: Any) -> Any:
        watch(self.kind, name)
        return super().pop(name, *default)

    def popitem(self) -> tuple[str, Any]:
        name, value = super().popitem()
        watch(self.kind, name)
        return name, value

    def clear(self) -> None:
        while self:
            self.popitem()

    def __reduce_ex__(self, protocol: Any) -> Any:
        return dict, (dict(self),)


def private_attributes(target: Any) -> PrivateAttributes:
    key, copies = id(target), private_copies()
    if key not in copies:
        copies[key] = PrivateAttributes(shared_attributes[key])
        copies[key].kind = type(target)
    return copies[key]


class Watched:
    """An attribute that some request has changed on some object of the class."""

    def __init__(self, kind: Any, name: str) -> None:
        self.kind, self.name = kind, name

    def __get__(self, target: Any, owner: Any = None) -> Any:
        if target is None:
            return getattr(self.kind.__base__, self.name)
        key = id(target)
        try:
            return private_copies().get(key, shared_attributes[key])[self.name]
        except KeyError:
            return getattr(super(self.kind, target), self.name)

    def __set__(self, target: Any, value: Any) -> None:
        dict.__setitem__(private_attributes(target), self.name, value)

    def __delete__(self, target: Any) -> None:
        if dict.pop(private_attributes(target), self.name, self) is self:
            raise AttributeError(self.name)


def watch(kind: Any, name: Any) -> None:
    if isinstance(name, str) and name not in kind.__dict__:
        member = getattr_static(kind, name, None)
        # A property does its own storing, through attributes that are watched in their turn.
        if isinstance(member, MemberDescriptorType) or not hasattr(type(member), "__set__"):
            type.__setattr__(kind, name, Watched(kind, name))


def slots_of(kind: type) -> dict[str, Any]:
    members = (item for base in kind.__mro__ for item in vars(base).items())
    return {name: slot for name, slot in members if isinstance(slot, MemberDescriptorType)}


def unsealed_copy(target: Any) -> Any:
    base = target.__class__
    made = object.__new__(base)
    attributes_of(made).update(private_copies().get(id(target), shared_attributes[id(target)]))
    for name, slot in slots_of(base).items():
        if hasattr(target, name):
            slot.__set__(made, getattr(target, name))
    return made


@cache
def sealed_class(base: Any) -> Any:
    def after_watching(method: Any) -> Any:
        def change(self: Any, name: Any, *value: Any) -> None:
            # A table takes a record's id in the same place as a name.
            if not str(name).isdigit():
                watch(type(self), name)
            method(self, name, *value)

        return change

    changers = ["__setattr__", "__delattr__", *["__setitem__"] * issubclass(base, BasicStorage)]
    members = {name: after_watching(getattr(base, name)) for name in changers}
    members.update(
        __slots__=(),
        __module__=base.__module__,
        __qualname__=base.__qualname__,
        __class__=property(lambda self: base),
        __dict__=property(private_attributes),
        __new__=lambda kind, *args, **options: base(*args, **options),
        __copy__=lambda self: copy(unsealed_copy(self)),
        __reduce_ex__=lambda self, protocol: unsealed_copy(self).__reduce_ex__(protocol),
    )
    return type(base)(base.__name__, (base,), members)
