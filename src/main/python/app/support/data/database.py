"""The app's databases."""

import re
from copy import deepcopy
from itertools import product
from typing import Any, ClassVar

import py4web
from pydal import objects
from pydal.objects import Field, Table, get_default_validator
from pydal.validators import Validator

from ... import settings
from ..html.tables import plain_table, represent
from .fields import keep_attributes_on

UNCHECKED = Validator()
# Three weeks: the drivers have no common way to say never.
NO_TIMEOUTS = dict.fromkeys(("read_timeout", "write_timeout"), 21 * 24 * 3600)


class Rows(objects.Rows):
    def export_to_csv_file(self, *args: Any, **options: Any) -> None:
        """pyDAL reads a blob as text where it can, and then cannot encode it."""
        blobs = [field for field in self.colnames_fields if getattr(field, "type", "") == "blob"]
        rows = object.__new__(objects.Rows)
        vars(rows).update(vars(self))
        rows.records = deepcopy(self.records) if blobs else self.records
        for record, field in product(rows.records, blobs):
            values = record.get(field.tablename) or record
            if isinstance(values.get(field.name), str):
                values[field.name] = values[field.name].encode()
        rows.export_to_csv_file(*args, **options)


class DAL(py4web.DAL):
    """Lives in the app's folder. Printed rows become a table; pyDAL would print them unescaped."""

    Rows = Rows
    representers: ClassVar[dict[str, Any]] = {"rows_xml": plain_table, "rows_render": represent}

    def __init__(self, *args: Any, **options: Any) -> None:
        if len(args) < 3:
            options["folder"] = options.get("folder") or settings.DB_FOLDER
        if len(args) < 11 and has_timeouts(args[0] if args else options.get("uri")):
            options["driver_args"] = {**NO_TIMEOUTS, **(options.get("driver_args") or {})}
        super().__init__(*args, **options)

    def on_request(self, context: dict[str, Any]) -> None:
        self._aliased_tables.__dict__.clear()  # pyDAL keeps them for the thread
        super().on_request(context)

    def __deepcopy__(self, memo: Any) -> "DAL":
        return self  # `Rows.render` copies rows, which refer to their database

    def lazy_define_table(self, tablename: str, *parts: Any, **options: Any) -> Any:
        for part in parts:
            for field in part if isinstance(part, Table) else [part]:
                keep_attributes_on(field)
                # pyDAL's default validator would fail on lazy tables that refer to each other.
                if self._lazy_tables and is_unchecked_reference(field):
                    field.requires = UNCHECKED
        on_define = options.pop("on_define", None)
        table = super().lazy_define_table(tablename, *parts, **options)
        for field in map(keep_attributes_on, table):
            if field.requires is UNCHECKED:
                field.requires = get_default_validator(field)
        if on_define:
            on_define(table)
        return table


def has_timeouts(uri: Any) -> bool:
    """Whether pyDAL would cut its queries off after 30 seconds, which web2py did not."""
    uris = uri if isinstance(uri, list | tuple) else [uri]
    return all(re.match("mysql(:pymysql|:MySQLdb)?://", str(each)) for each in uris)


def is_unchecked_reference(field: Any) -> bool:
    is_reference = isinstance(field, Field) and "reference" in field.type_name
    return is_reference and field.has_default_validator()


LazyDAL = DAL  # the name under which rule files may import it
