"""Databases that the app opens during a request, and that end with it."""

from typing import Any

from py4web import request
from py4web.core import ICECUBE, Fixture
from threadsafevariable import ThreadSafeVariable

from .database import DAL


class RequestDAL(DAL):
    """The `connections` fixture commits and closes it."""

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        if self._uri:
            request.environ.setdefault("app.connections", []).append(self)


class Connections(Fixture):
    def on_request(self, context: dict[str, Any]) -> None:
        # Forgets the fields that this thread's earlier requests made.
        ThreadSafeVariable.restore(ICECUBE)

    def on_success(self, context: dict[str, Any]) -> None:
        for db in request.environ.pop("app.connections", []):
            db.commit()
            db.close()

    def on_error(self, context: dict[str, Any]) -> None:
        for db in request.environ.pop("app.connections", []):
            db.rollback()
            db.close()


connections = Connections()


class NoDatabase(DAL):
    """Stands for one that the request will open, and that `connections` will close."""

    def __init__(self) -> None:
        super().__init__(None)

    def on_request(self, context: dict[str, Any]) -> None:
        """There is no connection yet."""

    on_success = on_error = on_request
