"""The status, headers and body of an answer, in a form that is safe to send."""

import mimetypes
import re
from collections.abc import Iterable
from typing import Any

from py4web import HTTP, response
from py4web.core import dumps

STANDARD_HEADERS = {
    name.lower(): name
    for name in ("Content-Type", "Content-Length", "Content-Disposition", "Cache-Control")
}
# Python's own table lacks these, or differs from one system to the next.
CONTENT_TYPES = {
    "load": "text/html",
    "js": "application/javascript",
    "json": "application/json",
    "jsonp": "application/jsonp",
    "rss": "application/rss+xml",
    "xml": "application/xml",
    "ics": "text/calendar",
    "csv": "text/csv",
    "tsv": "text/tab-separated-values",
}


def content_type(filename: str, default: str = "text/plain") -> str:
    extension = filename.rpartition(".")[2].lower() if "." in filename else ""
    kind = CONTENT_TYPES.get(extension) or mimetypes.guess_type(f"file.{extension}")[0] or default
    return f"{kind}; charset=utf-8" if kind.startswith("text/") else kind


def body_of(answer: HTTP) -> Any:
    """Applies an `HTTP` to the response. py4web would print bytes and streams by their `repr`."""
    status = answer.status
    response.status = int(status) if str(status).isdecimal() else status
    tidy_headers(response.headers)
    if response.status_code >= 300:
        response.headers.clear("Content-Disposition", "Content-Length")
        if response.status_code != 304:  # what the page may be kept for does not hold for a refusal
            response.headers["Cache-Control"] = "no-store"
    response.headers.update(answer.headers)
    body = answer.body
    if not body and 400 <= response.status_code < 500:
        return response.status_line.upper()
    if hasattr(body, "xml"):
        return str(body.xml())
    if isinstance(body, dict | list):
        return dumps(body)
    if isinstance(body, bytes | bytearray):
        return bytes(body)
    return body if isinstance(body, Iterable) else str(body)


def tidy_headers(headers: Any) -> None:
    """No value can start a header of its own, and no header is sent in two spellings."""
    tidy: dict[str, tuple[str, Any]] = {}
    for name, value in headers.items():
        if value is not None:
            lines = (
                [one_line(item) for item in value] if isinstance(value, list) else one_line(value)
            )
            name = re.sub(r"[\s:]", "", str(name))
            tidy[name.lower()] = STANDARD_HEADERS.get(name.lower(), name), lines
    headers.clear()
    headers.update(dict(tidy.values()))


def one_line(value: Any) -> str:
    return re.sub("[\r\n\0]", "", str(value))
