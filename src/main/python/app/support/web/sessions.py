"""A session that holds any Python value, of any size, and notices changes made in place."""

import contextlib
import io
import pickle
import uuid
from pathlib import Path
from typing import Any

import py4web
from pydal.base import DAL, DAL_pickler

FOLDER = Path(__file__).resolve().parents[2] / "sessions"


class RowPickler(pickle.Pickler):
    """A row refers to its database, which pyDAL can pickle only if it is of no subclass."""

    def reducer_override(self, value: Any) -> Any:
        return DAL_pickler(value) if isinstance(value, DAL) else NotImplemented


class Session(py4web.Session):
    """The signed cookie keeps the login and names a file, which keeps the app's own values."""

    IN_COOKIE = frozenset({"uuid", "timestamp", "secure", "cookie_name", "auth", "user"})

    def load(self) -> None:
        # py4web looks for a token in a JSON body, and fails if that is a list.
        with contextlib.suppress(AttributeError):
            super().load()

    def stored_file(self) -> Path:
        return FOLDER / uuid.UUID(self.local.data.setdefault("uuid", str(uuid.uuid4()))).hex

    def on_request(self, context: dict[str, Any]) -> None:
        super().on_request(context)
        self.local.changed = "uuid" not in self.local.data
        file = self.stored_file()
        self.local.stored = file.read_bytes() if file.exists() else pickle.dumps({})
        self.local.data.update(pickle.loads(self.local.stored))

    def on_success(self, context: dict[str, Any]) -> None:
        data = self.local.data
        own = [key for key in data if key not in self.IN_COOKIE and not str(key).startswith("_")]
        buffer = io.BytesIO()
        RowPickler(buffer).dump({key: data.pop(key) for key in own})
        values = buffer.getvalue()
        if values != self.local.stored or (own and not self.stored_file().exists()):
            FOLDER.mkdir(mode=0o700, exist_ok=True)
            draft = FOLDER / f"{uuid.uuid4().hex}.new"
            draft.write_bytes(values)
            draft.replace(self.stored_file())
            self.local.changed = True
        super().on_success(context)
