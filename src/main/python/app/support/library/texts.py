"""Templates that the app renders itself, outside a page."""

import os
from pathlib import Path
from typing import Any

from yatl.template import NOESCAPE, DummyResponse, render

from ... import common
from ..html.escaping import xmlescape
from ..html.templates import TEMPLATES, Template


class Output(DummyResponse):
    def write(self, data: Any, escape: bool = True) -> None:
        self.body.write(xmlescape(data) if escape else str(data))


def render_text(
    content: Any = None,
    stream: Any = None,
    filename: Any = None,
    path: Any = None,
    context: Any = None,
    *args: Any,
    **options: Any,
) -> str:
    """One of the app's views is rendered from templates/. Any other text keeps its `{{ }}`."""
    values = {**(context or {})}
    name = template_for(filename or getattr(stream, "name", None)) if content is None else None
    if name:
        page = {"output": values, "template_inject": common.page.template_names()}
        Template(name).on_success(page)
        return str(page["output"])
    values = {"NOESCAPE": NOESCAPE, **values, "__output__": Output()}
    values.pop("response", None)
    render(content, stream, filename, path, values, *args, **options, writer="__output__.write")
    return str(values["__output__"].body.getvalue())


def template_for(file: Any) -> str | None:
    """The template that a path into the app's templates/, or its former views/, stands for."""
    if isinstance(file, str | Path):
        for folder in (TEMPLATES, TEMPLATES.with_name("views")):
            name = os.path.relpath(os.path.realpath(file), folder)
            if not name.startswith("..") and (TEMPLATES / name).is_file():
                return name
    return None
