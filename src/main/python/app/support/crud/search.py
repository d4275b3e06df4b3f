"""A search form with a condition for each field of a table."""

import operator
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from py4web import request
from pydal.objects import Field, Table

from ..html.helpers import DIV, FORM, INPUT, OPTION, SELECT, TABLE, TD, TR, Element

COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "equals": operator.eq,
    "not equal": operator.ne,
    "greater than": operator.gt,
    "less than": operator.lt,
    "starts with": lambda field, value: field.like(f"{value}%"),
    "ends with": lambda field, value: field.like(f"%{value}"),
    "contains": lambda field, value: field.like(f"%{value}%"),
}


def search_condition(field: Field, comparison: str, text: str, validate: bool) -> tuple[Any, Any]:
    """A query or an error. A reference is compared by the field that names its record."""
    compare = COMPARISONS[comparison]
    if str(field.type).startswith("reference "):
        other = field.referenced_table()
        named = re.search(r"%\((\w+)\)", other._format) if isinstance(other._format, str) else None
        matching = other._db(compare(other[named[1]] if named else other._id, text))
        return field.belongs(matching._select(other._id)), None
    value, error = field.validate(text) if validate else (text, None)
    return (None, error) if error else (compare(field, value), None)


def search_row(field: Field, label: Any, choices: Mapping[str, Any], ticked: bool) -> Element:
    name, sent = field.name, request.params
    options = [OPTION(text, _value=choice) for choice, text in choices.items()]
    typed = {"_value": sent.get(f"txt{name}"), "_class": str(field.type)}
    return TR(
        INPUT(_type="checkbox", _name=f"chk{name}", _disabled=field.type == "id", _checked=ticked),
        TD(label),
        SELECT(options, _name=f"op{name}", value=sent.get(f"op{name}")),
        INPUT(_name=f"txt{name}", _id=f"txt{name}", **typed),
    )


def search_table(
    table: Table,
    *,
    query: Any = None,
    fields: Sequence[Any] | None = None,
    field_labels: Mapping[str, Any] | None = None,
    queries: Sequence[str] | None = None,
    query_labels: Mapping[str, Any] | None = None,
    zero: str = "",
    showall: bool = False,
    chkall: bool = False,
    validate: bool = True,
    **select_options: Any,
) -> tuple[Element, Any]:
    """The form, and the rows that its last post found, with the ticked fields as columns."""
    choices = {
        name: (query_labels or {}).get(name, name) for name in (zero, *(queries or COMPARISONS))
    }
    named = [table[name] if isinstance(name, str) else name for name in fields or table.fields]
    found, layout, columns, sent = table._db(query or table), TABLE(), [], request.params
    is_possible = True
    for field in (field for field in named if field.readable):
        ticked = chkall or field.type == "id" or f"chk{field.name}" in sent
        row = search_row(field, (field_labels or {}).get(field.name, field.label), choices, ticked)
        layout.append(row)
        if showall or (request.POST and ticked):
            columns.append(field)
        comparison, text = str(sent.get(f"op{field.name}")), sent.get(f"txt{field.name}")
        if request.POST and ticked and text and comparison in COMPARISONS:
            try:
                condition, error = search_condition(field, comparison, text, validate)
                str(condition)  # a text that does not fit the field's type fails here
            except (TypeError, ValueError):
                is_possible = False
                continue
            if error:
                row[3].append(DIV(error, _class="error"))
            else:
                found = found(condition)
    rows = found.select(*columns, **select_options) if columns and is_possible else []
    return FORM(layout, INPUT(_type="submit")), rows
