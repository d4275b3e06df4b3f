"""Draws a form with the tags, ids and classes that this app's stylesheet and scripts expect."""

from collections.abc import Mapping
from typing import Any

from py4web import HTTP
from py4web.utils import form as stock
from yatl.helpers import XML

from ... import common
from ..html.helpers import BUTTON, CAT, DIV, INPUT, LABEL, SPAN, Element, make_tag
from ..storage import Storage
from .fields import default_of, prepare_validators, shown_value
from .styles import FormRow, FormStyle, table3cols
from .uploads import upload_link, upload_widget
from .widgets import (
    default_widget,
    hidden_input,
    list_widget,
)


class DrawnForm(stock.Form):
    """The visible half of Form. It is drawn at once, so that the app can edit its elements."""

    def __init__(
        self,
        table: Any,
        record: Any = None,
        *,
        deletable: bool = False,
        readonly: bool = False,
        fields: list[str] | None = None,
        extra_fields: list[Any] | None = None,
        ignore_rw: bool = False,
        show_id: bool = False,
        labels: Mapping[str, Any] | None = None,
        comments: Mapping[str, Any] | bool = True,
        separator: str | None = None,
        hidden: Mapping[str, Any] | None = None,
        submit_value: Any = "Submit",
        delete_label: Any = "Check to delete",
        buttons: list[Any] | None = None,
        download_url: Any = None,
        formstyle: FormStyle | None = None,
        table_name: str = "no_table",
        **attributes: Any,
    ) -> None:
        if unknown := [name for name in attributes if not name.startswith("_")]:
            raise TypeError(f"this form does not take {', '.join(unknown)}")
        if record and isinstance(record, (int, str)) and not str(record).isdecimal():
            raise HTTP(404)
        self.table_name = getattr(table, "_tablename", table_name)
        waiting = {"form_name": self.table_name, "csrf_protection": False, "auto_process": False}
        super().__init__(table, record or None, readonly, deletable, show_id=show_id, **waiting)
        self.inputs, self.widgets, self.labels = Storage(), Storage(), Storage(labels or {})
        self.comments, self.ignore_rw, self.download_url = comments, ignore_rw, download_url
        self.separator = common.page.form_label_separator if separator is None else separator
        ids = [field.name for field in table if field.type == "id"]
        self.key_names = getattr(table, "_primarykey", ids)
        self.record_id = self.record.get((self.key_names or ["id"])[0]) if self.record else None
        hidden = {**(hidden or {}), **({"id": self.record_id} if self.record_id else {})}
        self.hidden = DIV(*map(hidden_input, hidden.items()), _style="display:none;")
        posting = {"_action": "#", "_method": "post", "_enctype": "multipart/form-data"}
        self.tag = make_tag("form", **posting | attributes)
        self.begin = XML(self.tag.xml().removesuffix("</form>"))
        self.shown = self.choose_fields(fields, extra_fields or [])
        rows = [
            *map(self.field_row, self.shown),
            *self.last_rows(delete_label, submit_value, buttons),
        ]
        self.draw(rows, formstyle)

    def draw(self, rows: list[FormRow], formstyle: FormStyle | None) -> None:
        self.tag.append((formstyle or common.page.formstyle or table3cols)(self, rows))

    def choose_fields(self, names: list[str] | None, extra: list[Any]) -> list[Any]:
        known = {field.name: field for field in [*self.table, *extra]}
        if names is None:
            names = [field.name for field in self.table if self.is_shown(field)]
        names = [*self.key_names, *names, *(field.name for field in extra)]
        chosen = (known[name] for name in dict.fromkeys(names) if "." not in name)
        skipped = ("blob",) if self.record and self.show_id else ("blob", "id")
        return [f for f in chosen if f.type not in skipped and (f.readable or f.type != "id")]

    def is_shown(self, field: Any) -> bool:
        if self.readonly or self.record:
            return self.ignore_rw or field.readable or (field.writable and not self.readonly)
        shown = self.ignore_rw or field.writable or (field.readable and default_of(field))
        return bool(shown) and not field.compute

    def field_row(self, field: Any) -> FormRow:
        prepare_validators(field)
        name, html_id = field.name, f"{self.table_name}_{field.name}"
        if not field.table:
            field.tablename = field._tablename = self.table_name
        value = self.value_of(field)
        editable = (field.writable or self.ignore_rw) and field.type != "id" and not field.compute
        if editable and not self.readonly:
            self.inputs[name] = field
            self.widgets[name] = self.draw_input(field, value, html_id)
        else:
            self.widgets[name] = self.draw_value(field, value, html_id)
        label = self.label(self.labels.setdefault(name, field.label), html_id)
        label["_class"] = None if name in self.inputs else "readonly"
        return f"{html_id}__row", label, self.widgets[name], self.comment_of(field)

    def value_of(self, field: Any) -> Any:
        stored = self.record and field.name in self.record
        return self.record[field.name] if stored else default_of(field)

    def comment_of(self, field: Any) -> Any:
        given = self.comments if isinstance(self.comments, Mapping) else {}
        return (self.comments is not False and given.get(field.name, field.comment)) or ""

    def label(self, text: Any, html_id: str) -> Element:
        separator = ": " if self.separator is None else self.separator
        return LABEL(text, text and separator, _for=html_id, _id=f"{html_id}__label")

    def draw_input(self, field: Any, value: Any, html_id: str) -> Any:
        kind = field.type_name.partition(":")[0]
        if special := getattr(self, f"draw_{kind}_input", None):
            return special(field, value, html_id)
        if field.widget:
            return field.widget(field, shown_value(field, value))
        return default_widget(field, shown_value(field, value), _id=html_id)

    def draw_value(self, field: Any, value: Any, html_id: str) -> Any:
        if field.type == "id":
            return SPAN(value, _id=html_id)
        if field.represent:
            return stock.compat_represent(field, value, self.record)
        if field.type == "boolean":
            return default_widget(field, value, _id=html_id, _disabled=True)
        special = getattr(self, f"draw_{field.type_name}_value", None)
        return special(value) if special else shown_value(field, value)

    def draw_list_input(self, field: Any, value: Any, html_id: str) -> Any:
        if field.widget:
            return field.widget(field, value)
        draw = default_widget if hasattr(field.requires, "options") else list_widget
        return draw(field, value, _id=html_id)

    def draw_upload_input(self, field: Any, value: Any, html_id: str) -> Any:
        if field.widget:
            return field.widget(field, value, self.download_url)
        return upload_widget(field, value, self.download_url, _id=html_id)

    def draw_upload_value(self, value: Any) -> Any:
        return upload_link(value, self.download_url)

    def last_rows(self, delete_label: Any, submit: Any, buttons: Any) -> list[FormRow]:
        rows: list[FormRow] = []
        self.delete_box: Any = ""
        self.submit: Any = ""
        if self.deletable:
            box = {"_type": "checkbox", "_class": "delete", "_id": "delete_record"}
            self.delete_box = INPUT(_name="delete_this_record", **box)
            label = self.label(common.T(delete_label), "delete_record")
            rows.append(("delete_record__row", label, self.delete_box, ""))
        if not self.readonly and buttons != []:
            self.submit = INPUT(_type="submit", _value=common.T(submit))
            if buttons and "submit" not in buttons:
                self.submit = DIV(*buttons)
            rows.append(("submit_record__row", "", self.submit, ""))
        return rows

    def add_button(self, text: Any, url: str, _class: str | None = None) -> None:
        """Puts a button that leads to `url` beside the submit button."""
        button = link_button(text, url)
        button["_class"] = f"{_class or ''} w2p-form-button".strip()
        submit = self.tag.find("[type=submit]")
        holders = (e for e in self.tag.find() if submit and submit[0] in getattr(e, "children", ()))
        next(holders, self.tag).append(button)

    def hidden_fields(self) -> Element:
        return self.hidden

    @property
    def custom(self) -> Storage:
        """The parts of the form, for a template that lays it out by itself."""
        values = {field.name: shown_value(field, self.value_of(field)) for field in self.shown}
        values |= {f.name: "" for f in self.shown if f.type == "password"}
        ticks = {
            f.name: "checked" * bool(values[f.name]) for f in self.shown if f.type == "boolean"
        }
        return Storage(
            begin=self.begin,
            end=CAT(self.hidden, XML("</form>")),
            label=self.labels,
            widget=self.widgets,
            comment=Storage({field.name: self.comment_of(field) for field in self.shown}),
            dspval=Storage({n: XML("&nbsp;") if v is None else v for n, v in values.items()}),
            inpval=Storage({n: "" if v is None else v for n, v in values.items()} | ticks),
            submit=self.submit,
            delete=self.delete_box,
            deletable=self.delete_box,
        )

    @property
    def components(self) -> list[Any]:
        return self.tag.children

    @components.setter
    def components(self, children: list[Any]) -> None:
        self.tag.children = children

    def helper(self) -> dict[str, Any]:
        return {"form": self.tag}

    def xml(self) -> str:
        return f"{self.tag.xml().removesuffix('</form>')}{self.hidden.xml()}</form>"

    def __getattr__(self, name: str) -> Any:
        """`element`, `append` and the like are those of the form's tag."""
        return getattr(object.__getattribute__(self, "tag"), name)

    def __getitem__(self, key: Any) -> Any:
        return self.tag[key]

    def __setitem__(self, key: Any, value: Any) -> None:
        self.tag[key] = value


def link_button(text: Any, url: str) -> Element:
    """A button that leaves the page without sending its form."""
    script = url if url.startswith("javascript:") else "location=this.dataset.url;return false"
    return BUTTON(text, _type="button", _onclick=script, **{"_data-url": url})
