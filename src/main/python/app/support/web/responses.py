"""Answers other than pages: JSON, files, cookies and special redirects."""

import datetime
import decimal
import json
import mimetypes
import os
from http.cookies import SimpleCookie
from typing import Any
from urllib.parse import quote

from py4web import HTTP, request, response
from py4web.core import bottle, objectify


def to_json(value: Any, **options: Any) -> str:
    """JSON that is safe inside a script, with times to the second and decimals as numbers."""
    text = json.dumps(value, **{"default": json_value, **options})
    return text.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026")


def json_value(value: Any) -> Any:
    if isinstance(value, datetime.date | datetime.time):
        return value.isoformat()[:19].replace("T", " ")
    if isinstance(value, decimal.Decimal):
        return float(value)
    if isinstance(value, bytes):
        return value.decode()
    # A translated text would give its escaped form through xml().
    return str(value) if hasattr(value, "translator") else objectify(value)


def json_response(value: Any, **options: Any) -> str:
    response.headers.setdefault("Content-Type", "application/json")
    return to_json(value, **options)


def content_type(filename: str, default: str = "text/plain") -> str:
    return mimetypes.guess_type(f"file{filename}")[0] or default


def stream_file(
    stream: Any,
    chunk_size: int = 0,
    _request: Any = None,
    attachment: bool = False,
    filename: str | None = None,
    **_: Any,
) -> Any:
    """A path ends the request at once; an open file is returned for the action to return."""
    name = filename or (stream if isinstance(stream, str) else str(getattr(stream, "name", "")))
    if attachment:
        disposition = f"attachment; filename*=UTF-8''{quote(os.path.basename(name))}"
        response.headers["Content-Disposition"] = disposition
    response.headers.setdefault("Content-Type", content_type(name))
    if not isinstance(stream, str):
        return iter(lambda: stream.read(chunk_size or 65536) or b"", b"")
    folder, file = os.path.split(stream)
    answer = bottle.static_file(file, root=folder)
    if answer.status_code >= 400:
        raise HTTP(answer.status_code)
    for header, value in response.headers.items():
        answer.headers[header] = value
    raise answer


def response_cookies() -> SimpleCookie:
    if response._cookies is None:
        response._cookies = SimpleCookie()
    cookies: SimpleCookie = response._cookies
    return cookies


def redirect_to(
    location: str = "", how: int = 303, client_side: bool = False, headers: Any = None
) -> None:
    """With `client_side`, an Ajax request tells web2py.js to move the whole page."""
    if client_side and request.is_ajax:
        raise HTTP(200, headers={**(headers or {}), "web2py-redirect-location": location or "/"})
    if location:
        raise HTTP(int(how), headers={**(headers or {}), "Location": location})
