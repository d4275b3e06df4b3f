"""One request's use of a session: it waits for its turn, reads late, and writes what changed."""

import hashlib
import io
import logging
import pickle
import re
import secrets
import time
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from pluralize import lazyT
from py4web import request, response
from pydal.base import DAL, DAL_pickler
from yatl.helpers import TAGGER, XML

from ..storage import Storage
from .session_stores import KEPT_FOR, Folder, InCookie, SessionTable, Store, Turn

COOKIE = re.compile(r"([\w-]{43})(?:\.([\w-]+))?", re.ASCII)
BOOKKEEPING = {"_secure", "_same_site", "_last_timestamp", "_start_timestamp"}
NOTE_USE_EVERY = 24 * 3600


@dataclass(frozen=True)
class Connection:
    """Where sessions are kept, and the terms on which a cookie opens one."""

    cookie_name: str
    folder: Folder
    store: Store
    same_site: Any = "Lax"
    idle_limit: int | None = None
    check_client: bool = False
    cookie_expires: Any = None


class Visit:
    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self.earlier: dict[Any, Any] = {}
        self.arrived_flash: Any = None
        self.secure = request.urlparts.scheme == "https"
        self.cookie_expires: Any = None
        self.is_cleared = self.is_named = False
        self.begin()

    def begin(self) -> None:
        """Locks at once: later the request may hold a database lock that another one waits for."""
        self.cookie_name = self.connection.cookie_name.format(app_name=request.app_name)
        cookie = COOKIE.fullmatch(request.get_cookie(self.cookie_name) or "")
        self.given_key, self.note = cookie.groups("") if cookie else ("", "")
        self.key = ""
        self.values: Storage | None = None
        self.stored: bytes | None = None
        self.used_at = 0.0
        self.turn = Turn(self.connection.folder.path / digest(self.given_key))
        self.turn.take()

    def reconnect(self, connection: Connection) -> None:
        """The entries that were set so far stay, beneath those of the new place."""
        before, self.connection = self.connection, connection
        self.earlier = dict(self.values or self.earlier)
        self.values = self.stored = None
        if connection.cookie_name != before.cookie_name:
            self.turn.release()
            self.begin()

    @property
    def entries(self) -> Storage:
        if self.values is None:
            self.values = Storage(self.earlier)
            self.values.update(self.read())
            # A key that names no session is never taken up, so nobody can plant one.
            self.key = self.given_key if self.stored is not None else new_key()
            if self.values.get("flash"):
                self.arrived_flash, self.values["flash"] = self.values["flash"], None
            if self.is_idle():
                self.clear()
        return self.values

    def read(self) -> dict[Any, Any]:
        store = self.connection.store
        data = store.read(digest(self.given_key), self.note) if self.given_key else None
        if data is None:
            return {}
        try:
            used_at, client, pickled = pickle.loads(data)
            entries = dict(pickle.loads(pickled))
        except Exception:
            logging.getLogger(__name__).warning("A session could not be read", exc_info=True)
            return {}
        if self.connection.check_client and client != request.remote_addr:
            return {}
        self.stored, self.used_at = pickled, used_at
        return entries

    def is_idle(self) -> bool:
        """Whether the session, or the login that it holds, has gone unused for too long."""
        limit, login, now = self.connection.idle_limit, self.login(), datetime.now()
        if limit and self.used_at and time.time() - self.used_at > limit:
            return True
        if not login:
            return False
        idle, allowed = now - login.last_visit, timedelta(seconds=login.expiration)
        if allowed > idle > allowed / 10:
            login.last_visit = now
        return bool(idle >= allowed)

    def login(self) -> Any:
        login = self.entries.get("auth")
        is_timed = isinstance(getattr(login, "last_visit", None), datetime)
        return login if is_timed and getattr(login, "expiration", None) is not None else None

    def renew(self) -> None:
        self.secure = self.secure or bool(self.entries.get("_secure"))
        self.key = new_key()

    def clear(self) -> None:
        self.renew()
        self.entries.clear()
        self.is_cleared = True

    def save(self) -> None:
        if self.entries.get("_forget"):
            self.abandon()
            return
        self.turn.take()
        is_new = self.key != self.given_key
        if is_new:
            self.end_given()
        if is_new and not self.is_named and self.entries.keys() <= BOOKKEEPING:
            self.withhold_cookie()
            return
        pickled, limit = dumps(dict(self.entries)), self.connection.idle_limit
        is_stale = time.time() - self.used_at > (limit / 10 if limit else NOTE_USE_EVERY)
        if is_new or is_stale or pickled != self.stored:
            self.write(pickled, is_new)
        elif self.cookie_name in (response._cookies or ()) or self.lifetime():
            self.send_cookie()

    def write(self, pickled: bytes, is_new: bool) -> None:
        login, name, now = self.login(), digest(self.key), time.time()
        until = now + max(KEPT_FOR, login.expiration if login else 0)
        data = pickle.dumps((now, request.remote_addr, pickled))
        note = self.connection.store.write(name, None if is_new else self.note, data, until)
        if note is None:  # it ended while this request had given up its turn
            self.withhold_cookie()
            return
        if not isinstance(self.connection.store, Folder | InCookie):
            self.connection.folder.add_lock(name, until)
        self.note = note
        self.send_cookie()

    def abandon(self) -> None:
        """Stores nothing, but a session that was cleared stays ended."""
        self.withhold_cookie()
        if self.is_cleared:
            self.turn.take()
            self.end_given()

    def leave_database(self, ending: str) -> None:
        """Its own fixture has finished, and an open transaction would reach the next request."""
        if isinstance(self.connection.store, SessionTable):
            self.connection.store.db.recycle_connection_in_pool_or_close(ending)

    def end_given(self) -> None:
        if self.stored is not None:
            self.connection.store.delete(digest(self.given_key), self.note)
            with suppress(OSError):  # Windows keeps an open file; the sweep will take it
                self.turn.path.unlink()
            response.delete_cookie(self.cookie_name, path="/")

    def lifetime(self) -> Any:
        """A new login's cookie gets its lifetime with the next request, as it did on web2py."""
        login = self.key == self.given_key and self.login()
        remembered = login and getattr(login, "remember_me", None) and login.expiration
        return self.cookie_expires or remembered or self.connection.cookie_expires

    def send_cookie(self) -> None:
        response.set_cookie(self.cookie_name, f"{self.key}.{self.note}".rstrip("."), path="/")
        cookie, entries = response._cookies[self.cookie_name], self.entries
        if cookie["max-age"] == -1:  # the key before this one has ended
            cookie["max-age"] = cookie["expires"] = ""
        same_site, expires = entries.get("_same_site"), self.lifetime()
        cookie["samesite"] = (self.connection.same_site if same_site is None else same_site) or ""
        cookie["httponly"] = bool(entries.get("httponly_cookies", True))
        cookie["secure"] = bool(cookie["secure"] or self.secure or entries.get("_secure"))
        if isinstance(expires, datetime):
            expires = expires.strftime("%a, %d %b %Y %H:%M:%S GMT")
        cookie["expires"] = expires or cookie["expires"]

    def withhold_cookie(self) -> None:
        """Takes back a cookie that the app has prepared, unless it is there to end the session."""
        cookies = response._cookies or {}
        if self.cookie_name in cookies and cookies[self.cookie_name]["max-age"] != -1:
            del cookies[self.cookie_name]


class EntryPickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, lazyT):
            return str, (str(value),)
        if isinstance(value, TAGGER):
            return XML, (value.xml(),)
        # A row refers to its database, which pyDAL can pickle only if it is of no subclass.
        return DAL_pickler(value) if isinstance(value, DAL) else NotImplemented


def dumps(entries: dict[Any, Any]) -> bytes:
    buffer = io.BytesIO()
    EntryPickler(buffer).dump(entries)
    return buffer.getvalue()


def new_key() -> str:
    return secrets.token_urlsafe(32)


def digest(key: str) -> str:
    return hashlib.sha256(key.encode()).hexdigest()
