"""Queries that today's pyDAL would refuse or get wrong."""

from collections.abc import Iterable
from typing import Any

from pydal.objects import Row


def keys_of(values: Iterable[Any]) -> list[Any]:
    """Values that `belongs` can sort: a row stands for its id, and None matches nothing."""
    keys = [int(key) if isinstance(key, Row) else key for key in values if key is not None]
    return [str(key) for key in keys] if any(isinstance(key, str) for key in keys) else keys


def cached_count(rows: Any, distinct: Any = None, cache: Any = None) -> Any:
    """pyDAL's own `count` keeps all the counts of a database under one key."""
    if not cache:
        return rows.count(distinct)
    if not isinstance(cache, dict):
        cache = {"model": cache[0], "expiration": cache[1]}
    key = cache.get("key") or f"{rows.db._uri_hash}/{rows._count(distinct)}"
    return rows.count(distinct, {**cache, "key": key})
