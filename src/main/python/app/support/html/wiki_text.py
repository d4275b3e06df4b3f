"""Markmin as HTML. The library is imported late, so that only pages using it need it."""

import html
import re
from typing import Any

from .escaping import as_text

ADDRESS = re.compile(r'( (?:href|src)=")([^"]*)')


def markmin_html(text: Any, *args: Any, **options: Any) -> str:
    from markmin.markmin2html import render

    page = render(as_text(text or ""), *args, **options)
    return re.sub(r"<[^<>]*>", lambda tag: ADDRESS.sub(disarm, tag[0]), page)


def disarm(attribute: re.Match[str]) -> str:
    """The library would turn a visitor's "javascript:" address into a working link."""
    address = re.sub(r"[\x00-\x20]", "", html.unescape(attribute[2])).lower()
    runs_code = re.match(r"javascript:|vbscript:|data:(?!image/(png|gif|jpeg|webp))", address)
    return f"{attribute[1]}#" if runs_code else attribute[0]
