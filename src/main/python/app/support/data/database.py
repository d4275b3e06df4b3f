"""A database whose rows are safe to print."""

from typing import Any, ClassVar

import py4web
from pydal.objects import Table, get_default_validator
from pydal.validators import Validator

from ..html.tables import plain_table, represent


class DAL(py4web.DAL):
    """Printed rows become an HTML table; pyDAL alone would print their values unescaped."""

    representers: ClassVar[dict[str, Any]] = {"rows_xml": plain_table, "rows_render": represent}

    def __deepcopy__(self, memo: Any) -> "DAL":
        return self  # `Rows.render` copies rows, which refer to their database


UNCHECKED = Validator()


class LazyDAL(DAL):
    """Lets lazy tables refer to each other, on which pyDAL's default validators would fail."""

    def lazy_define_table(self, tablename: str, *parts: Any, **options: Any) -> Any:
        for part in parts:
            for field in part if isinstance(part, Table) else [part]:
                if "reference" in getattr(field, "type_name", "") and field.has_default_validator():
                    field.requires = UNCHECKED
        table = super().lazy_define_table(tablename, *parts, **options)
        for field in table:
            if field.requires is UNCHECKED:
                field.requires = get_default_validator(field)
        return table
