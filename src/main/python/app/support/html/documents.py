"""Whole documents built from helpers."""

import base64
from pathlib import Path
from typing import Any

from .elements import Element
from .parsing import parse_html

__all__ = ["HTML", "XHTML", "embed64", "parse_html"]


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
        self["_lang"] = self["lang"] or "en"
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


def embed64(
    filename: str | None = None, file: Any = None, data: Any = None, extension: str = "image/gif"
) -> str:
    """An address that holds the content itself."""
    content = Path(filename).read_bytes() if filename else file.read() if file else data
    encoded = base64.b64encode(content.encode() if isinstance(content, str) else content)
    return f"data:{extension};base64,{encoded.decode()}"
