"""Layouts and includes that are chosen per request."""

import posixpath
from typing import Any

from .elements import XML
from .templates import TEMPLATES, Template, engine_for


def layout_name(name: Any) -> str:
    """The template that a view's name stands for. No name at all means no layout."""
    path = posixpath.normpath(f"views/{name or '_no_layout.html'}")
    if not path.startswith("views/"):
        raise ValueError(f"{name} lies outside the templates folder")
    return path.replace("views/generic.", "views/_generic.").removeprefix("views/")


def include_view(name: Any, names: dict[str, Any]) -> XML:
    """Renders a template with the including one's variables, which it may also assign."""
    if not name:
        return XML("")
    writer = names["__writer__"]
    try:
        return XML(engine_for(str(TEMPLATES)).render(layout_name(name), names))
    finally:
        names["__writer__"] = writer


UncachedTemplate = Template
