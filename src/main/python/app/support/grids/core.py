"""A Grid that reaches only the rows of its query, and lets only logged-in users write."""

import logging
from typing import Any

from py4web import HTTP, redirect, request, response
from py4web.core import bottle
from py4web.utils import grid as stock
from pydal.objects import Field, FieldVirtual, Row, Set

from ... import common
from ..forms.core import Form, form_options
from ..forms.drawing import is_id
from ..forms.fields import as_list
from ..forms.html_forms import HtmlForm
from ..forms.uploads import download_file
from ..html.helpers import INPUT, Element
from ..storage import Storage
from ..web.routing import url_args
from ..web.signing import login_key
from .addresses import GridAddresses
from .export import send_export
from .markup import GridMarkup
from .options import GridOptions
from .search import keyword_query


class Grid(Element, stock.Grid):
    """Takes py4web's arguments named here, and those of `GridOptions`.

    A sub-page that the grid does not offer, or one for a row outside its query, shows the list.
    """

    create_form: Any = None
    update_form: Any = None
    view_form: Any = None
    search_form: Any = None

    def __init__(
        self,
        query: Any,
        columns: Any = None,
        *,
        field_id: Any = None,
        left: Any = None,
        headings: Any = None,
        orderby: Any = None,
        groupby: Any = None,
        rows_per_page: int | None = 20,
        create: Any = True,
        details: Any = True,
        editable: Any = True,
        deletable: Any = True,
        validation: Any = None,
        include_action_button_text: bool = True,
        formstyle: Any = None,
        url_parts: list[str] | None = None,
        **options: Any,
    ) -> None:
        self.options = GridOptions(**options)
        self.url_parts = url_args() if url_parts is None else url_parts
        may_write = not groupby and bool(login_key() or not self.options.user_signature)
        Element.__init__(self)
        stock.Grid.__init__(
            self,
            query.query if isinstance(query, Set) else query,
            columns=columns,
            field_id=field_id,
            left=left,
            headings=headings,
            orderby=orderby,
            groupby=groupby,
            rows_per_page=rows_per_page,
            create=may_write and bool(create),
            details=not groupby and details,
            editable=may_write and editable,
            deletable=may_write and deletable,
            validation=validation,
            include_action_button_text=include_action_button_text,
            formstyle=formstyle,
            T=common.T,
        )

    def process(self) -> None:
        options = self.options
        self.dbset = self.db(self.rows_query(), ignore_common_filters=options.ignore_common_filters)
        self.choose_fields()
        self.addresses = GridAddresses(
            self.url_parts, options.args, self.tablename, options.form_name, options.user_signature
        )
        self.markup = GridMarkup(self)
        page, target = self.addresses.page, self.addresses.target
        if page == "download":
            self.send_file(target[0])
        elif page == "new" and target == [self.tablename] and self.is_creatable():
            self.mode = "new"
            self.create_form = self.open_form(options.createargs, on_success=options.oncreate)
        elif page in ("view", "edit", "delete") and target[0] == self.tablename:
            self.open_record(page, target[1])
        if not self.mode:
            self.mode = "select"
            self.select_rows()
            self.addresses.remember_list()
        content = self.markup.form_page() if self.form else self.markup.list_page()
        self.attributes.update(content.attributes)
        for child in content.children:
            self.append(child)

    def rows_query(self) -> Any:
        """The query, unless it concerns none of the columns and a record of theirs is asked for.

        An action may hand one grid another query for its record pages, to prepare what they show.
        """
        named = {field.tablename for field in self.param.columns or ()}
        asked = self.url_parts[-3:-1]
        if asked[:1] == ["view"] and named == {asked[-1]} and asked[-1] not in self.query_tables():
            self.query = self.db._adapter.id_query(self.db[asked[-1]])
        return self.query

    def query_tables(self) -> dict[str, Any]:
        tables = {}
        for part in (self.query, *as_list(self.param.left)):
            tables.update(self.db._adapter.tables(part))
        return tables

    def choose_fields(self) -> None:
        tables = self.query_tables()
        self.tables = list(tables.values())
        fields = [field for field in self.param.columns or () if field.tablename in tables]
        if not self.param.columns:
            fields = [f for table in self.tables for f in (*table, *table._virtual_fields)]
        stored = [f for f in fields if f.type != "blob" or self.options.showblobs]
        self.listed_fields = [field for field in stored if field.readable and field.listable]
        key = self.param.field_id or next(iter(as_list(self.param.groupby)), self.tables[0]._id)
        while not isinstance(key, Field):
            key = key.first
        self.param.field_id, self.table = key, key.table
        self.tablename: str = key.tablename
        needed = {str(f): f for f in (*stored, key) if not isinstance(f, FieldVirtual)}
        self.needed_fields = list(needed.values())

    def readable_fields(self) -> list[Any]:
        return [field for table in self.tables for field in table if field.readable]

    def first_row(self, condition: Any) -> Row | None:
        """A row of the grid's query, in the shape that the list gives to callbacks."""
        found = self.dbset(condition)
        return found.select(*self.needed_fields, left=self.param.left, limitby=(0, 1)).first()

    def open_record(self, page: str, record_id: str) -> None:
        key = self.param.field_id
        malformed = key.type == "id" and not is_id(record_id)
        row = None if malformed else self.first_row(key == record_id)
        allowed = {"view": self.is_readable, "edit": self.is_editable, "delete": self.is_deletable}
        if not allowed[page](row):
            return
        self.record_id, self.row = record_id, row
        everywhere = self.db(key == record_id, ignore_common_filters=True)
        self.record = everywhere.select(limitby=(0, 1)).first()
        self.mode = "details" if page == "view" else page
        if page == "view":
            if self.options.represent_none is not None:
                empty = [name for name in self.table.fields if self.record[name] is None]
                self.record.update(dict.fromkeys(empty, self.options.represent_none))
            self.view_form = self.open_form(self.options.viewargs, readonly=True)
        elif page == "edit":
            self.update_form = self.open_form(
                self.options.editargs,
                deletable=bool(self.is_deletable(row)),
                on_success=self.options.onupdate,
            )
        else:
            self.delete_if_confirmed()

    def open_form(self, own_arguments: Any, **arguments: Any) -> Form:
        arguments |= {
            "show_id": True,
            "ignore_rw": self.options.ignore_rw,
            "formstyle": self.param.formstyle,
            "download_url": self.download_url(),
            "form_name": self.options.form_name or "web2py_grid",
            "validation": self.param.validation,
            "on_failure": self.options.onfailure,
            "_class": "web2py_form",
        }
        arguments |= form_options({**self.options.formargs, **own_arguments})
        form = Form(self.table, self.record, **arguments)
        if form.accepted:
            redirect(self.addresses.url())
        self.form = form
        return form

    def delete_if_confirmed(self) -> None:
        """The button's script sends a signed POST. Any other request gets a question first."""
        if not self.addresses.is_signed_deletion():
            button = INPUT(_type="submit", _value=self.T("Delete"), _class="btn btn-danger")
            question = self.T("Are you sure you want to delete this object?")
            self.form = HtmlForm(question, " ", button, form_name="delete", quiet=True)
            if not self.form.accepted:
                return
        if self.options.ondelete:
            self.options.ondelete(self.table, self.record_id)
        self.db(self.param.field_id == self.record_id).delete()
        if self.form or request.headers.get("X-Requested-With") != "XMLHttpRequest":
            redirect(self.addresses.url())
        if self.options.client_side_delete:
            here = request.headers.get("web2py-component-location") or self.addresses.url()
            raise HTTP(200, headers={"web2py-redirect-location": here})
        raise HTTP(200)

    def download_url(self) -> Any:
        if self.options.upload == "<default>":
            return lambda name: self.addresses.url("download", name)
        return self.options.upload

    def send_file(self, name: str) -> None:
        uploads = [f for table in self.tables for f in table if f.type == "upload"]
        if self.options.upload == "<default>" and any(self.first_row(f == name) for f in uploads):
            sent = download_file(self.db)
            if not isinstance(sent, bottle.HTTPResponse):
                sent = bottle.HTTPResponse(sent, headers=dict(response.headers))
            raise sent

    def search_fields(self) -> list[Any]:
        return [field for field in self.readable_fields() if field.searchable]

    def ordering(self) -> Any:
        """The visitor's order or the grid's, and then the key, so that pages never overlap."""
        order, key = self.addresses.value("order"), self.param.field_id
        orderby = as_list(self.param.orderby or None)
        for field in self.readable_fields() if self.options.sortable else ():
            if str(field) == order.removeprefix("~"):
                orderby = [~field if order.startswith("~") else field]
        if any(isinstance(term, str) for term in orderby):
            return self.param.orderby
        # Some databases refuse a column that is named twice.
        named = any(str(term).count(key.sqlsafe) or str(term) == str(key) for term in orderby)
        return orderby if named else [*orderby, key]

    def select(self, fields: list[Any], limitby: tuple[int, int] | None = None) -> Any:
        joins = {"left": self.param.left, "groupby": self.param.groupby}
        return self.dbset.select(*fields, orderby=self.ordering(), limitby=limitby, **joins)

    def count(self) -> int:
        known = self.options.cache_count
        if callable(known) or isinstance(known, int):
            return int(known(self.dbset, Storage(request.params)) if callable(known) else known)
        if self.param.groupby:
            return len(self.select([self.param.field_id]))
        if self.param.left:
            return int(self.dbset.select("count(*)", left=self.param.left).first()["count(*)"])
        return int(self.dbset.count())

    def select_rows(self) -> None:
        keywords, search = self.addresses.value("keywords"), self.options.searchable
        try:
            if keywords and search:
                build = search if callable(search) else keyword_query
                self.dbset = self.dbset(build(self.search_fields(), keywords))
            self.total_number_of_rows = self.count()
        except Exception:  # both the keywords and the address come from the visitor
            logging.getLogger(__name__).exception("The grid of %s failed", self.tablename)
            self.search_query_error = self.T("Invalid query")
            return
        if self.addresses.value("_export_type"):
            send_export(self, self.addresses.value("_export_type"))
        size = self.param.rows_per_page or self.total_number_of_rows or 1
        self.number_of_pages = -(-self.total_number_of_rows // size)
        asked = stock.safe_int(self.addresses.value("page"), 1)
        self.current_page_number = page = max(1, min(asked, self.number_of_pages))
        self.rows = self.select(self.needed_fields, ((page - 1) * size, page * size))

    def render(self) -> Any:
        return self
