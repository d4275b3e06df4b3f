"""Defaults for Crud's forms. What an action changes holds for its request only."""

from collections.abc import Callable
from typing import Any

from py4web import redirect

from ... import common
from ..web.routing import current_function
from ..web.urls import link

EVENTS = (
    "create_onvalidation",
    "update_onvalidation",
    "delete_onvalidation",
    "create_onaccept",
    "update_onaccept",
    "delete_onaccept",
    "update_ondelete",
)
MESSAGES = {"submit_button": "Submit", "delete_label": "Check to delete"}
for done in ("created", "updated", "deleted"):
    MESSAGES[f"record_{done}"] = f"Record {done.title()}"
    MESSAGES[f"{done[:-1]}_log"] = f"Record %(id)s {done}"


class CallbacksByTable(dict[str, Any]):
    """`callbacks.person` is the list of functions for the table person."""

    def __getattr__(self, table: str) -> Any:
        if table.startswith("_"):
            raise AttributeError(table)
        return self.setdefault(table, [])

    def __setattr__(self, table: str, callbacks: Any) -> None:
        self[table] = callbacks

    def __missing__(self, table: str) -> Any:
        return self.setdefault(table, [])


class Values:
    """Its attributes are items too, and one that was never set reads as None."""

    private_to_requests = True

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return None

    def __getitem__(self, name: str) -> Any:
        return getattr(self, name)

    def __setitem__(self, name: str, value: Any) -> None:
        setattr(self, name, value)

    def update(self, *given: Any, **more: Any) -> None:
        for name, value in dict(*given, **more).items():
            self[name] = value


class CrudSettings(Values):
    def __init__(self, controller: str = "default") -> None:
        self.update({event: CallbacksByTable() for event in EVENTS}, controller=controller)
        self.update(update_deletable=True, detect_record_change=True, label_separator=": ")
        self.update(formstyle="table3cols", showid=False, keepvalues=False, hideerror=False)

    def __getattr__(self, name: str) -> Any:
        if name in ("download_url", "delete_next"):
            function = "download" if name == "download_url" else current_function()
            return link(self.controller, function)
        return super().__getattr__(name)


class CrudMessages(Values):
    """A text is translated when it is used."""

    def __getattr__(self, name: str) -> Any:
        return common.T(MESSAGES[name]) if name in MESSAGES else super().__getattr__(name)

    def translated(self, name: str) -> Any:
        return common.T(self[name]) if self[name] and type(self[name]) is str else self[name]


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
