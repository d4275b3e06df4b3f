"""Selected rows as HTML tables."""

import inspect
import re
from collections.abc import Callable, Iterable
from typing import Any

from pydal.objects import Field, FieldVirtual, Row, Rows

from ... import common
from .ajax_links import AjaxLink
from .helpers import COL, COLGROUP, STYLE, TABLE, TBODY, TD, TH, THEAD, TR, A

ROW_CLASSES = ("w2p_odd odd", "w2p_even even")
QUOTED_COLUMN = re.compile(r'^"(\w+)"\."(\w+)"$')
STRIPES = """
tbody .w2p_odd {background: #dfd} tbody .w2p_even {background: #efe}
tbody tr.rowselected {background: #fdd} tbody td.colselected {background: #fdd}
tbody tr:hover {background: #ddf}
"""


def represent(field: Any, value: Any, row: Row) -> Any:
    """Applies a field's `represent`, which may or may not take the row."""
    if not callable(field.represent):
        return str(value)
    try:
        inspect.signature(field.represent).bind(value, row)
    except (TypeError, ValueError):
        return field.represent(value)
    return field.represent(value, row)


def shorten(text: str, length: int | None) -> str:
    return text if length is None or len(text) <= length else text[: length - 3] + "..."


def cell_content(field: Any, value: Any, row: Row, truncate: int | None = 16) -> Any:
    content = shown_content(field, value, row, truncate)
    return "" if content is None else content


def shown_content(field: Any, value: Any, row: Row, truncate: int | None) -> Any:
    if not isinstance(field, Field):
        return value
    if field.represent:
        return represent(field, value, row)
    if field.type in ("string", "text"):
        text = field.formatter(value)
        return None if text is None else shorten(str(text), truncate)
    if field.type == "upload":
        return common.T("file") if value else ""
    if str(field.type).startswith("list:"):
        return ", ".join(map(str, value or []))
    return "DATA" if field.type == "blob" and value else value


def selected_columns(rows: Rows) -> dict[str, Any]:
    """The field or expression of each column, by the name under which a row holds its value."""
    names = [QUOTED_COLUMN.sub(r"\1.\2", name).split(" AS ")[-1] for name in rows.colnames]
    return dict(zip(names, rows.colnames_fields, strict=True))


def plain_table(rows: Rows) -> Any:
    """The table that stands for rows printed as they are."""
    if not rows:
        return TABLE()
    columns = selected_columns(rows)
    body = TBODY()
    for index, row in enumerate(rows):
        cells = [TD(cell_content(field, row[name], row)) for name, field in columns.items()]
        body.append(TR(*cells, _class=ROW_CLASSES[index % 2]))
    return TABLE(THEAD(TR(*map(TH, columns))), body)


class TableColumn:
    """A column of `rows_table`, described by its heading or by a dict of label and looks."""

    def __init__(self, heading: Any, content: Callable[[Row, int], Any]) -> None:
        looks = heading if isinstance(heading, dict) else {"label": heading}
        self.content = content
        self.heading = TH(
            looks["label"], _width=looks.get("width") or None, _class=looks.get("class") or None
        )
        classes = [looks.get("class"), looks.get("selected") and "colselected"]
        self.classes = " ".join(filter(None, classes)) or None

    def cell(self, row: Row, index: int) -> Any:
        return TD(self.content(row, index), _class=self.classes)


def heading_of(name: str, field: Any, headers: Any) -> Any:
    if isinstance(headers, dict) and name in headers:
        return headers[name]
    if isinstance(field, (Field, FieldVirtual)):
        if headers == "labels":
            return field.label
        if headers == "fieldname:capitalize":
            return field.name.replace("_", " ").title()
    return name


def linked_content(field: Any, value: Any, content: Any, linkto: Any, upload: Any) -> Any:
    """Links an id or a reference to its record's page, and an upload to its file."""
    kind, _, referenced = str(field.type).partition(" ")
    if upload and value and kind == "upload" and not field.represent:
        return A(content, _href=f"{upload}/{value}")
    if not linkto or kind not in ("id", "reference"):
        return content
    table = referenced or field.tablename
    if callable(linkto):
        return A(content, _href=linkto(value, "reference" if referenced else "table", table))
    return A(content, _href=f"{linkto}/{table}/{value}")


def rows_table(
    rows: Rows | None,
    linkto: Any = None,
    upload: Any = None,
    orderby: Any = None,
    query: str = "",
    headers: Any = "names",
    truncate: int | None = 16,
    columns: Iterable[Any] | None = None,
    th_link: str = "",
    extracolumns: Iterable[dict[str, Any]] | None = None,
    selectid: int | None = None,
    renderstyle: bool = False,
    cid: str | None = None,
    colgroup: bool = False,
    **attributes: Any,
) -> Any:
    """A table of rows.

    `headers` is a dict by column name, "labels", "fieldname:capitalize", or None for no headings.
    """
    table = TABLE(**attributes)
    if not rows:
        return table
    selected = selected_columns(rows)

    def column(name: str) -> TableColumn:
        tablename, _, fieldname = name.partition(".")
        field = selected[name] if name in selected else rows.db[tablename][fieldname]
        heading = heading_of(name, field, headers)
        length = truncate
        if isinstance(heading, dict):
            length = heading["truncate"] if isinstance(heading.get("truncate"), int) else truncate
        elif orderby:
            address = f"{th_link}?orderby={name}" + (query and f"&query={query}")
            heading = AjaxLink(heading, _href=address, cid=cid)

        def content(row: Row, _index: int) -> Any:
            text = cell_content(field, row[name], row, length)
            return linked_content(field, row[name], text, linkto, upload)

        return TableColumn(heading, content)

    names = [str(name).split(" AS ")[-1] for name in columns or selected]
    shown = [*map(column, names)]
    shown += [TableColumn(extra, extra["content"]) for extra in extracolumns or ()]
    if colgroup:
        ids = [name.replace(".", "-") for name in names] + [None] * (len(shown) - len(names))
        table.append(COLGROUP([COL(_id=key, data={"column": n}) for n, key in enumerate(ids, 1)]))
    if headers is not None:
        table.append(THEAD(TR(*[each.heading for each in shown])))
    body = TBODY()
    for index, row in enumerate(rows):
        mark = " rowselected" if selectid is not None and row.get("id") == selectid else ""
        cells = [each.cell(row, index) for each in shown]
        body.append(TR(*cells, _class=ROW_CLASSES[index % 2] + mark))
    if renderstyle:
        table.children.append(STYLE(STRIPES))
    table.append(body)
    return table


class SQLTABLE(TABLE):
    """`rows_table` as a class, for code that extends it or passes it on."""

    def __init__(self, sqlrows: Rows | None, *args: Any, **options: Any) -> None:
        drawn = rows_table(sqlrows, *args, **options)
        TABLE.__init__(self, **drawn.attributes)
        self.sqlrows, self.children = sqlrows, drawn.children
