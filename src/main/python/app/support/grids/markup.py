"""Draws a grid's pages with the classes that the app's stylesheet knows."""

from functools import partial
from typing import Any

from py4web.utils.grid import Column
from pydal.objects import FieldVirtual, Row

from ... import common
from ..forms.uploads import upload_address
from ..html.helpers import (
    COL,
    COLGROUP,
    DIV,
    INPUT,
    LI,
    SPAN,
    TABLE,
    TBODY,
    TD,
    TH,
    THEAD,
    TR,
    UL,
    A,
    Element,
)
from ..html.tables import ROW_CLASSES, represent, shorten
from .addresses import page_link
from .export import export_menu
from .search import search_box

BUTTON_CLASS = "btn btn-default btn-secondary"
ICONS = {  # the names in web2py.css, and in Bootstrap
    "add": ("plus", "plus"),
    "back": ("arrowleft", "arrow-left"),
    "view": ("magnifier", "zoom-in"),
    "edit": ("pen", "pencil"),
    "delete": ("trash", "trash"),
}
JQUERY_UI = {
    "widget": "ui-widget",
    "header": "ui-widget-header",
    "cornertop": "ui-corner-top",
    "cornerbottom": "ui-corner-bottom",
    "button": "ui-button-text-icon-primary",
    "buttontext": "ui-button-text",
    "buttonadd": "ui-icon ui-icon-plusthick",
    "buttonback": "ui-icon ui-icon-arrowreturnthick-1-w",
    "buttonview": "ui-icon ui-icon-zoomin",
    "buttonedit": "ui-icon ui-icon-pencil",
    "buttondelete": "ui-icon ui-icon-trash",
}


def column_id(field: Any) -> str:
    return str(field).replace(".", "-")


def placed(columns: list[Column], added: list[Column], side: str) -> list[Column]:
    return added * (side in ("left", "both")) + columns + added * (side in ("right", "both"))


