"""Addresses that py4web's URL cannot build: lists in args and vars, and extensions."""

import re
from typing import Any
from urllib.parse import quote, urlencode

from py4web import URL, request

from .routing import route


def link(
    *parts: Any,
    args: Any = None,
    vars: Any = None,
    anchor: Any = "",
    extension: Any = None,
    app: Any = None,
) -> str:
    """The parts are controller and function. The link inherits the request's extension."""
    path = "/".join(str(getattr(part, "__name__", part)).lstrip("/") for part in parts)
    controller, _, rest = path.partition("/")
    function, *more = (rest or route().function).split("/")
    function = function.removesuffix(".")  # read as an empty extension, so ../x stays in place
    if extension is None and route().extension != "html":
        extension = route().extension
    if extension and controller != "static" and not re.search("[.?#]", function):
        function += f".{extension}"
    more += list(args) if isinstance(args, list | tuple) else [] if args is None else [args]
    url = "/".join([f"/{app}/{controller}" if app else URL(controller), function])
    url += "".join(f"/{quote(str(arg))}" for arg in more)
    pairs = sorted((key, value) for key, value in (vars or {}).items() if key != "_signature")
    query = urlencode([(k, v if isinstance(v, list | tuple) else [v]) for k, v in pairs], True)
    return url + (f"?{query}" if query else "") + (f"#{quote(str(anchor))}" if anchor else "")


def absolute(url: str, scheme: Any = None, host: Any = None, port: Any = None) -> str:
    """True stands for the request's own scheme or host."""
    if not (scheme or host or port):
        return url
    scheme = scheme if scheme and scheme is not True else request.urlparts.scheme
    host = host if host and host is not True else request.urlparts.netloc
    if port:
        host = f"{re.sub(':[0-9]*$', '', host)}:{port}"
    return f"{scheme}://{host}{url}"
