"""How values become markup: escaped, cleaned, or trusted as they are."""

import html
from typing import Any

import yatl.helpers
import yatl.sanitizer


def as_text(value: Any) -> str:
    return value.decode(errors="replace") if isinstance(value, bytes | bytearray) else str(value)


def xmlescape(data: Any, quote: bool = True) -> str:
    """The markup of a helper, nothing for None, and anything else as escaped text."""
    if data is None:
        return ""
    # Asking a reference for its `xml` would fetch the record that it points to.
    if not isinstance(data, int) and yatl.helpers.is_helper(data):
        return as_text(data.xml())
    return html.escape(as_text(data), quote)


class XssCleaner(yatl.sanitizer.XssCleaner):
    """yatl's cleaner passes anything but a `str` through uncleaned."""

    def strip(self, rawstring: Any, escape: bool = True) -> str:
        return str(super().strip(as_text(rawstring), escape))


def sanitize(text: Any, *args: Any, **options: Any) -> str:
    """Keeps the permitted tags and attributes, and escapes the rest."""
    return str(yatl.sanitizer.sanitize(as_text(text), *args, **options))


class SafeString(str):
    """Text that is not escaped when it is printed."""

    def xml(self) -> str:
        return self
