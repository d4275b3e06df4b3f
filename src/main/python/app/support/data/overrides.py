"""Changes to tables and fields that last for one request. pyDAL would share them with all users."""

from typing import Any

from py4web import request
from pydal.objects import FieldMethod, FieldVirtual


def for_this_request(target: Any, name: str, value: Any) -> None:
    if not isinstance(getattr(type(target), name, None), property):
        kind = type(target)
        private = {name: per_request_attribute(name, getattr(target, name, None))}
        object.__setattr__(target, "__class__", type(kind.__name__, (kind,), private))
    request.environ[f"override {id(target)} {name}"] = value


def per_request_attribute(name: str, shared: Any) -> property:
    def read(target: Any) -> Any:
        return request.environ.get(f"override {id(target)} {name}", shared)

    return property(read, lambda target, value: for_this_request(target, name, value))


def add_to_table(table: Any, name: str, value: Any) -> None:
    """Gives a table a virtual field, a method or any other new attribute, for this request."""
    if isinstance(value, FieldVirtual | FieldMethod):
        value.bind(table, name)
        kept_in = "_virtual_fields" if isinstance(value, FieldVirtual) else "_virtual_methods"
        for_this_request(table, kept_in, [*getattr(table, kept_in), value])
    for_this_request(table, name, value)
