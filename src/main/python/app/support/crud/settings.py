"""Defaults for the functions in crud.py. What an action changes holds for its request only."""

from collections.abc import Callable
from typing import Any

from py4web import redirect

from ... import common
from ..auth.settings import RequestScoped

CRUD_DEFAULTS = {
    "controller": "default",
    "update_deletable": True,
    "detect_record_change": True,
    "label_separator": ": ",
}


class CallbacksByTable(dict[str, Any]):
    """`callbacks.person` is the list of functions for the table person."""

    def __getattr__(self, table: str) -> Any:
        return self.setdefault(table, [])

    def __setattr__(self, table: str, callbacks: Any) -> None:
        self[table] = callbacks

    def __copy__(self) -> "CallbacksByTable":
        return CallbacksByTable({k: [*v] if isinstance(v, list) else v for k, v in self.items()})


class CrudSettings(RequestScoped):
    def __getattr__(self, name: str) -> Any:
        if name.endswith(("_onvalidation", "_onaccept", "_ondelete")):
            return self._values().setdefault(name, CallbacksByTable())
        return self._values().get(name, CRUD_DEFAULTS.get(name))


class CrudMessages(RequestScoped):
    def __getattr__(self, name: str) -> Any:
        """Any other message is its own name, in words: record_created is "Record Created"."""
        texts = {"submit_button": "Submit", "delete_label": "Check to delete"}
        text = self._values().get(name, texts.get(name) or name.replace("_", " ").title())
        return common.T(text) if text and isinstance(text, str) else text


crud_settings = CrudSettings()
crud_messages = CrudMessages()


def permission_guard(auth: Any) -> Callable[[str, str, Any], None]:
    """Lets through only those whose groups have the operation's permission, if there is an auth."""

    def guard(operation: str, tablename: str, record_id: Any) -> None:
        if auth and not auth.has_permission(operation, tablename, record_id):
            redirect(auth.settings.on_failed_authorization)

    return guard


def event_logger(auth: Any) -> Callable[[str, Any], None]:
    """Notes each stored form among the events of the auth, if there is one."""

    def log(description: str, values: Any) -> None:
        if auth:
            auth.log_event(description, values, origin="crud")

    return log
