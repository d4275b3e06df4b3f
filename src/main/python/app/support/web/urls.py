"""Addresses that py4web's URL cannot build: lists in args and vars, and extensions."""

import re
from typing import Any
from urllib.parse import quote, urlencode

from py4web import URL, request

from ... import common, settings
from .routing import route


def link(
    *parts: Any,
    args: Any = None,
    vars: Any = None,
    anchor: Any = "",
    extension: Any = None,
    app: Any = None,
    url_encode: bool = True,
    encode_embedded_slash: bool = False,
) -> str:
    """The parts are controller and function; the request supplies those that are left empty.

    The link inherits the request's extension.
    """
    path = "/".join(str(getattr(part, "__name__", part) or "").lstrip("/") for part in parts)
    controller, _, rest = path.partition("/")
    controller = controller or route().controller
    function, *more = (rest or route().function).split("/")
    more += list(args) if isinstance(args, list | tuple) else [] if args is None else [args]
    if controller == "static":
        if common.page.static_version_urls and common.page.static_version:
            function, more = f"_{common.page.static_version}", [function, *more]
    elif not re.search("[.?#]", function):
        inherited = route().extension if route().extension != "html" else ""
        extension = inherited if extension is None else extension
        function += f".{extension}" if extension else ""
    # A last dot is an empty extension, so ../x stays in place.
    url = "/".join([f"{app_prefix()}/{app}/{controller}" if app else URL(controller), function])
    url = url.removesuffix(".")
    escape: Any = quote if url_encode else lambda text, safe: text
    url += "".join("/" + escape(as_text(arg), "" if encode_embedded_slash else "/") for arg in more)
    url += "/" if more and url.endswith("/") else ""  # or the empty last segment would be lost
    pairs = pairs_of(vars or {})
    query = urlencode(pairs) if url_encode else "&".join(f"{key}={value}" for key, value in pairs)
    url += (f"?{query}" if query else "") + (f"#{escape(str(anchor), '/')}" if anchor else "")
    if re.search("[\r\n]", url):
        raise ValueError("An address cannot hold a line break")
    return url


def as_text(value: Any) -> str:
    return value.decode() if isinstance(value, bytes) else str(value)


def pairs_of(values: Any) -> list[tuple[Any, Any]]:
    return [
        (key, value)
        for key in sorted(set(values) - {"_signature"})
        for value in (values[key] if isinstance(values[key], list | tuple) else [values[key]])
    ]


def app_prefix() -> str:
    """What stands before the name of any app of this server."""
    return str(URL("x", use_appname=False)).removesuffix("/x")


def short(url: str) -> str:
    """The address as the first pattern of `SHORT_LINKS` that matches its whole path spells it."""
    path, mark, query = url.partition("?")
    for pattern, target in getattr(settings, "SHORT_LINKS", ()):
        prefix = app_prefix()
        sender = ":http://localhost:get " if "://" in pattern else ""
        if match := re.fullmatch(pattern, sender + path.removeprefix(prefix), re.DOTALL):
            path = match.expand(target)
            return (prefix if re.match("/(?!/)", path) else "") + path + mark + query
    return url


def absolute(url: str, scheme: Any = None, host: Any = None, port: Any = None) -> str:
    """True stands for the request's own scheme or host, and `host=False` for none."""
    if not (host or (host is None and (scheme or port))):
        return url
    scheme = scheme if scheme and scheme is not True else request.urlparts.scheme
    host = host if host and host is not True else request.urlparts.netloc
    if port:
        host = f"{re.sub(':[0-9]*$', '', host)}:{port}"
    return f"{scheme}://{host}{url}"
