"""Answers other than pages: JSON, files, cookies and special redirects."""

import datetime
import decimal
import json
import os
import re
from http.cookies import SimpleCookie
from typing import Any
from urllib.parse import quote

from py4web import HTTP, request, response
from py4web.core import bottle, objectify

from .answers import content_type as content_type
from .answers import tidy_headers


def to_json(value: Any, **options: Any) -> str:
    """JSON that is safe inside a script, with times to the second and decimals as numbers."""
    text = json.dumps(value, **options | {"default": options.get("default") or json_value})
    return re.sub("[<>&\\u2028\\u2029]", lambda found: f"\\u{ord(found[0]):04x}", text)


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
    response.headers.setdefault("Cache-Control", "private")
    tidy_headers(response.headers)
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
    location = str(location or "").replace("\r", "%0D").replace("\n", "%0A")
    headers = dict(headers or {})
    if client_side and request.is_ajax:
        reload = {"web2py-component-command": "window.location.reload(true)"}
        headers |= {"web2py-redirect-location": location} if location else reload
        raise HTTP(200, headers=headers)
    if location:
        raise HTTP(int(how), headers=headers | {"Location": location})
