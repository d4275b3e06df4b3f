"""py4web's Template, with three differences.

None prints nothing. An error in a helper's `xml` is an error of the page, where py4web would print
the object. And `extend` of an expression is worked out for each request, not only for the first.
"""

import os
import re
from functools import cache
from pathlib import Path
from typing import Any

import py4web.core
import renoir.cache
import renoir.parsing
import renoir.writers
from py4web import URL, request

from .escaping import xmlescape

TEMPLATES = Path(__file__).resolve().parents[2] / "templates"
WRITTEN = "app.written"


class Writer(renoir.writers.Writer):
    def escape(self, data: Any) -> None:
        self.write(xmlescape(data))


class Parser(renoir.parsing.HTMLTemplateParser):
    """Gives no dependencies for a page that names a file by an expression."""

    is_fixed = True

    def _get_file_text(self, ctx: Any, filename: str, *args: Any, **options: Any) -> Any:
        self.is_fixed &= bool(re.fullmatch(r"""\s*u?("[^"]*"|'[^']*')\s*""", filename))
        return super()._get_file_text(ctx, filename, *args, **options)

    def _parse_python_line(self, ctx: Any, element: Any, line: str) -> None:
        # A layout that is included or shown by itself has no page to print.
        if line != "include" or ctx.state.source in (ctx.state.extend_map or {}):
            super()._parse_python_line(ctx, element, line)

    def parse(self, text: str) -> None:
        super().parse(text)
        if not self.is_fixed:
            self.dependencies = None


class CompiledPages(renoir.cache.ParserCache):
    def set(self, name: str, source: str, compiled: Any, content: Any, dependencies: Any) -> None:
        if dependencies is not None:
            self.dependencies[name] = dependencies  # before another thread can find the page
            super().set(name, source, compiled, content, dependencies)


class Engine(py4web.core.Renoir):
    """While a page is printed, what any function writes to the answer lands at that place in it."""

    def inject(self, context: dict[str, Any]) -> None:
        request_values()[WRITTEN] = context["__writer__"].body

    def render(self, *args: Any, **options: Any) -> str:
        values = request_values()
        outer = {WRITTEN: values.pop(WRITTEN)} if WRITTEN in values else {}
        try:
            return str(super().render(*args, **options))
        finally:
            values.pop(WRITTEN, None)
            values.update(outer)


def request_values() -> dict[str, Any]:
    return getattr(request, "environ", None) or {}


@cache
def engine_for(path: str, delimiters: str = "[[ ]]") -> Any:
    engine = Engine(path=path, delimiters=delimiters.split(" "), reload=True)
    engine.writer_cls, engine.parser_cls = Writer, Parser
    engine.cache.parse = CompiledPages(engine.cache)
    return engine


class Template(py4web.core.Template):
    def on_success(self, context: dict[str, Any]) -> None:
        output = context["output"]
        if isinstance(output, dict):
            path = str(self.path or TEMPLATES)
            names = {"request": request, "URL": URL, **py4web.core.HELPERS}
            names |= {**context["template_inject"], **output, "__vars__": output}
            engine = engine_for(path, self.delimiters)
            context["output"] = engine.render(os.path.join(path, self.filename), names)
