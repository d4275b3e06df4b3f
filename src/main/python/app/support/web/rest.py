"""Actions that answer each HTTP method with a function of its own."""

import inspect
import json
import mimetypes
from collections.abc import Callable
from functools import wraps
from typing import Any
from urllib.parse import quote

from py4web import HTTP, request, response

from ... import common
from .responses import to_json
from .routing import route, url_args


def request_values() -> dict[str, Any]:
    """The query, the body and the uploads, as keyword arguments."""
    return dict(request.params)


def restful(ignore_extension: bool = False) -> Callable[..., Any]:
    """For an action that returns its handlers by name: GET, POST and so on.

    A handler gets the further segments of the path as arguments, and the request's values as
    keywords.
    """

    def decorate(handlers: Callable[..., dict[str, Any]]) -> Callable[..., Any]:
        @wraps(handlers)
        def dispatch(**segments: Any) -> Any:
            common.page.request_is_restful = True
            args = url_args()
            if args and "." in args[-1] and not ignore_extension:
                args[-1], route().extension = args[-1].rsplit(".", 1)
                content_type = mimetypes.guess_type(f"x.{route().extension}")[0]
                response.headers["Content-Type"] = content_type or "text/plain"
            handler = handlers(**segments).get(request.method)
            if not callable(handler):
                raise HTTP(405, "method not allowed")
            values = request_values()
            try:
                inspect.signature(handler).bind(*args, **values)
            except TypeError:
                raise HTTP(400, "invalid arguments") from None
            result = handler(*args, **values)
            wants_json = request.content_type == "application/json"
            return to_json(result) if wants_json and not isinstance(result, str) else result

        return dispatch

    return decorate


def collection_index(rules: dict[str, Any]) -> str:
    """The first page of a Collection+JSON service that offers no table yet."""
    if url_args():
        raise HTTP(400, "invalid table name")
    links = [{"rel": name, "href": f"{request.url}/{quote(name)}", "model": name} for name in rules]
    response.headers["Content-Type"] = "application/vnd.collection+json"
    return json.dumps({"collection": {"version": "1.0", "href": [request.url], "links": links}})
