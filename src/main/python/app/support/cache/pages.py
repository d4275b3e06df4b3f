"""Caching of whole answers, on the server and in browsers."""

import email.utils
import hashlib
import time
from collections.abc import Callable, Iterator
from functools import wraps
from typing import Any

from py4web import HTTP, request, response

from ... import common
from ..web.requests import user_agent as browser
from ..web.sessions import session_id

Function = Callable[..., Any]
Decorator = Callable[[Function], Function]


def cache_action(
    time_expire: int | None = 300,
    cache_model: Any = None,
    prefix: str | None = None,
    session: bool = False,
    vars: bool = True,
    lang: bool = True,
    user_agent: Any = False,
    public: bool = True,
    valid_statuses: list[int] | None = None,
    quick: str | None = None,
) -> Decorator:
    """Lets browsers keep the answers to GET, and with a `cache_model` keeps them on the server.

    The flags say what tells one answer from another. `quick` gives them as the letters SVLUP.
    """
    if quick:
        session, vars, lang, user_agent, public = (letter in quick for letter in "SVLUP")
    keep = keep_answers(cache_model, time_expire, prefix, session, vars, lang, user_agent)
    announce = cache_control(time_expire, public and not session, valid_statuses)
    return lambda function: announce(keep(function) if cache_model else function)


def cache_control(
    seconds: int | None = 300, public: bool = True, statuses: list[int] | None = None
) -> Decorator:
    """Lets browsers, and proxies if public, keep an action's successful answers to GET."""

    def announce(status: int, headers: Any) -> None:
        if (
            request.method == "GET"
            and seconds
            and (status in statuses if statuses else status < 400)
        ):
            scope = "public" if public else "private"
            headers["Cache-Control"] = f"max-age={seconds}, s-maxage={seconds}, {scope}"
            headers["Expires"] = email.utils.formatdate(time.time() + seconds, usegmt=True)

    def decorate(function: Function) -> Function:
        @wraps(function)
        def with_headers(*args: Any, **kwargs: Any) -> Any:
            try:
                result = function(*args, **kwargs)
            except HTTP as answer:
                # A redirect is often a refusal, which must not be kept for other visitors.
                if statuses or answer.status < 300:
                    answer.headers = dict(answer.headers)
                    announce(answer.status, answer.headers)
                raise
            # A file is a response of its own, with its own headers.
            answered = result if hasattr(type(result), "status_code") else response
            announce(answered.status_code, answered.headers)
            return result

        return with_headers

    return decorate


def keep_answers(
    store: Any,
    seconds: int | None,
    prefix: str | None,
    by_visitor: bool,
    by_query: bool,
    by_language: bool = True,
    by_browser: Any = False,
) -> Decorator:
    def decorate(function: Function) -> Function:
        @wraps(function)
        def from_cache(*args: Any, **kwargs: Any) -> Any:
            if request.method != "GET":
                return function(*args, **kwargs)
            visitor = by_visitor and session_id(common.session)
            # A page may hold absolute addresses, so the host counts as well.
            parts = [request.urlparts[:2], request.path, common.page.view, visitor]
            parts += [by_query and request.query_string, by_language and common.T.local.tag]
            parts += [by_browser is True and (browser().is_mobile, browser().is_tablet), by_browser]
            key = (prefix or "") + hashlib.sha256(repr(parts).encode()).hexdigest()
            try:
                return store(key, lambda: keepable(function(*args, **kwargs)), seconds)
            except NotKept as answer:
                return answer.args[0]

        return from_cache

    return decorate


class NotKept(Exception):
    """Carries a result past the store."""


def keepable(result: Any) -> Any:
    """A stream can be read only once, and an error must not be served again as a success."""
    is_stream = isinstance(result, Iterator) or hasattr(type(result), "status_code")
    if is_stream or response.status_code >= 300:
        raise NotKept(result)
    return result
