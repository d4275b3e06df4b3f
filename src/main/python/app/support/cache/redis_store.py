"""A store for the cache in a Redis server."""

import io
import math
import re
from collections.abc import Callable
from typing import Any

from .stores import APP_FOLDER, Unpickler, pickled

A_DAY = 24 * 60 * 60
CONNECTIONS: dict[Any, Any] = {}


def RConn(application: str | None = None, *args: Any, **options: Any) -> Any:
    """One client for each name, made by the first call."""
    import redis

    if application not in CONNECTIONS:
        CONNECTIONS[application] = redis.Redis(*args, **options)
    return CONNECTIONS[application]


class RedisCache:
    """Called as `cache.ram` is. A value without a time is kept for a day."""

    shared_by_requests = True

    def __init__(
        self,
        redis_conn: Any = None,
        debug: bool = False,
        with_lock: bool = False,
        fail_gracefully: bool = False,
        db: Any = None,
        application: str | None = None,
    ) -> None:
        self.r_server, self.with_lock, self.fail_gracefully = redis_conn, with_lock, fail_gracefully
        self.prefix = f"py4web:cache:{application or APP_FOLDER.name}:"

    def __call__(
        self, key: Any, f: Any, time_expire: float | None = 300, with_lock: bool | None = None
    ) -> Any:
        import redis

        name, seconds = f"{self.prefix}{key}", A_DAY if time_expire is None else time_expire
        try:
            if f is None:
                self.r_server.delete(name)
                return None
            if self.with_lock if with_lock is None else with_lock:
                with self.r_server.lock(f"lock:{name}", timeout=600):
                    return self._value(name, f, seconds)
            return self._value(name, f, seconds)
        except redis.ConnectionError:
            if not self.fail_gracefully:
                raise
            return f and f()

    def _value(self, name: str, f: Callable[[], Any], seconds: float) -> Any:
        stored = self.r_server.get(name)
        # A caller that allows less time than the value has left gets a new one.
        if stored and seconds > 0 and self.r_server.ttl(name) <= seconds:
            is_counter = stored.lstrip(b"-").isdigit()
            return int(stored) if is_counter else Unpickler(io.BytesIO(stored)).load()
        value = f()
        self.r_server.set(name, pickled(value), ex=max(math.ceil(seconds), 1))
        return value

    def increment(self, key: Any, value: int = 1) -> int:
        return int(self.r_server.incr(f"{self.prefix}{key}", value))

    def clear(self, regex: str | None = None) -> None:
        for name in self.r_server.scan_iter(f"{self.prefix}*"):
            if re.match(regex or "", name.decode().removeprefix(self.prefix)):
                self.r_server.delete(name)

    def stats(self) -> dict[str, Any]:
        names = self.r_server.scan_iter(f"{self.prefix}*")
        keys = {name: self.r_server.ttl(name) for name in names}
        return {**self.r_server.info(), "w2p_keys": keys}

    def initialize(self) -> None:
        """A store needs no preparing."""