class GridMarkup:
    def __init__(self, grid: Any) -> None:
        self.grid, self.options, self.addresses = grid, grid.options, grid.addresses
        ui = self.options.ui
        self.ui = ui if isinstance(ui, dict) else JQUERY_UI if ui == "jquery-ui" else {}

    def classes(self, own: str, *parts: str) -> str:
        """A part that the theme leaves out still gets its space: apps search for the whole text."""
        return " ".join([own, *(self.ui.get(part, "") for part in parts)])

    def button(self, kind: str, text: str, url: str, **behaviour: Any) -> Element:
        own, bootstrap = ICONS[kind]
        icon = f"icon {own} icon-{bootstrap} glyphicon glyphicon-{bootstrap}"
        content: list[Any] = [SPAN(_class=self.ui.get(f"button{kind}", icon))]
        if self.grid.param.include_action_button_text:
            classes = self.ui.get("buttontext", "buttontext button")
            content += [" ", SPAN(common.T(text), _class=classes)]
        classes = self.ui.get("button", f"button {BUTTON_CLASS}")
        return page_link(content, _href=url, _title=common.T(text), _class=classes, **behaviour)

    def record_button(self, page: str, record_id: Any) -> Element:
        if page != "delete":
            url = self.addresses.url(page, self.grid.tablename, record_id)
            return self.button(page, page.title(), url)
        url = self.addresses.deletion_url(self.grid.tablename, record_id)
        noconfirm = self.options.noconfirm
        return self.button(page, "Delete", url, callback=url, delete="tr", noconfirm=noconfirm)

    def form_page(self) -> Element:
        grid = self.grid
        buttons: list[Any] = [self.button("back", "Back", self.addresses.url())]
        if grid.view_form and grid.is_editable(grid.row):
            buttons.append(self.record_button("edit", grid.record_id))
        if grid.update_form and grid.is_readable(grid.row):
            buttons.append(self.record_button("view", grid.record_id))
        for link in self.options.links or () if grid.view_form or grid.update_form else ():
            buttons.append((link["body"] if isinstance(link, dict) else link)(grid.record) or "")
        return DIV(
            DIV(buttons, _class=self.classes("form_header row_buttons", "header", "cornertop")),
            grid.form,
            DIV(_class=self.classes("form_footer row_buttons", "header", "cornerbottom")),
            _class=self.options._class,
        )

    def list_page(self) -> Element:
        grid = self.grid
        content = self.table() if grid.rows else DIV(common.T("No records found"))
        page = DIV(
            self.console(),
            DIV(content, _class="web2py_table"),
            _class=self.classes(self.options._class, "widget"),
        )
        if grid.rows and grid.number_of_pages > 1:
            classes = self.classes("web2py_paginator", "header", "cornerbottom")
            page.append(DIV(self.pager(), _class=classes))
        if grid.rows and self.options.csv:
            page.append(export_menu(grid, BUTTON_CLASS))
        return page

    def console(self) -> Element:
        grid, widget = self.grid, self.options.search_widget
        parts: list[Any] = [""] if self.options.searchable else []
        if grid.is_creatable():
            parts = [self.button("add", "Add Record", self.addresses.url("new", grid.tablename))]
        if isinstance(widget, dict):
            widget = widget[grid.tablename]
        if self.options.searchable and callable(widget):
            parts.append(widget(grid.search_fields(), self.addresses.url()))
        elif self.options.searchable:
            parts.append(search_box(grid, BUTTON_CLASS) if widget else "")
        count = grid.total_number_of_rows
        found = common.T("%(nrows)s records found", {"nrows": count}) if count else ""
        counter = DIV(grid.search_query_error or found, _class="web2py_counter")
        return DIV(*parts, counter, _class=self.classes("web2py_console", "header", "cornertop"))

    def columns(self) -> list[Column]:
        options, param = self.options, self.grid.param
        columns = [
            Column(self.heading(field, index), partial(self.cell, field), column_id(field))
            for index, field in enumerate(self.grid.listed_fields)
        ]
        if options.selectable:
            columns.insert(0, Column("", lambda row: options.selectable.box(row[param.field_id])))
        links = options.links or () if options.links_in_grid else ()
        headed = [Column(link["header"], link["body"]) for link in links if isinstance(link, dict)]
        columns = placed(columns, headed, options.links_placement)
        buttons = [link for link in links if not isinstance(link, dict)]
        if buttons or param.details or param.editable or param.deletable:
            last = Column("", partial(self.row_buttons, buttons), td_class_style="row_buttons")
            columns = placed(columns, [last], options.buttons_placement)
        return columns

    def heading(self, field: Any, index: int) -> Any:
        given, name = self.grid.param.headings, str(field)
        text = field.label or name
        if isinstance(given, dict):
            text = given.get(name, text)
        elif index < len(given):
            text = given[index]
        if not self.options.sortable or isinstance(field, FieldVirtual):
            return text
        order, (up, down) = self.addresses.value("order"), self.options.sorter_icons
        first = f"~{name}" if field.type in ("date", "datetime", "time") else name
        marker, wanted = {name: (up, f"~{name}"), f"~{name}": (down, name)}.get(order, ("", first))
        return page_link(text, marker, _href=self.addresses.url(order=wanted))

    def cell(self, field: Any, row: Row) -> Any:
        options = self.options
        own = row[field.tablename] if isinstance(row.get(field.tablename), Row) else row
        if isinstance(field, FieldVirtual) and field.name not in own:
            own = self.grid.db[field.tablename][row[self.grid.param.field_id]]
        value = self.represented(field, own[field.name], row, own)
        if isinstance(value, str):
            return shorten(value, options.maxtextlengths.get(str(field), options.maxtextlength))
        if not hasattr(value, "xml") and not field.represent:
            value = field.formatter(value)
        if value is None:
            return "" if options.represent_none is None else options.represent_none
        return value

    def represented(self, field: Any, value: Any, row: Row, own: Row) -> Any:
        if field.represent:
            try:
                return represent(field, value, row)
            except (KeyError, AttributeError):  # in a join, it may expect its own table's part
                if own is row:
                    return None
                return represent(field, value, own)
        if field.type == "boolean":
            return INPUT(_type="checkbox", _checked=bool(value), _disabled=True)
        if field.type == "upload" and (download_url := self.grid.download_url()):
            return A(common.T("file"), _href=upload_address(value, download_url)) if value else ""
        if str(field.type).startswith("list:"):
            return ", ".join(map(str, value or []))
        custom = getattr(field.type, "represent", None)
        return custom(value, row) if callable(custom) else value

    def row_buttons(self, links: list[Any], row: Row) -> list[Any]:
        grid = self.grid
        offered = {"view": grid.is_readable, "edit": grid.is_editable, "delete": grid.is_deletable}
        return [button for link in links if (button := link(row))] + [
            self.record_button(page, row[grid.param.field_id])
            for page, is_offered in offered.items()
            if is_offered(row)
        ]

    def table(self) -> Element:
        columns, body = self.columns(), TBODY()
        for index, row in enumerate(self.grid.rows):
            cells = [
                TD(c.represent(row), _class=c.td_class_style, _nowrap=bool(c.td_class_style))
                for c in columns
            ]
            classes = f"{ROW_CLASSES[index % 2]} with_id"
            body.append(TR(cells, _id=row[self.grid.param.field_id], _class=classes))
        group = COLGROUP([COL(_id=column.key) for column in columns])
        table = TABLE(group, THEAD(TR([TH(column.name) for column in columns])), body)
        box = DIV(table, _class="web2py_htmltable", _style="width:100%;overflow-x:auto")
        selection = self.options.selectable
        return selection.form(self.grid, box) if selection else box

    def pager(self) -> Element:
        current, previous, items = self.grid.current_page_number, 0, UL()
        for number in self.grid._iter_pages(current, self.grid.number_of_pages, 4, 4, 0, 0):
            if number > previous + 1:
                items.append(LI(A("…")))
            link = page_link(number, _href=self.addresses.url(page=number))
            items.append(LI(link, _class="current" if number == current else None))
            previous = number
        return items
