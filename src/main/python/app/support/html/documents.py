"""Whole documents built from helpers, and helpers built from a document."""

import base64
from html.parser import HTMLParser
from pathlib import Path
from typing import Any

from .helpers import Element, make_tag

VOID_TAGS = {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source"}


class HTML(Element):
    """Takes `lang=`, and `doctype=`: a name listed below, a whole declaration, or "" for none."""

    tag = "html"
    declaration = '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01%s//EN" "%s">'
    folder = "http://www.w3.org/TR/html4"

    def doctypes(self) -> dict[str, str]:
        return {
            "html5": "<!DOCTYPE HTML>",
            "strict": self.declaration % ("", f"{self.folder}/strict.dtd"),
            "transitional": self.declaration % (" Transitional", f"{self.folder}/loose.dtd"),
            "frameset": self.declaration % (" Frameset", f"{self.folder}/frameset.dtd"),
        }

    def xml(self) -> str:
        self["_lang"] = self["lang"] or self["_lang"] or "en"
        name = "transitional" if self["doctype"] is None else self["doctype"]
        return f"{self.doctypes().get(name, name)}\n{super().xml()}".lstrip()


class XHTML(HTML):
    declaration = '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 %s//EN" "%s">'
    folder = "http://www.w3.org/TR/xhtml1/DTD"

    def doctypes(self) -> dict[str, str]:
        return {
            name: self.declaration % (name.title(), f"{self.folder}/xhtml1-{name}.dtd")
            for name in ("strict", "transitional", "frameset")
        }

    def xml(self) -> str:
        self["_xmlns"] = self["xmlns"] or "http://www.w3.org/1999/xhtml"
        self["_xml:lang"] = self["lang"] or "en"
        return super().xml()


class TreeBuilder(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open = [make_tag("")]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {f"_{name}": True if value is None else value for name, value in attrs}
        element = make_tag(f"{tag}/" if tag in VOID_TAGS else tag, **attributes)
        element.parent = self.open[-1]
        self.open[-1].append(element)
        if tag not in VOID_TAGS:
            self.open.append(element)

    def handle_endtag(self, tag: str) -> None:
        if any(element.tag == tag for element in self.open):
            while self.open.pop().tag != tag:
                pass

    def handle_data(self, data: str) -> None:
        self.open[-1].append(data)


def parse_html(text: Any) -> Element:
    """The helpers that would print this markup."""
    builder = TreeBuilder()
    builder.feed(text.decode(errors="replace") if isinstance(text, bytes) else str(text))
    builder.close()
    return builder.open[0]


def embed64(
    filename: str | None = None, file: Any = None, data: Any = None, extension: str = "image/gif"
) -> str:
    """An address that holds the content itself."""
    content = Path(filename).read_bytes() if filename else file.read() if file else data
    encoded = base64.b64encode(content.encode() if isinstance(content, str) else content)
    return f"data:{extension};base64,{encoded.decode()}"
