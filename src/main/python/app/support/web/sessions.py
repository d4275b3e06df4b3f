"""A session that lives on the server, holds any Python value, and notices changes made in place."""

import weakref
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

import py4web
from py4web import request, response
from py4web.core import LocalUndefined

from ..storage import Storage
from .session_stores import Folder, InCookie, KeyValueStore, SessionTable
from .session_visits import Connection, Visit, digest

APP = Path(__file__).resolve().parents[2]
FOLDER = APP / "sessions"


def entry(name: str) -> Any:
    """Frees a name that py4web's class has, for the app's own value."""
    return property(lambda session: session.get(name))


class Session(py4web.Session):
    """Name it first in `action.uses`: the visitor's next request then waits for the commit.

    Its entries are attributes too, and a missing one reads as None.
    """

    shared_by_requests = True
    params, local, load, save = entry("params"), entry("local"), entry("load"), entry("save")

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        given, folder = self._session_params, Folder(FOLDER)
        store = KeyValueStore(given.storage) if given.storage is not None else folder
        idle_limit = given.expiration and int(given.expiration)
        given.connection = Connection(given.name, folder, store, given.same_site, idle_limit)

    @property
    def __prerequisites__(self) -> Any:
        return self._session_params.prerequisites

    def on_request(self, context: dict[str, Any]) -> None:
        visit = request.environ[f"app.session.{id(self)}"] = Visit(self._session_params.connection)
        # py4web skips the remaining fixtures if one of them redirects as it finishes.
        context["session turn"] = while_running = set[None]()
        weakref.finalize(while_running, lambda: visit.turn.release())

    def on_success(self, context: dict[str, Any]) -> None:
        try:
            self._visit.save()
        finally:
            self._visit.leave_database("commit")
            self._unlock()

    def on_error(self, context: dict[str, Any]) -> None:
        try:
            self._visit.leave_database("rollback")
            self._visit.abandon()
        finally:
            self._visit.leave_database("rollback")
            self._unlock()

    def is_valid(self) -> bool:
        """Whether a request uses it. A streamed answer can still read the entries."""
        with suppress(AttributeError, RuntimeError, TypeError):
            return f"app.session.{id(self)}" in request.environ
        return False

    @property
    def _visit(self) -> Visit:
        if not self.is_valid():
            raise LocalUndefined("The session needs a request, and its place in action.uses")
        visit: Visit = request.environ[f"app.session.{id(self)}"]
        return visit

    @property
    def _entries(self) -> Storage:
        return self._visit.entries if self.is_valid() else Storage()

    def connect(
        self,
        request: Any = None,
        response: Any = None,
        db: Any = None,
        tablename: str = "web2py_session",
        masterapp: str | None = None,
        migrate: Any = True,
        separate: Any = None,
        check_client: bool = False,
        cookie_key: Any = None,
        cookie_expires: Any = None,
        compression_level: Any = None,
    ) -> None:
        """Keeps sessions in a table, in the cookie, or with another app of this server.

        At start-up it holds for all requests, and during a request for that one.
        """
        given, owner = self._session_params, masterapp or APP.name
        is_own = owner == APP.name
        folder = Folder(FOLDER if is_own else APP.with_name(owner) / "sessions")
        store: Any = folder
        if cookie_key:
            store = InCookie(f"{given.secret if is_own else ''}{cookie_key}", folder)
        elif hasattr(type(db), "store_for"):
            store = db.store_for(owner)
        elif db is not None:
            store = SessionTable(db, f"{tablename}_{owner}", is_own and migrate)
        connection = replace(
            given.connection,
            cookie_name=given.name if is_own else given.name.format(app_name=owner),
            folder=folder,
            store=store,
            check_client=check_client,
            cookie_expires=cookie_expires,
        )
        if self.is_valid():
            self._visit.reconnect(connection)
        else:
            given.connection = connection

    def renew(self, clear_session: bool = False) -> None:
        """Moves to a new cookie. Every copy of the old one stops working."""
        if clear_session:
            self.clear()
        else:
            self._visit.renew()

    def clear(self) -> None:
        self._visit.clear()

    def forget(self, response: Any = None, unlock: bool = False) -> None:
        """Stores no change of this request. `unlock` lets the visitor's other requests run."""
        self._entries["_forget"] = True
        if unlock or response is not None:
            self._unlock()

    def _unlock(self, response: Any = None) -> None:
        if self.is_valid():
            self._visit.turn.release()

    def secure(self) -> None:
        self["_secure"] = True

    def samesite(self, mode: Any = "Lax") -> None:
        self["_same_site"] = mode

    def is_new(self) -> bool:
        is_new = not self._start_timestamp
        self.setdefault("_start_timestamp", datetime.now())
        return is_new

    def is_expired(self, seconds: int = 3600) -> bool:
        now, last = datetime.now(), self._last_timestamp
        if last and last + timedelta(seconds=seconds) <= now:
            return True
        self["_last_timestamp"] = now
        return False

    def get(self, key: Any, default: Any = None) -> Any:
        return self._entries.get(key, default)

    def keys(self) -> Any:
        return self._entries.keys()

    def items(self) -> Any:
        return self._entries.items()

    def has_key(self, key: Any) -> bool:
        return key in self

    def __getattr__(self, name: str) -> Any:
        """An entry, or a method of dictionaries such as `pop` and `update`."""
        if name.startswith("__") or name == "_session_params":
            raise AttributeError(name)
        return getattr(self._entries, name)

    def __setitem__(self, key: Any, value: Any) -> None:
        self._visit.entries[key] = value

    def __delitem__(self, key: Any) -> None:
        self._visit.entries.pop(key, None)

    __getitem__, __setattr__, __delattr__ = get, __setitem__, __delitem__

    def __contains__(self, key: Any) -> bool:
        return key in self._entries

    def __iter__(self) -> Iterator[Any]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __bool__(self) -> bool:
        return not self.is_valid() or bool(self._entries)

    def __copy__(self) -> Storage:
        return Storage(self._entries)

    def __reduce__(self) -> Any:
        return Storage, (dict(self._entries),)

    def __repr__(self) -> str:
        return repr(self._entries)


def session_id(session: Session) -> str:
    """A text that stands for this visitor until the session is renewed. It opens no session."""
    visit = session._visit
    visit.is_named = visit.entries is not None
    return digest(visit.key)


def session_cookie_name(session: Session) -> str:
    """The cookie's name. Attributes that the response's cookie of that name gets are sent too."""
    name = session._visit.cookie_name
    if name not in (response._cookies or ()):
        response.set_cookie(name, "")
    return name


def expire_session_cookie(session: Session, expires: Any) -> None:
    """Has the browser keep the cookie until a time, or for a number of seconds."""
    session._visit.cookie_expires = expires
