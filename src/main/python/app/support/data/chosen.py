"""Fixtures for a database or an Auth that each request makes for itself, one for each site say."""

from functools import cache
from typing import Any

from ..isolation.objects import set_class
from ..isolation.state import private_copies

HOOKS = ("on_request", "on_success", "on_error", "is_hook", "__prerequisites__")
PROTOCOL = ("__call__", "__getitem__", "__setitem__", "__iter__", "__contains__", "__repr__")


def chosen_later(stand_in: Any) -> Any:
    """The stand-in answers until `choose` is called, so that actions can name their guards."""
    kind: Any = type(stand_in)
    set_class(stand_in, forwarding_class(kind))
    return stand_in


def choose(fixture: Any, made: Any) -> None:
    """From here until the request ends, the fixture is that object."""
    copies = private_copies()
    is_fixture = getattr(type(made), "is_chosen_later", False)
    copies[id(fixture)] = copies.get(id(made)) if is_fixture else made


@cache
def forwarding_class(kind: Any) -> Any:
    def look_up(self: Any, name: str) -> Any:
        made = private_copies().get(id(self))
        if made is None or name in HOOKS:
            return kind.__getattribute__(self, name)
        return getattr(made, name)

    def forwarded(name: str) -> Any:
        def method(self: Any, *args: Any, **options: Any) -> Any:
            made = private_copies().get(id(self))
            if made is None:
                return getattr(kind, name)(self, *args, **options)
            return getattr(made, name)(*args, **options)

        return method

    special = [name for name in (*PROTOCOL, "__setattr__", "__delattr__") if name in dir(kind)]
    members: dict[str, Any] = {name: forwarded(name) for name in special}
    members.update(__getattribute__=look_up, is_chosen_later=True, shared_by_requests=True)
    return type(kind)(kind.__name__, (kind,), members)
