"""A text box that suggests values from a table while the user types."""

from dataclasses import dataclass
from typing import Any

from py4web import HTTP, request

from ..html.helpers import CAT, OPTION, Element, make_tag
from .widgets import string_widget

# Fills the box's datalist from the page's own address, and notes the id of a chosen suggestion.
ON_INPUT = """
const note = () => {
  const chosen = [...this.list.options].find(option => option.value === this.value);
  if (this.dataset.target) {
    document.getElementById(this.dataset.target).value = chosen ? chosen.dataset.id : '';
  }
};
note();
if (this.value.length >= this.dataset.least) {
  const address = new URL(this.dataset.source, location.href);
  address.searchParams.set(this.list.id, this.value);
  fetch(address).then(reply => reply.text()).then(html => { this.list.innerHTML = html; note(); });
}
"""


@dataclass(eq=False)
class Autocomplete:
    """A widget that offers the values of `field`, and stores `id_field` instead if it is given."""

    field: Any
    id_field: Any = None
    db: Any = None
    orderby: Any = None
    limitby: tuple[int, int] | None = (0, 10)
    distinct: Any = False
    keyword: str = "_autocomplete_%(tablename)s_%(fieldname)s"
    min_length: int = 2
    help_fields: list[Any] | None = None
    help_string: str | None = None
    at_beginning: bool = True

    def __call__(self, field: Any, value: Any, **attributes: Any) -> Any:
        key = self.keyword % {"tablename": self.field.tablename, "fieldname": self.field.name}
        if key in request.query:
            raise HTTP(200, CAT(*map(self.option, self.matches(str(request.query[key])))).xml())
        box = string_widget(field, value, _list=key, _autocomplete="off", **attributes)
        box["_oninput"], box["_data-least"] = ON_INPUT, self.min_length
        box["_data-source"] = f"{request.path}?{request.query_string}"
        parts = [box, make_tag("div", make_tag("datalist", _id=key), _id=f"{key}_div")]
        if self.id_field:
            row = value and self.rows()(self.id_field == value).select(self.field).first()
            target = f"{box['_id']}_auto"
            parts.append(string_widget(field, value, _type="hidden", _id=target))
            box["_name"], box["_data-target"] = f"{key}_aux", target
            box["requires"] = None
            box["_value"] = row[self.field.name] if row else ""
        return CAT(*parts)

    def rows(self) -> Any:
        return self.db or self.field.db

    def matches(self, typed: str) -> Any:
        search = {"case_sensitive": False}
        if self.at_beginning:
            query = self.field.like(typed + "%", **search)
        else:
            query = self.field.contains(typed, **search)
        columns = [self.field, *filter(None, [self.id_field]), *(self.help_fields or [])]
        return self.rows()(query).select(
            *columns, orderby=self.orderby, limitby=self.limitby, distinct=self.distinct
        )

    def option(self, row: Any) -> Element:
        hint = " ".join(str(row[field.name]) for field in self.help_fields or [])
        option = OPTION(self.help_string % row if self.help_string else hint)
        option["_value"] = row[self.field.name]
        option["_data-id"] = self.id_field and row[self.id_field.name]
        return option
