"""Helpers for wiki text. The libraries are imported late, so that only their pages need them."""

from typing import Any

from py4web import URL

from ..i18n.messages import MarkminMessage
from .elements import XML, Element, XmlComponent
from .escaping import as_text
from .wiki_text import markmin_html

LinkedMessage = MarkminMessage


class MARKMIN(XmlComponent):
    """Keywords that begin with an underscore are attributes of a div around the result."""

    def __init__(
        self,
        text: Any,
        extra: Any = None,
        allowed: Any = None,
        sep: str = "p",
        url: Any = None,
        environment: Any = None,
        latex: Any = "google",
        autolinks: Any = "default",
        protolinks: Any = "default",
        class_prefix: str = "",
        id_prefix: str = "markmin_",
        **kwargs: Any,
    ) -> None:
        self.text, self.extra, self.allowed, self.sep = text, extra or {}, allowed or {}, sep
        self.url = markmin_url if url is True else url
        self.environment, self.latex = environment, latex
        self.autolinks, self.protolinks = autolinks, protolinks
        self.class_prefix, self.id_prefix, self.kwargs = class_prefix, id_prefix, kwargs

    def xml(self) -> str:
        page = markmin_html(
            *(self.text, self.extra, self.allowed, self.sep, self.url, self.environment),
            *(self.latex, self.autolinks, self.protolinks, self.class_prefix, self.id_prefix),
        )
        return Element(XML(page), **self.kwargs).xml() if self.kwargs else page

    def __str__(self) -> str:
        return self.xml()

    def flatten(self, render: Any = None) -> Any:
        return self.text


def markmin_url(a: str | None, c: str | None, f: str | None, args: list[str], **rest: Any) -> str:
    """The address that `@/app/controller/function/args` stands for."""
    parts = [f"/{a}"] if a else []
    return str(URL(*parts, c or "default", f or "index", *args, scheme=True))


def markdown(text: Any, *args: Any, **options: Any) -> str:
    import markdown2

    return str(markdown2.markdown(as_text(text), *args, **options))


def WIKI(
    text: Any,
    encoding: str = "utf8",
    safe_mode: Any = "escape",
    html4tags: bool = False,
    extras: Any = None,
    **options: Any,
) -> XML:
    """Markdown, in which any HTML is shown as text."""
    source = text.decode(encoding, "replace") if isinstance(text, bytes) else text or ""
    return XML(markdown(source, safe_mode=safe_mode, html4tags=html4tags, extras=extras), **options)
