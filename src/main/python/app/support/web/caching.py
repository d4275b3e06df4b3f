"""Caching of values, of functions and of pages."""

import math
import re
import threading
from collections.abc import Callable
from functools import wraps
from typing import Any

from py4web import request, response

from ... import common
from .sessions import session_id

Function = Callable[..., Any]

FOR_EVER = 1e12

COUNTER_LOCK = threading.Lock()


def cached(key: Any, f: Function | None, time_expire: float | None = 300) -> Any:
    """The result of `f`, kept for some seconds or, with None, for ever. No `f` forgets the key."""
    if f is None:
        return expire(lambda candidate: candidate == key)
    return common.cache.get(key, f, FOR_EVER if time_expire is None else time_expire)


def expire(chosen: Callable[[Any], Any]) -> None:
    """py4web's cache cannot delete, so entries are made infinitely old."""
    with common.cache.lock:
        for key, entry in common.cache.mapping.items():
            if chosen(key):
                entry.t, entry.value = -math.inf, None


def clear_cache(regex: str | None = None) -> None:
    expire(lambda key: re.match(regex or "", str(key)))


def increment_cached(key: Any, value: int = 1) -> Any:
    with COUNTER_LOCK:
        total = common.cache.get(key, int, FOR_EVER) + value
        return common.cache.get(key, lambda: total, -math.inf)


def memoize(
    key: str | Callable[[], str] | None = None,
    seconds: float | None = 300,
) -> Callable[[Function], Function]:
    """Caches a function's result under a key, which may hold %(name)s, %(args)s and %(vars)s."""

    def decorate(function: Function) -> Function:
        @wraps(function)
        def memoized(*args: Any, **kwargs: Any) -> Any:
            name = (key() if callable(key) else key) or "%(name)s:%(args)s:%(vars)s"
            for field, value in {"name": function.__name__, "args": args, "vars": kwargs}.items():
                name = name.replace(f"%({field})s", str(value))
            return cached(name, lambda: function(*args, **kwargs), seconds)

        return memoized

    return decorate


def cache_control(seconds: int | None = 300, public: bool = True) -> Callable[[Function], Function]:
    """Lets browsers, and proxies if public, keep an action's successful answers to GET."""

    def decorate(function: Function) -> Function:
        @wraps(function)
        def with_header(*args: Any, **kwargs: Any) -> Any:
            result = function(*args, **kwargs)
            if request.method == "GET" and seconds and response.status_code < 400:
                scope = "public" if public else "private"
                # A file is a response of its own, with its own headers.
                headers = getattr(result, "headers", response.headers)
                headers["Cache-Control"] = f"max-age={seconds}, s-maxage={seconds}, {scope}"
            return result

        return with_header

    return decorate


def cache_page(
    seconds: int | None = 300, per_visitor: bool = False, by_query: bool = True, prefix: str = ""
) -> Callable[[Function], Function]:
    """Keeps what an action returns to GET, for each address, language and kind of browser."""

    def decorate(function: Function) -> Function:
        @wraps(function)
        def from_cache(*args: Any, **kwargs: Any) -> Any:
            visitor = session_id(common.session) if per_visitor else ""
            if request.method != "GET" or visitor is None:
                return function(*args, **kwargs)
            query = request.query_string if by_query else ""
            browser = [request.headers.get(name) for name in ("Accept-Language", "User-Agent")]
            key = f"{prefix or ''}{[request.path, query, visitor, *browser]}"
            return cached(key, lambda: function(*args, **kwargs), seconds)

        return from_cache

    return decorate
