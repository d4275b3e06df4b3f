"""The databases that no action lists: those opened during a request, or kept in an object."""

from typing import Any

from py4web import request
from py4web.core import ICECUBE, Fixture
from pydal._globals import THREAD_LOCAL
from threadsafevariable import ThreadSafeVariable

from .database import DAL


class RequestDAL(DAL):
    """The `connections` fixture commits and closes it."""

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        if self._uri:
            request.environ.setdefault("app.connections", []).append(self)


class Connections(Fixture):
    shared_by_requests = True

    def __init__(self) -> None:
        self.lasting: list[DAL] = []

    def adopt_open_databases(self) -> None:
        """Takes over all that the app has opened while it loaded."""
        groups = getattr(THREAD_LOCAL, "_pydal_db_instances_", {}).values()
        self.lasting = [db for group in groups for db in group if isinstance(db, DAL) and db._uri]
        for db in self.lasting:
            db.commit()

    def on_request(self, context: dict[str, Any]) -> None:
        # Forgets the fields that this thread's earlier requests made.
        ThreadSafeVariable.restore(ICECUBE)

    def on_success(self, context: dict[str, Any]) -> None:
        self.end("commit")

    def on_error(self, context: dict[str, Any]) -> None:
        self.end("rollback")

    def end(self, action: str) -> None:
        for db in self.lasting:
            db.recycle_connection_in_pool_or_close(action)
        for db in request.environ.pop("app.connections", []):
            getattr(db, action)()
            db.close()


connections = Connections()


class NoDatabase(DAL):
    """Stands for one that the request will open, and that `connections` will close."""

    def __init__(self) -> None:
        super().__init__(None)

    def on_request(self, context: dict[str, Any]) -> None:
        """There is no connection yet."""

    on_success = on_error = on_request
