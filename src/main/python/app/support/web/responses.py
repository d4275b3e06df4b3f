"""Answers other than pages: JSON, files, cookies and special redirects."""

import datetime
import decimal
import json
import os
import re
from collections.abc import Iterator
from http.cookies import SimpleCookie
from typing import Any
from urllib.parse import quote

from py4web import HTTP, request, response
from py4web.core import bottle, objectify

from .answers import content_type as content_type
from .answers import tidy_headers


def to_json(value: Any, **options: Any) -> str:
    """JSON that is safe inside a script, with times to the second and decimals as numbers."""
    options["default"] = options.get("default") or json_value
    text = json.dumps(value, **options)
    return re.sub("[<>&\\u2028\\u2029]", lambda found: f"\\u{ord(found[0]):04x}", text)


def json_value(value: Any) -> Any:
    if callable(getattr(value, "custom_json", None)):
        return value.custom_json()
    if isinstance(value, datetime.date | datetime.time):
        return value.isoformat()[:19].replace("T", " ")
    if isinstance(value, decimal.Decimal):
        return float(value)
    if isinstance(value, bytes | bytearray):
        return value.decode()
    # A translated text would give its escaped form through xml().
    return str(value) if hasattr(value, "translator") else objectify(value)


def json_response(data: Any, default: Any = None, indent: Any = None, **options: Any) -> str:
    tidy_headers(response.headers)
    response.headers.setdefault("Content-Type", "application/json")
    return to_json(data, default=default, indent=indent, **options)


def stream_file(
    stream: Any,
    chunk_size: int = 65536,
    request: Any = None,
    attachment: bool = False,
    filename: str | None = None,
) -> Any:
    """A path ends the request at once; an open file is returned for the action to return."""
    is_path = isinstance(stream, str | os.PathLike)
    name = str(stream if is_path else getattr(stream, "name", filename or ""))
    tidy_headers(response.headers)
    if attachment:
        shown = quote(os.path.basename(filename or name))
        response.headers["Content-Disposition"] = f"attachment; filename*=UTF-8''{shown}"
    if name:
        response.headers.setdefault("Content-Type", content_type(name))
    if not is_path:
        return chunks_of(stream, chunk_size or 65536)
    folder, file = os.path.split(name)
    # With a type of its own choice, py4web would have browsers unpack a .gz file.
    answer = bottle.static_file(file, root=folder, mimetype=None)
    if answer.status_code >= 400:
        raise HTTP(answer.status_code)
    response.headers.setdefault("Cache-Control", "private")
    response.headers.pop("Content-Length", None)
    answer.headers.update(dict(response.headers))
    if response.status_code != 200:
        answer.status = response.status_code
    raise answer


def chunks_of(file: Any, size: int) -> Iterator[Any]:
    try:
        while chunk := file.read(size):
            yield chunk
    finally:
        file.close()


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
