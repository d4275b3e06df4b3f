"""Wiki text as HTML. The libraries are imported late, so that only pages using them need them."""

import re
from typing import Any

from py4web import URL

from ..i18n.translator import Message
from .helpers import DIV, XML, xmlescape


def markmin_html(text: Any, *args: Any, **options: Any) -> str:
    from markmin.markmin2html import render

    source = text.decode() if isinstance(text, bytes) else str(text or "")
    # The library would turn a visitor's "javascript:" address into a working link.
    return re.sub(
        r'(?i)(<[^<>]* (?:href|src)=")\s*(?:j\s*a\s*v\s*a|v\s*b)\s*s\s*c\s*r\s*i\s*p\s*t\s*:[^"]*',
        r"\1#",
        render(source, *args, **options),
    )


def MARKMIN(text: Any, extra: Any = None, allowed: Any = None, sep: str = "p", **rest: Any) -> Any:
    """Keywords that begin with an underscore are attributes of a div around the result."""
    attributes = {name: value for name, value in rest.items() if name.startswith("_")}
    known = {"environment", "latex", "autolinks", "protolinks", "class_prefix", "id_prefix"}
    options = {name: value for name, value in rest.items() if name in known}
    options["URL"] = markmin_url if rest.get("url") is True else rest.get("url")
    html = XML(markmin_html(text, extra or {}, allowed or {}, sep, **options))
    return DIV(html, **attributes) if attributes else html


def markmin_url(a: str | None, c: str | None, f: str | None, args: list[str], **rest: Any) -> str:
    """The address that `@/app/controller/function/args` stands for."""
    parts = [f"/{a}"] if a else []
    return str(URL(*parts, c or "default", f or "index", *args, scheme=True))


def markdown(text: Any, *args: Any, **options: Any) -> str:
    import markdown2

    return str(markdown2.markdown(text, *args, **options))


def WIKI(text: Any, encoding: str = "utf8", safe_mode: Any = "escape", **options: Any) -> XML:
    """Markdown, in which any HTML is shown as text."""
    source = text.decode(encoding, "replace") if isinstance(text, bytes) else text or ""
    markdown_options = {name: options.pop(name) for name in {"extras", "html4tags"} & {*options}}
    return XML(markdown(source, safe_mode=safe_mode, **markdown_options), **options)


class LinkedMessage(Message):
    """A message in which `[[title address]]` is a link. Its arguments are escaped."""

    def to_html(self, text: str) -> str:
        return re.sub(r"\[\[(.+?) +(\S+?) *\]\]", r'<a href="\2">\1</a>', xmlescape(text, False))

    def fill(self, text: str) -> str:
        def safe(value: Any) -> Any:
            return value if isinstance(value, (int, float)) else xmlescape(value)

        symbols = self.kwargs["symbols"]
        if isinstance(symbols, dict):
            symbols = {name: safe(value) for name, value in symbols.items()}
        elif symbols is not None:
            symbols = tuple(map(safe, symbols if isinstance(symbols, tuple) else [symbols]))
        return self.to_html(text) % symbols if symbols else self.to_html(text)

    xml = Message.__str__


class MarkminMessage(LinkedMessage):
    """A message written in markmin."""

    def to_html(self, text: str) -> str:
        return markmin_html(text, sep="br", autolinks=None, id_prefix="")
