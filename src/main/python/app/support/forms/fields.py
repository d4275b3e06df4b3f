"""What a form needs to know of a field: its default, its validators and the value to store."""

import datetime
from collections.abc import Mapping
from typing import Any

from pydal import Field
from pydal.default_validators import default_validators
from pydal.objects import Row
from pydal.validators import (
    IS_DATE,
    IS_DATETIME,
    IS_EMPTY_OR,
    IS_FLOAT_IN_RANGE,
    IS_INT_IN_RANGE,
    LazyCrypt,
    Validator,
)

from ... import common
from ..data.fields import keep_attributes_on
from ..storage import Storage


def as_list(value: Any) -> list[Any]:
    return list(value) if isinstance(value, (list, tuple)) else [] if value is None else [value]


class FieldList(list[Any]):
    """The fields of a form that has no table. As in a table, they are also found by name."""

    def __init__(self, fields: Any, name: str) -> None:
        super().__init__(map(keep_attributes_on, fields))
        self._tablename, self.fields = name, [field.name for field in self]

    def __getattr__(self, name: str) -> Any:
        for field in self:
            if field.name == name:
                return field
        raise AttributeError(name)

    def __getitem__(self, key: Any) -> Any:
        return super().__getitem__(self.fields.index(key) if isinstance(key, str) else key)


def default_of(field: Any) -> Any:
    is_function = callable(field.default) and not isinstance(field.default, Row)
    return field.default() if is_function else field.default


def prepare_validators(field: Any) -> None:
    """For this request, makes a field without `requires` check its length and uniqueness.

    pyDAL's own defaults check neither, and hash every password field.
    """
    kind = field.type_name
    as_is = kind in ("custom", "double", "float", "decimal") or "reference" in kind
    lists_rows = hasattr(field, "drop_down") or (kind == "list:reference" and field.widget)
    if field.has_default_validator() and (not as_is or field.unique or lists_rows):
        field.requires = default_validators(field.db, field)
    translate_formats(field.requires)


def translate_formats(requires: Any) -> None:
    """Lets the visitor's language decide how dates are written."""
    for validator in as_list(requires):
        if isinstance(validator, (IS_DATE, IS_DATETIME)):
            validator.format = common.T(validator.format)
        translate_formats(getattr(validator, "other", None))


def validate_value(value: Any, requires: Any, record_id: Any) -> tuple[Any, Any]:
    """The value as its validators leave it, and the first error."""
    for validator in as_list(requires):
        takes_id = type(validator).__call__ is Validator.__call__
        if record_id and not takes_id and hasattr(validator, "set_self_id"):
            validator.set_self_id(record_id)
        value, error = validator(value, record_id) if takes_id else validator(value)
        if error is not None:
            return value, error
    return value, None


def shown_value(field: Any, value: Any) -> Any:
    is_written = isinstance(value, str) and field.type_name in ("date", "datetime")
    return value if is_written else field.formatter(value)


def stored_value(field: Any, value: Any) -> Any:
    """Fits to its column a value that no validator has converted."""
    if field.type_name.startswith("list:"):
        items = [item for item in as_list(value) if item != ""]
        is_text = field.type_name == "list:string"
        return [item for item in items if is_text or str(item).strip().lstrip("-").isdecimal()]
    if isinstance(value, str) and field.type_name in ("integer", "reference", "double"):
        try:
            return float(value) if field.type == "double" else int(value)
        except ValueError:
            return None
    return str(value) if isinstance(value, LazyCrypt) else value


def form_fields(*parts: Any) -> list[Any]:
    """One list of the given fields and those of the given tables; the first of a name wins."""
    found: dict[str, Any] = {}
    for part in parts:
        for field in [part] if isinstance(part, Field) else part:
            if field.type != "id":
                found.setdefault(field.name, field)
    return list(found.values())


def form_fields_with_ids(*parts: Any) -> list[Any]:
    """The same, but a reference lists its rows only if it has `requires` or `drop_down=True`."""
    fields = [field.clone() for field in form_fields(*parts)]
    for field in fields:
        is_unlisted = field.has_default_validator() and not hasattr(field, "drop_down")
        if field.type_name == "reference" and is_unlisted:
            field.requires = IS_INT_IN_RANGE() if field.notnull else IS_EMPTY_OR(IS_INT_IN_RANGE())
    return fields


def dict_fields(values: Mapping[str, Any]) -> list[Any]:
    """A field for each plain value of a dictionary, with that value as its default."""
    types = {
        str: "string",
        bool: "boolean",
        int: "bigint",
        float: "double",
        list: "list:string",
        datetime.date: "date",
        datetime.datetime: "datetime",
    }
    checks: dict[type, Any] = {float: {"requires": IS_FLOAT_IN_RANGE()}}
    return [
        Field(name, types[type(value)], default=value, notnull=True, **checks.get(type(value), {}))
        for name, value in sorted(values.items())
        if type(value) in types
    ]


def validated(write: Any, /, *args: Any, **values: Any) -> Storage:
    """Calls a `validate_and_...` method with the validators that a form would use."""
    owner = write.__self__
    is_table = hasattr(owner, "fields")
    table = owner if is_table else owner.db._adapter.get_table(owner.query)
    for field in table:
        prepare_validators(field)
    is_update = "update" in write.__name__
    unstored = (values.keys() - {*table.fields, "_key"}) | ({"id"} if is_update else set())
    values = {name: value for name, value in values.items() if name not in unstored}
    locked = [field for field in table if field.name in values and not field.writable]
    for field in locked:
        field.writable = True  # the flag is meant for forms, not for the app's own code
    outcome = Storage(write(*args, **values))
    for field in locked:
        field.writable = False
    outcome.errors = Storage(outcome.errors or {})
    return outcome
