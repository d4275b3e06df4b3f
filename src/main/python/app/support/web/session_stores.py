"""Where a session's bytes are kept: in a file, in a table or in the cookie itself.

A cookie is a random key and, after a dot, a note by which its store finds the session. Stores see
only a hash of the key, so that a backup or a folder listing lets nobody in.
"""

import base64
import hashlib
import os
import threading
import time
import zlib
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Any, Protocol

import portalocker
from cryptography.fernet import Fernet, InvalidToken
from py4web import request
from pydal import Field

KEPT_FOR = 30 * 24 * 3600
SWEEP_EVERY = 3600
LONGEST_NOTE = 3800

_swept_at: dict[object, float] = {}
_defining = threading.Lock()


class Store(Protocol):
    def read(self, name: str, note: str) -> bytes | None:
        """The session, if there is one."""

    def write(self, name: str, note: str | None, data: bytes, until: float) -> str | None:
        """Adds a session if the note is None. Gives the new note, or None if it has ended."""

    def delete(self, name: str, note: str) -> None:
        """Ends a session."""


class Turn:
    """A lock on a session's file, which holds across threads and processes."""

    def __init__(self, path: Path) -> None:
        self.path = path.with_suffix(".lock")
        self.file: Any = None

    def take(self) -> None:
        """A session that was never stored has no file, and no other request to wait for."""
        with suppress(FileNotFoundError):
            self.file = self.file or self.path.open("r+b")
        pause = 0.002
        # A blocking lock would stop all the greenlets of a gevent worker, its holder included.
        while self.file and not self.try_lock():
            time.sleep(pause)
            pause = min(pause * 2, 0.05)

    def try_lock(self) -> bool:
        try:
            portalocker.lock(self.file, portalocker.LOCK_EX | portalocker.LOCK_NB)
        except portalocker.AlreadyLocked:
            return False
        return True

    def release(self) -> None:
        file, self.file = self.file, None
        if file:
            # Closing would not do while a process that the request forked has the file open.
            portalocker.unlock(file)
            file.close()


class Folder:
    """The default store. It also holds the lock files of sessions that are kept elsewhere."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def read(self, name: str, note: str) -> bytes | None:
        with suppress(FileNotFoundError):
            return (self.path / name).read_bytes()
        return None

    def write(self, name: str, note: str | None, data: bytes, until: float) -> str | None:
        file = self.path / name
        if note is not None and not file.exists():
            return None
        draft = self.private_file(file.with_suffix(".new"), until)
        draft.write_bytes(data)
        self.private_file(draft, until).replace(file)
        self.add_lock(name, until)
        return ""

    def delete(self, name: str, note: str) -> None:
        (self.path / name).unlink(missing_ok=True)

    def add_lock(self, name: str, until: float) -> None:
        with suppress(OSError):  # a session in a database works without a disk to write to
            self.private_file(self.path / f"{name}.lock", until)
            if is_time_to_sweep(self.path):
                self.sweep()

    def private_file(self, file: Path, until: float) -> Path:
        self.path.mkdir(mode=0o700, exist_ok=True)
        file.touch(mode=0o600)
        os.utime(file, (until - KEPT_FOR,) * 2)
        return file

    def sweep(self) -> None:
        oldest = time.time() - KEPT_FOR
        for file in self.path.iterdir():
            with suppress(OSError):  # another process may be sweeping too
                if file.stat().st_mtime < oldest:
                    file.unlink()


class SessionTable:
    """The table that web2py kept its sessions in, so that a database needs no new one."""

    def __init__(self, db: Any, name: str, migrate: Any) -> None:
        with _defining:
            if name not in db.tables:
                db.define_table(
                    name,
                    Field("locked", "boolean", default=False),
                    Field("client_ip", length=64),
                    Field("created_datetime", "datetime", default=datetime.now),
                    Field("modified_datetime", "datetime"),
                    Field("unique_key", length=64),
                    Field("session_data", "blob"),
                    migrate=migrate,
                )
        self.table = db[name]
        self.db = self.table._db

    def rows(self, name: str, note: str) -> Any:
        number = int(note) if note.isdecimal() and len(note) < 19 else 0
        found = (self.table.id == number) & (self.table.unique_key == name)
        return self.db(found, ignore_common_filters=True)

    def read(self, name: str, note: str) -> bytes | None:
        row = self.rows(name, note).select(self.table.session_data, cacheable=True).first()
        # Text, since pyDAL gives a blob back as text or as bytes by what it holds.
        return base64.b64decode(row.session_data) if row else None

    def write(self, name: str, note: str | None, data: bytes, until: float) -> str | None:
        used = datetime.fromtimestamp(until - KEPT_FOR)
        values = {"session_data": base64.b64encode(data), "modified_datetime": used}
        if note is None:
            note = str(self.table.insert(unique_key=name, client_ip=request.remote_addr, **values))
        elif not self.rows(name, note).update(**values) and self.rows(name, note).isempty():
            note = None
        if is_time_to_sweep((self.db._uri_hash, str(self.table))):
            oldest = datetime.fromtimestamp(time.time() - KEPT_FOR)
            self.db(self.table.modified_datetime < oldest, ignore_common_filters=True).delete()
        self.db.commit()
        return note

    def delete(self, name: str, note: str) -> None:
        self.rows(name, note).delete()
        self.db.commit()


class InCookie:
    """Encrypted and signed. A session that no cookie could hold goes to the folder."""

    def __init__(self, secret: str, folder: Folder) -> None:
        self.cipher = Fernet(base64.urlsafe_b64encode(hashlib.sha256(secret.encode()).digest()))
        self.folder = folder

    def read(self, name: str, note: str) -> bytes | None:
        if not note:
            return self.folder.read(name, note)
        with suppress(InvalidToken):
            return zlib.decompress(self.cipher.decrypt(note + "=" * (-len(note) % 4)))
        return None

    def write(self, name: str, note: str | None, data: bytes, until: float) -> str | None:
        token = self.cipher.encrypt(zlib.compress(data)).decode().rstrip("=")
        if len(token) > LONGEST_NOTE:
            return self.folder.write(name, None, data, until)
        self.delete(name, "")
        return token

    def delete(self, name: str, note: str) -> None:
        self.folder.delete(name, note)


class KeyValueStore:
    """What py4web's `storage` option takes, such as a Redis or memcached client."""

    def __init__(self, storage: Any) -> None:
        self.storage = storage

    def read(self, name: str, note: str) -> bytes | None:
        return base64.b64decode(self.storage.get(name) or "") or None

    def write(self, name: str, note: str | None, data: bytes, until: float) -> str | None:
        if note is not None and not self.storage.get(name):
            return None
        self.storage.set(name, base64.b64encode(data).decode(), int(until - time.time()))
        return ""

    def delete(self, name: str, note: str) -> None:
        self.storage.set(name, "", 1)


def is_time_to_sweep(place: object) -> bool:
    is_due = time.time() - _swept_at.get(place, 0) > SWEEP_EVERY
    if is_due:
        _swept_at[place] = time.time()
    return is_due
