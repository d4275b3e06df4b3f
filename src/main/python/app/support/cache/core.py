"""py4web's cache, with a store in memory and one on disk that have no limit of size."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import py4web

from .pages import Decorator, Function, cache_action
from .stores import CacheInRam, CacheOnDisk


class Stores:
    """What the app sets on its cache. A request that exchanges a store does so for itself."""

    private_to_requests = True

    def __init__(self) -> None:
        self.ram, self.disk = CacheInRam(), CacheOnDisk()


STORES = Stores()


class Cache(py4web.Cache):
    """`ram` and `disk` are called as `(key, function, seconds)`; `get` is the same as `ram`."""

    shared_by_requests = True
    autokey = ":%(name)s:%(args)s:%(vars)s"

    def __init__(self, size: int = 1000) -> None:
        self.__dict__.update(vars(py4web.Cache(size)))

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return getattr(STORES, name)

    def __setattr__(self, name: str, value: Any) -> None:
        if name in vars(self):
            self.__dict__[name] = value
        else:
            setattr(STORES, name, value)

    def get(self, key: Any, callback: Any, expiration: Any = 3600, monitor: Any = None) -> Any:
        if monitor:
            return super().get(key, callback, expiration, monitor)
        return self.ram(key, callback, expiration)

    def __call__(
        self, key: str | None = None, time_expire: float | None = 300, cache_model: Any = None
    ) -> Decorator:
        """Caches a result under a key, which may hold %(name)s, %(args)s and %(vars)s."""

        def decorate(function: Function) -> Function:
            @wraps(function)
            def memoized(*args: Any, **kwargs: Any) -> Any:
                name = key or self.autokey[1:]
                parts = {"name": function.__name__, "args": args, "vars": kwargs}
                for field, value in parts.items():
                    name = name.replace(f"%({field})s", str(value))
                store = cache_model or "ram"
                store = getattr(self, store) if isinstance(store, str) else store
                return store(name, lambda: function(*args, **kwargs), time_expire)

            return memoized

        return decorate

    action = staticmethod(cache_action)

    @staticmethod
    def with_prefix(cache_model: Any, prefix: str) -> Callable[..., Any]:
        return lambda key, f, time_expire=300: cache_model(prefix + key, f, time_expire)


def lazy_cache(
    key: str | None = None, time_expire: float | None = None, cache_model: Any = "ram"
) -> Decorator:
    """Like `@cache(...)`, but for ever and, without a key, whatever the arguments."""
    return lambda function: Cache()(key or repr(function), time_expire, cache_model)(function)
