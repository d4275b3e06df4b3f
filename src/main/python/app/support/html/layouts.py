"""Layouts and includes that are chosen per request."""

from typing import Any

from .elements import XML
from .template_files import template_named
from .templates import TEMPLATES, Template, engine_for


def layout_name(name: Any) -> str:
    """The template that a view's name stands for. No name at all means no layout."""
    template = template_named(name) if name else "_no_layout.html"
    if not template:
        raise ValueError(f"{name} is not among the templates")
    return template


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
