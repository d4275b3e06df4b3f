"""Blocks that Renoir cannot override: those inside another block or in an included file.

A page defines its version with `@override(name)` above `extend`. The layout wraps the default in
`for _ in slot(name, globals())`, whose body runs if nobody overrides it or when it is inherited.
"""

from collections.abc import Callable, Iterator
from typing import Any

Override = Callable[[Callable[[], Iterator[None]]], Iterator[None] | None]


def override(name: str) -> Callable[[Override], Override]:
    """The function prints the block; `yield from inherited()` prints the layout's version."""

    def register(function: Override) -> Override:
        function.__globals__.setdefault("__blocks__", {}).setdefault(name, []).append(function)
        return function

    return register


def slot(name: str, names: dict[str, Any], level: int = 0) -> Iterator[None]:
    overrides = names.get("__blocks__", {}).get(name, [])
    if level < len(overrides):
        yield from overrides[level](lambda: slot(name, names, level + 1)) or ()
    else:
        yield


def is_overridden(name: str, names: dict[str, Any]) -> bool:
    return name in names.get("__blocks__", {})
