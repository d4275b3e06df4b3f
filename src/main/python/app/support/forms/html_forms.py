"""Forms that the app writes with HTML helpers."""

from collections.abc import Mapping
from typing import Any

from ..html.helpers import INPUT
from .core import Form
from .drawing import link_button
from .widgets import hidden_input


class HtmlForm(Form):
    """Its inputs are checked by their `requires`."""

    default_name = "default"

    def __init__(self, *children: Any, **options: Any) -> None:
        if len(children) == 1 and isinstance(children[0], (list, tuple)):
            children = tuple(children[0])
        self.content = children
        super().__init__([], **options)

    def draw(self, rows: list[Any]) -> None:
        for child in self.content:
            self.append(child)

    def accepts(self, *args: Any, **options: Any) -> bool:
        """It has no table, and so no `dbio` among its positional arguments."""
        return super().accepts(*args[:5], *[True] * (len(args) > 5), *args[5:], **options)


def confirmation_form(
    text: Any = "OK",
    buttons: Mapping[Any, str] | None = None,
    hidden: Mapping[str, Any] | None = None,
) -> Form:
    """One button that accepts the form, and others that lead away."""
    return HtmlForm(
        INPUT(_type="submit", _value=text),
        *(link_button(label, url) for label, url in (buttons or {}).items()),
        *map(hidden_input, (hidden or {}).items()),
    )
