"""Forms that the app writes with HTML helpers."""

from collections.abc import Mapping
from typing import Any

from ..html.helpers import INPUT
from .core import ANNOUNCING, RECEIVING, Form
from .drawing import link_button
from .widgets import hidden_input


class HtmlForm(Form):
    """Its inputs are checked by their `requires`."""

    default_name = "default"

    def __init__(self, *children: Any, **options: Any) -> None:
        if len(children) == 1 and isinstance(children[0], (list, tuple)):
            children = tuple(children[0])
        self.content = children
        own = options.keys() & {*RECEIVING, *ANNOUNCING, "auto_process"}
        processing = {name: options.pop(name) for name in own}
        self.own_attributes = options  # none of them is an option of a form with fields
        super().__init__([], **processing)

    def draw(self, rows: list[Any]) -> None:
        for child in self.content:
            self.append(child)

    def begin_custom(self) -> None:
        self.attributes.update(self.own_attributes)
        super().begin_custom()

    def accepts(  # type: ignore[override]
        self,
        request_vars: Any,
        session: Any = None,
        formname: Any = True,
        keepvalues: Any = False,
        onvalidation: Any = None,
        hideerror: bool = False,
        **more: Any,
    ) -> bool:
        """It has no table, and so no `dbio`."""
        more |= {"hideerror": hideerror, "dbio": False}
        return Form.accepts(self, request_vars, session, formname, keepvalues, onvalidation, **more)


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
