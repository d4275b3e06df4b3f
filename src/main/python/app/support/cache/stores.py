"""Where cached values are kept: in this process's memory, or on disk for all processes."""

import io
import os
import pickle
import re
import sqlite3
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from pydal import DAL

APP_FOLDER = Path(__file__).resolve().parents[2]
APP_PACKAGE = __name__.rsplit(".", 3)[0]

Entry = tuple[float, Any]


class Store:
    """A subclass keeps entries, each the time when a value was made and that value."""

    shared_by_requests = True

    def __call__(
        self,
        key: Any,
        f: Callable[[], Any] | None,
        time_expire: float | None = 300,
        destroyer: Callable[[Any], Any] | None = None,
    ) -> Any:
        """The result of `f`, kept for some seconds or, with None, for ever. No `f` forgets it."""
        now, entry = time.time(), self.read(key)
        if f is not None and entry and (time_expire is None or entry[0] > now - time_expire):
            return entry[1]
        if entry and destroyer:
            destroyer(entry[1])
        if f is None:
            return self.remove(key)
        value = f()
        self.write(key, (now, value))
        return value

    def clear(self, regex: str | None = None) -> None:
        for key in self.list_keys():
            if re.match(regex or "", str(key)):
                self.remove(key)

    def initialize(self) -> None:
        """A store needs no preparing."""

    def read(self, key: Any) -> Entry | None:
        raise NotImplementedError

    def write(self, key: Any, entry: Entry) -> None:
        raise NotImplementedError

    def remove(self, key: Any) -> None:
        raise NotImplementedError

    def list_keys(self) -> list[Any]:
        raise NotImplementedError


IN_MEMORY: dict[Any, Entry] = {}
COUNTING = threading.Lock()


class CacheInRam(Store):
    """Every request gets the very same object. All instances in an app hold the same values."""

    def __init__(self, request: Any = None) -> None:
        self.storage = IN_MEMORY

    def read(self, key: Any) -> Entry | None:
        return self.storage.get(key)

    def write(self, key: Any, entry: Entry) -> None:
        self.storage[key] = entry

    def remove(self, key: Any) -> None:
        self.storage.pop(key, None)

    def list_keys(self) -> list[Any]:
        return list(self.storage)

    def increment(self, key: Any, value: Any = 1) -> Any:
        with COUNTING:
            total = (self.read(key) or (0, 0))[1] + value
            self.write(key, (time.time(), total))
        return total


class CacheOnDisk(Store):
    """Every request gets a copy. The values outlast a restart, in `cache/values.sqlite`."""

    def __init__(self, request: Any = None, folder: str | None = None) -> None:
        self.path = Path(folder or APP_FOLDER, "cache", "values.sqlite")

    @contextmanager
    def _connection(self) -> Iterator[sqlite3.Connection]:
        if not self.path.exists():
            self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            os.close(os.open(self.path, os.O_CREAT | os.O_WRONLY, 0o600))
        with closing(sqlite3.connect(self.path, timeout=60)) as file, file:
            file.execute("CREATE TABLE IF NOT EXISTS entry (key TEXT PRIMARY KEY, made, value)")
            yield file

    def read(self, key: Any) -> Entry | None:
        with self._connection() as file:
            return read_entry(file, key)

    def write(self, key: Any, entry: Entry) -> None:
        with self._connection() as file:
            write_entry(file, key, entry)

    def remove(self, key: Any) -> None:
        with self._connection() as file:
            file.execute("DELETE FROM entry WHERE key = ?", [str(key)])

    def list_keys(self) -> list[Any]:
        with self._connection() as file:
            return [key for (key,) in file.execute("SELECT key FROM entry")]

    def increment(self, key: Any, value: Any = 1) -> Any:
        with self._connection() as file:
            file.execute("BEGIN IMMEDIATE")
            total = (read_entry(file, key) or (0, 0))[1] + value
            write_entry(file, key, (time.time(), total))
        return total


def read_entry(file: sqlite3.Connection, key: Any) -> Entry | None:
    found = file.execute("SELECT made, value FROM entry WHERE key = ?", [str(key)]).fetchone()
    try:
        return (found[0], Unpickler(io.BytesIO(found[1])).load()) if found else None
    except (pickle.UnpicklingError, AttributeError, ImportError, EOFError):
        return None  # written by an earlier version of the app, so it is made anew


def write_entry(file: sqlite3.Connection, key: Any, entry: Entry) -> None:
    file.execute("REPLACE INTO entry VALUES (?, ?, ?)", [str(key), entry[0], pickled(entry[1])])


def pickled(value: Any) -> bytes:
    stream = io.BytesIO()
    Pickler(stream).dump(value)
    return stream.getvalue()


class Pickler(pickle.Pickler):
    """Rows name their database. pyDAL alone would find it only in the thread that opened it."""

    def persistent_id(self, value: Any) -> Any:
        return value._db_uid if isinstance(value, DAL) else None


class Unpickler(pickle.Unpickler):
    def persistent_load(self, uid: Any) -> Any:
        own = [
            module for name, module in [*sys.modules.items()] if name.startswith(f"{APP_PACKAGE}.")
        ]
        for value in (value for module in own for value in [*vars(module).values()]):
            if isinstance(value, DAL) and value._db_uid == uid:
                return value
        return DAL("<zombie>", db_uid=uid)
