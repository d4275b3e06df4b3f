"""Sessions in a Redis server."""

import time
from dataclasses import dataclass
from typing import Any


@dataclass
class RedisSession:
    """What `session.connect` takes as its `db`. Requests take turns as with any other store."""

    redis_conn: Any
    session_expiry: Any = False
    with_lock: bool = False
    db: Any = None

    shared_by_requests = True

    def store_for(self, app_name: str) -> "RedisStore":
        return RedisStore(self.redis_conn, f"py4web:session:{app_name}:", self.session_expiry)


@dataclass(frozen=True)
class RedisStore:
    client: Any
    prefix: str
    lifetime: Any

    shared_by_requests = True

    def read(self, name: str, note: str) -> bytes | None:
        data: bytes | None = self.client.get(self.prefix + name)
        return data

    def write(self, name: str, note: str | None, data: bytes, until: float) -> str | None:
        seconds = self.lifetime or max(int(until - time.time()), 1)
        # A session that has ended meanwhile must not come back.
        is_stored = self.client.set(self.prefix + name, data, ex=seconds, xx=note is not None)
        return "" if is_stored else None

    def delete(self, name: str, note: str) -> None:
        self.client.delete(self.prefix + name)
