"""Pages for every table of a database, chosen by the address."""

from typing import Any

from py4web import HTTP

from ..data.versioning import archive
from ..html.helpers import DIV, TABLE, TR, A, Element
from ..html.tables import rows_table
from ..web.routing import url_args
from .core import Records, table_named
from .search import search_table
from .settings import CrudMessages, CrudSettings, crud_messages, crud_settings


class CrudPages(Records):
    def __call__(self) -> Any:
        """`tables`, `<create|select|search>/<table>` or `<read|update|delete>/<table>/<id>`."""
        operation, tablename, record_id = [*url_args(), None, None, None][:3]
        if operation == "tables":
            return self.tables()
        table = table_named(self.db, tablename)
        if operation == "create":
            return self.create(table)
        if operation == "select":
            return self.select(table, linkto=self.url(args="read"))
        if operation == "search":
            form, rows = self.search(table)
            return DIV(form, rows_table(rows))
        if operation not in ("read", "update", "delete"):
            raise HTTP(404)
        return getattr(self, str(operation))(table, record_id)

    def tables(self) -> Element:
        return TABLE([TR(A(n, _href=self.url(args=["select", n]))) for n in self.db.tables])

    def search(self, table: Any, **options: Any) -> Any:
        return search_table(table_named(self.db, table), **options)


def crud_page(db: Any) -> Any:
    return CrudPages(db, crud_settings, crud_messages)()


def table_index(db: Any) -> Element:
    return CrudPages(db, crud_settings, crud_messages).tables()


class Crud(CrudPages):
    """Has settings of its own, for an app that has several such objects or hands one around."""

    archive = staticmethod(archive)

    def __init__(self, environment: Any, db: Any = None, controller: str = "default") -> None:
        super().__init__(db or environment, CrudSettings(controller), CrudMessages())

    def has_permission(self, name: str, table: Any, record: Any = 0) -> bool:
        auth, record_id = self.settings.auth, getattr(record, "id", record)
        return not auth or bool(auth.has_permission(name, str(table), record_id))
