"""Templates that the app renders itself, outside a page."""

from pathlib import Path
from typing import Any

from yatl.template import NOESCAPE, DummyResponse, render

from ... import common
from ..html.escaping import xmlescape
from ..html.template_files import template_at
from ..html.templates import Template
from ..todo import not_ported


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
    name = template_at(filename or stream) if content is None else None
    if name:
        page = {"output": values, "template_inject": common.page.template_names()}
        Template(name).on_success(page)
        return str(page["output"])
    values = {"NOESCAPE": NOESCAPE, **values, "__output__": Output()}
    values.pop("response", None)
    options.setdefault("reader", read_unconverted)
    render(content, stream, filename, path, values, *args, **options, writer="__output__.write")
    return str(values["__output__"].body.getvalue())


def read_unconverted(file: Any) -> bytes:
    """yatl would print the tags of a converted view as text."""
    if template_at(file):
        not_ported(f"A text in web2py's template language extends or includes the view {file}")
    return Path(file).read_bytes()
