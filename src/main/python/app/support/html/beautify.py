"""Shows any value as nested tables. Unlike yatl's BEAUTIFY, it escapes text."""

from types import FunctionType
from typing import Any

from yatl.helpers import is_helper

from .helpers import DIV, Element, make_tag


def BEAUTIFY(value: Any, level: int = 6, **options: Any) -> Element:
    """`sorted=` orders the keys, `keyfilter=` renames or hides them, `level=` limits the depth."""

    def cell(item: Any) -> Element:
        return make_tag("td", BEAUTIFY(item, level - 1, **options))

    if is_helper(value) or isinstance(value, (str, bytes)):
        return DIV(value, **options)
    if level > 1 and callable(getattr(value, "keys", None)):
        style = "font-weight:bold;vertical-align:top"
        rows = [
            [make_tag("td", label, _style=style), make_tag("td", ":"), cell(value[key])]
            for key, label in shown_keys(value, options)
            if not isinstance(value[key], FunctionType)
        ]
    elif level > 1 and isinstance(value, (list, tuple)):
        rows = [[cell(item)] for item in value]
    else:
        return DIV(repr(value) if level > 1 else "...", **options)
    return DIV(make_tag("table", [make_tag("tr", row) for row in rows], **options), **options)


def shown_keys(mapping: Any, options: dict[str, Any]) -> list[tuple[Any, Any]]:
    order = options.get("sorted", lambda keys: sorted(keys, key=str)) or list
    rename = options.get("keyfilter", lambda key: None if key.startswith("_") else key) or str
    labels = [(key, rename(str(key))) for key in order(mapping.keys())]
    return [(key, label) for key, label in labels if label is not None]
