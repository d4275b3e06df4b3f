"""Sends a grid's rows as a file."""

import csv
import io
import re
from typing import Any

from py4web import HTTP
from py4web.core import dumps
from pydal.helpers.methods import bar_encode
from pydal.objects import FieldVirtual, Rows

from ... import common
from ..html.helpers import DIV, TABLE, TR, A, Element, make_tag
from ..html.tables import represent


class Exporter:
    """The base of a format. `rows.colnames` names the columns that may be given out."""

    label = None
    file_ext = "txt"
    content_type = "text/plain"
    uses_represent = True

    def __init__(self, rows: Rows) -> None:
        self.rows = rows

    def represented(self) -> list[list[Any]]:
        fields = self.rows.fields
        return [[self.text(field, row[str(field)], row) for field in fields] for row in self.rows]

    def table_rows(self) -> list[list[Any]]:
        return [[*map(str, self.rows.fields)], *self.represented()]

    def text(self, field: Any, value: Any, row: Any) -> Any:
        if self.uses_represent and field.represent:
            value = represent(field, value, row)
        if isinstance(value, list):
            return ", ".join(map(str, value)) if self.uses_represent else bar_encode(value)
        return "<NULL>" if value is None else value

    def records(self) -> list[dict[str, Any]]:
        """The stored values by field name; in a join, by table name first."""
        joined = len({field.tablename for field in self.rows.fields}) > 1
        records: list[dict[str, Any]] = [{} for _ in self.rows]
        for record, row in zip(records, self.rows, strict=True):
            for field in self.rows.fields:
                part = record.setdefault(field.tablename, {}) if joined else record
                part[field.name] = row[str(field)]
        return records


class CsvExporter(Exporter):
    file_ext, content_type, delimiter = "csv", "text/csv", ","

    def export(self) -> str:
        text = io.StringIO()
        csv.writer(text, delimiter=self.delimiter).writerows(self.table_rows())
        return text.getvalue()


class RawCsvExporter(CsvExporter):
    uses_represent = False


class TsvExporter(CsvExporter):
    file_ext, content_type, delimiter = "tsv", "text/tab-separated-values", "\t"


class RawTsvExporter(TsvExporter):
    uses_represent = False


class HtmlExporter(Exporter):
    file_ext, content_type = "html", "text/html"

    def export(self) -> str:
        table = TABLE(*map(TR, self.table_rows()))
        return f'<!doctype html>\n<meta charset="utf-8">\n{table.xml()}\n'


class JsonExporter(Exporter):
    file_ext, content_type = "json", "application/json"

    def export(self) -> str:
        return str(dumps(self.records(), sort_keys=False))


class XmlExporter(Exporter):
    file_ext, content_type = "xml", "text/xml"

    def export(self) -> str:
        return make_tag("rows", [self.tag("row", record) for record in self.records()]).xml()

    def tag(self, name: str, value: Any) -> Element:
        if isinstance(value, dict):
            return make_tag(name, [self.tag(key, part) for key, part in value.items()])
        return make_tag(name, str(value))


def export_formats(grid: Any) -> dict[str, tuple[Any, ...]]:
    formats = {
        "csv": (CsvExporter, "CSV"),
        "csv_with_hidden_cols": (RawCsvExporter, "CSV (hidden cols)"),
        "html": (HtmlExporter, "HTML"),
        "json": (JsonExporter, "JSON"),
        "tsv": (TsvExporter, "TSV (Spreadsheets)"),
        "tsv_with_hidden_cols": (RawTsvExporter, "TSV (Spreadsheets, hidden cols)"),
        "xml": (XmlExporter, "XML"),
        **(grid.options.exportclasses or {}),
    }
    return {
        name: tuple(choice) if isinstance(choice, (list, tuple)) else (choice, name)
        for name, choice in sorted(formats.items())
        if choice and grid.options.csv
    }


def export_menu(grid: Any, button_class: str) -> Element:
    menu = DIV(common.T("Export:"), _class="w2p_export_menu")
    for name, (_, label, *title) in export_formats(grid).items():
        url = grid.addresses.url(_export_type=name, _grid=grid.options.form_name or grid.tablename)
        menu.append(
            A(common.T(label), _href=url, _title=(title or [label])[0], _class=button_class)
        )
    return menu


def send_export(grid: Any, name: str) -> None:
    """Ends the request with the file, if the grid offers that format."""
    if name not in export_formats(grid):
        return
    fields = {str(field): field for field in grid.listed_fields}
    if name.endswith("with_hidden_cols") and not grid.param.groupby:
        fields |= {str(field): field for field in grid.readable_fields() if field.type != "blob"}
    needed = fields | {str(field): field for field in grid.needed_fields}
    rows = grid.select([field for field in needed.values() if not isinstance(field, FieldVirtual)])
    # A virtual field is missing where the columns that it needs were not selected.
    fields = {
        key: f for key, f in fields.items() if not rows or f.name in rows.records[0][f.tablename]
    }
    rows.fields = list(fields.values())
    rows.colnames = [f'"{f.tablename}"."{f.name}"' for f in rows.fields]  # as pyDAL's exports ask
    exporter = export_formats(grid)[name][0](rows)
    stem = re.sub(r"[^\w .-]", "_", grid.addresses.value("_export_filename"), flags=re.ASCII)
    headers = {
        "Content-Type": exporter.content_type,
        "Content-Disposition": f'attachment; filename="{stem or "rows"}.{exporter.file_ext}"',
    }
    raise HTTP(200, exporter.export(), headers=headers)
