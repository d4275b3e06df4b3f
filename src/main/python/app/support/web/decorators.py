"""Decorators for functions whose checks must run on each call."""

import functools
from collections.abc import Callable
from typing import Any

Function = Callable[..., Any]


def guarded(fixture: Any) -> Callable[[Function], Function]:
    """Applies a guard fixture to a function that is called without `action.uses`."""

    def decorate(function: Function) -> Function:
        @functools.wraps(function)
        def checked(*args: Any, **kwargs: Any) -> Any:
            fixture.on_request({})
            return function(*args, **kwargs)

        return checked

    return decorate


def per_request(make_decorator: Callable[[], Function]) -> Callable[[Function], Function]:
    """Applies a decorator anew for each call, since it depends on the request."""

    def decorate(function: Function) -> Function:
        @functools.wraps(function)
        def decorated(*args: Any, **kwargs: Any) -> Any:
            return make_decorator()(function)(*args, **kwargs)

        return decorated

    return decorate
