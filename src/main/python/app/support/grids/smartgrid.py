"""A grid whose rows lead to grids of the rows that refer to them."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from py4web import HTTP
from pydal.objects import Field, Row, Table

from ... import common
from ..forms.drawing import is_id
from ..html.helpers import DIV, LI, SPAN, UL, Element
from ..html.tables import represent
from ..web.routing import url_args
from .addresses import page_address, page_link
from .core import Grid

# The English endings that do not just gain an s. Language files hold the resulting words.
PLURAL_ENDINGS = {
    "([^aeiou]|qu)y": r"\1ies",
    "sis": "ses",
    "(s|x|z|[^adegikoprtu]h)": r"\1es",
    "(l|lea|loa)f": r"\1ves",
    "ife": "ives",
    "oo(th?)": r"ee\1",
    "man": "men",
    "child": "children",
    "eau": "eaux",
}


def plural_name(table: Table) -> str:
    word = table._singular.lower()
    ending = next((end for end in PLURAL_ENDINGS if re.search(f"{end}$", word)), "")
    plural = re.sub(f"{ending}$", PLURAL_ENDINGS.get(ending, "s"), word, count=1)
    return str(table._plural or plural.capitalize())


def record_name(table: Table, record: Row) -> Any:
    if isinstance(table._format, str):
        return table._format % record
    return table._format(record) if callable(table._format) else f"#{record[table._id]}"


def options_for(table: Table, options: Mapping[str, Any]) -> dict[str, Any]:
    """A dict gives an option by table name; "*" stands for any other table."""
    chosen = {}
    for key, value in options.items():
        if not isinstance(value, dict):
            chosen[key] = value
        elif table._tablename in value or "*" in value:
            chosen[key] = value.get(table._tablename, value.get("*"))
    return chosen


class SmartGrid(Grid):
    """`person/dog.owner/3` lists the dogs of person 3.

    `constraints` holds a query by table name; any of Grid's arguments may be such a dict too.
    """

    def __init__(
        self,
        table: Table,
        constraints: Mapping[str, Any] | None = None,
        linked_tables: Any = None,
        *,
        args: Sequence[Any] | None = None,
        user_signature: bool = True,
        divider: Any = "\xa0\xa0>\xa0\xa0",
        breadcrumbs_class: str = "",
        **options: Any,
    ) -> None:
        self.constraints, self.signed = constraints or {}, user_signature
        self.path = [*map(str, args or ()), table._tablename]
        parts: list[str] = url_args()
        if parts[len(self.path) - 1 : len(self.path)] != [table._tablename]:
            parts = self.path
        self.trail: list[Element] = []
        self.path, query = parts[: len(self.path)], self.permitted(table)
        while len(parts) > len(self.path) and "." in parts[len(self.path)]:
            table, query = self.descend(table, query, parts[len(self.path) :][:2], options)
        options = options_for(table, options)
        options["links"] = [*(options.get("links") or ()), *self.child_links(table, linked_tables)]
        super().__init__(
            query, args=self.path, url_parts=parts, user_signature=user_signature, **options
        )
        self.insert(0, self.breadcrumbs(table, divider, breadcrumbs_class))

    def permitted(self, table: Table) -> Any:
        everything = table._db._adapter.id_query(table)
        constraint = self.constraints.get(table._tablename)
        return everything & constraint if constraint else everything

    def link(self, text: Any, *parts: Any) -> Element:
        return page_link(text, _href=page_address([*self.path, *parts], {}, self.signed))

    def descend(
        self, parent: Table, query: Any, step: list[str], options: Mapping[str, Any]
    ) -> tuple[Table, Any]:
        """Follows `<table>.<field>/<id>` from a row that the parent's grid lists."""
        field = next((f for f in parent._referenced_by if str(f) == step[0]), None)
        if not field or not is_id(step[-1]):
            raise HTTP(404)
        record = parent._db(query)(parent._id == step[1]).select(parent.ALL).first()
        if not record:
            raise HTTP(404)
        self.trail.append(self.link(common.T(plural_name(parent))))
        if options_for(parent, options).get("details", True):
            view = self.link(record_name(parent, record), "view", parent._tablename, step[1])
            self.trail.append(view)
            name = represent(field, record[parent._id], record)
            field.represent = lambda value, row=None: page_link(name, _href=view["_href"])
        field.default = record[parent._id]
        self.path = self.path + step
        return field.table, self.permitted(field.table) & (field == step[1])

    def child_links(self, table: Table, linked: Any) -> list[Any]:
        if isinstance(linked, dict):
            linked = linked.get(table._tablename, [])
        links = []
        for item in table._db.tables if linked is None else linked or ():
            fields = [f for f in table._referenced_by if str(item) in (f.tablename, str(f))]
            for field in fields:
                text = plural_name(field.table) + (f"({field.name})" if len(fields) > 1 else "")
                links.append(partial(self.child_link, common.T(text), field))
        return links

    def child_link(self, text: Any, field: Field, row: Row) -> Element:
        return self.link(SPAN(text), field, row[self.param.field_id])

    def breadcrumbs(self, table: Table, divider: Any, classes: str) -> Element:
        trail = [*self.trail, self.link(common.T(plural_name(table)))]
        if self.create_form:
            trail.append(self.link(common.T("New %(entity)s", {"entity": table._singular})))
        elif self.update_form or self.view_form:
            text = "Edit %(entity)s" if self.update_form else "View %(entity)s"
            trail.append(self.link(common.T(text, {"entity": record_name(table, self.record)})))
        crumb = "w2p_grid_breadcrumb_elem"
        items = [LI(link, SPAN(divider, _class="divider"), _class=crumb) for link in trail[:-1]]
        items.append(LI(trail[-1], _class=f"active {crumb}"))
        return DIV(UL(items, _class=classes), _class="web2py_breadcrumbs")
