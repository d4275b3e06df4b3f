"""The methods of the app's cache as functions, under their earlier names."""

from collections.abc import Callable
from typing import Any

from ... import common
from ..cache.pages import Decorator, Function, keep_answers
from ..cache.pages import cache_control as cache_control
from .decorators import per_request


def cached(key: Any, f: Function | None, time_expire: float | None = 300) -> Any:
    return common.cache.ram(key, f, time_expire)


def clear_cache(regex: str | None = None) -> None:
    common.cache.ram.clear(regex)


def increment_cached(key: Any, value: int = 1) -> Any:
    return common.cache.ram.increment(key, value)


def memoize(key: str | Callable[[], str] | None = None, seconds: float | None = 300) -> Decorator:
    return per_request(lambda: common.cache(key() if callable(key) else key, seconds))


def cache_page(
    seconds: int | None = 300, per_visitor: bool = False, by_query: bool = True, prefix: str = ""
) -> Decorator:
    return keep_answers(cached, seconds, prefix, per_visitor, by_query, by_browser=True)
