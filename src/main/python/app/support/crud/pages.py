"""Pages for every table of a database, chosen by the address."""

from typing import Any

from py4web import HTTP

from ..forms.styles import form_style
from ..html.helpers import DIV, TABLE, TR, A, Element
from ..html.tables import rows_table
from ..web.routing import url_args
from .core import (
    create_form,
    crud_url,
    delete_and_redirect,
    read_form,
    select_rows,
    select_table,
    table_named,
    update_form,
)
from .search import search_table
from .settings import crud_messages, crud_settings, event_logger, permission_guard


def table_index(db: Any) -> Element:
    return TABLE([TR(A(name, _href=crud_url(args=["select", name]))) for name in db.tables])


def crud_page(db: Any) -> Any:
    """Serves `tables`, `<create|select|search>/<table>` and `<read|update|delete>/<table>/<id>`."""
    operation, tablename, record_id = [*url_args(), None, None, None][:3]
    if operation == "tables":
        return table_index(db)
    table = table_named(db, tablename)
    if operation == "create":
        return create_form(table)
    if operation == "select":
        return select_table(table, linkto=crud_url(args="read"))
    if operation == "search":
        form, rows = search_table(table)
        return DIV(form, rows_table(rows))
    for_record: dict[Any, Any] = {
        "read": read_form,
        "update": update_form,
        "delete": delete_and_redirect,
    }
    if operation not in for_record:
        raise HTTP(404)
    return for_record[operation](table, record_id)


class ObjectSettings:
    """Passes what is set through a Crud object on to `crud_settings`, in the form it needs."""

    def __getattr__(self, name: str) -> Any:
        return getattr(crud_settings, name)

    def __setattr__(self, name: str, value: Any) -> None:
        if name.endswith("captcha") and value:
            raise HTTP(501, "Crud's captcha is not supported")
        if name == "auth":
            crud_settings.guard = permission_guard(value)
        elif name == "logger":
            crud_settings.log = event_logger(value)
        setattr(crud_settings, name, form_style(value) if name == "formstyle" else value)


class Crud:
    """The same functions as methods, for code that hands them around as one object."""

    settings, messages = ObjectSettings(), crud_messages

    def __init__(self, environment: Any, db: Any = None, controller: str | None = None) -> None:
        self.db = db or environment
        if controller:
            crud_settings.controller = controller

    def __call__(self) -> Any:
        return crud_page(self.db)

    def create(self, table: Any, *args: Any, **options: Any) -> Any:
        return create_form(table_named(self.db, table), *args, **options)

    def read(self, table: Any, record: Any) -> Any:
        return read_form(table_named(self.db, table), record)

    def update(self, table: Any, *args: Any, **options: Any) -> Any:
        return update_form(table_named(self.db, table), *args, **options)

    def delete(self, table: Any, *args: Any, **options: Any) -> None:
        delete_and_redirect(table_named(self.db, table), *args, **options)

    def rows(self, table: Any, *args: Any, **options: Any) -> Any:
        return select_rows(table_named(self.db, table), *args, **options)

    def select(self, table: Any, *args: Any, **options: Any) -> Any:
        return select_table(table_named(self.db, table), *args, **options)

    def search(self, table: Any, **options: Any) -> Any:
        return search_table(table, **options)
