"""Fields that hold their own attributes.

py4web keeps ten of them in a table for each thread. There `set_attributes` and `clone` cannot
reach them, so a field that was locked in that way would stay writable.
"""

from functools import cache
from typing import Any

from py4web import Field
from threadsafevariable import ThreadSafeVariable

KEPT_BY_THREAD = [
    name for name, member in vars(Field).items() if isinstance(member, ThreadSafeVariable)
]


def keep_attributes_on(field: Any) -> Any:
    """Moves them onto the field. What `set_attributes` has left there already counts."""
    if isinstance(field, Field) and not hasattr(type(field), "has_own_attributes"):
        for name in KEPT_BY_THREAD:
            vars(field).setdefault(name, getattr(field, name))
        kind: Any = type(field)
        field.__class__ = with_own_attributes(kind)
    return field


@cache
def with_own_attributes(kind: Any) -> Any:
    members: dict[str, Any] = dict.fromkeys(KEPT_BY_THREAD)
    members.update(has_own_attributes=True, __copy__=copy_of, __module__=kind.__module__)
    return type(kind.__name__, (kind,), members)


def copy_of(field: Any) -> Any:
    made = object.__new__(type(field))
    vars(made).update(vars(field))
    return made
