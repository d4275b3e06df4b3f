"""Markmin as HTML. The library is imported late, so that only pages using it need it."""

import html
import re
from typing import Any

from .escaping import as_text

ADDRESS = re.compile(r'( (?:href|src)=")([^"]*)')
LINK = re.compile(r'<a href="([^"]*)"[^<>]*>(.*?)</a>', re.DOTALL)


def markmin_html(text: Any, *args: Any, **options: Any) -> str:
    """The library alone would turn a visitor's "javascript:" address into a working link."""
    from markmin.markmin2html import render

    page = LINK.sub(unlink, render(as_text(text or ""), *args, **options))
    return re.sub(r"<[^<>]*>", lambda tag: ADDRESS.sub(disarm, tag[0]), page)


def runs_code(address: str) -> bool:
    plain = re.sub(r"[\x00-\x20]", "", html.unescape(address)).lower()
    return bool(re.match(r"javascript:|vbscript:|data:(?!image/(png|gif|jpeg|webp))", plain))


def unlink(link: re.Match[str]) -> str:
    return f'<span class="markmin_unsafe">{link[2]}</span>' if runs_code(link[1]) else link[0]


def disarm(attribute: re.Match[str]) -> str:
    return f"{attribute[1]}#" if runs_code(attribute[2]) else attribute[0]
