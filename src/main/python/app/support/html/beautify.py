"""Shows any value as nested tables. Unlike yatl's BEAUTIFY, it escapes text."""

from types import FunctionType
from typing import Any

from yatl.helpers import is_helper

from .helpers import TABLE, TD, TR, Element


class BEAUTIFY(Element):
    """`sorted=` orders the keys, `keyfilter=` renames or hides them, `level=` limits the depth."""

    def __init__(self, component: Any, **options: Any) -> None:
        inner = options | {"level": options.get("level", 6) - 1}
        if options.get("_class"):
            inner["_class"] += "i"
        super().__init__([self._draw(component, inner) if inner["level"] else component], **options)

    @staticmethod
    def no_underscore(key: str) -> str | None:
        return None if key.startswith("_") else key

    def _draw(self, value: Any, options: dict[str, Any]) -> Any:
        if isinstance(value, (str, bytes)) or (not isinstance(value, int) and is_helper(value)):
            return value
        if isinstance(value, (list, tuple)):
            return TABLE([TR(TD(BEAUTIFY(item, **options))) for item in value], **options)
        if not callable(getattr(type(value), "keys", None)):
            return repr(value)
        order = options.get("sorted", sorted_keys) or list
        rename = options.get("keyfilter", self.no_underscore) or str
        table, top = TABLE(**options), "vertical-align:top;"
        for key in order(value):
            label = rename(key) if isinstance(key, str) else str(key)
            if label is not None and not isinstance(value[key], FunctionType):
                heading = TD(label, _style=f"font-weight:bold;{top}")
                table.append(TR(heading, TD(":", _style=top), BEAUTIFY(value[key], **options)))
        return table


def sorted_keys(mapping: Any) -> list[Any]:
    """Numbers come before text."""
    return sorted(
        mapping.keys(), key=lambda k: (0, k) if isinstance(k, int | float) else (1, str(k))
    )
