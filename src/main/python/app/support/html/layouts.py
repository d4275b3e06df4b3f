"""Layouts and includes that are chosen per request. Renoir alone would keep the first choice."""

import posixpath
from pathlib import Path
from typing import Any

from py4web import Cache, request
from py4web.core import HELPERS, URL, Template, render
from yatl.helpers import XML

TEMPLATES = Path(__file__).resolve().parents[2] / "templates"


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
        return XML(render(filename=layout_name(name), path=str(TEMPLATES), context=names))
    finally:
        names["__writer__"] = writer


class UncachedTemplate(Template):
    """Compiles its template for each request, so that `extend` can name another layout."""

    def on_success(self, context: dict[str, Any]) -> None:
        output = context["output"]
        if isinstance(output, dict):
            names = {"request": request, "URL": URL, **HELPERS, **context["template_inject"]}
            context["output"] = render(
                filename=self.filename,
                path=str(TEMPLATES),
                context=names | output | {"__vars__": output},
                cached_renoir_engines=Cache(1),
            )
