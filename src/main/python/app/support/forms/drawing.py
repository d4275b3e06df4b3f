"""Draws a form with the tags, ids and classes that this app's stylesheet and scripts expect."""

from collections.abc import Mapping, Sequence
from typing import Any
from urllib.parse import quote

from py4web import HTTP
from py4web.utils import form as stock
from pydal import Field
from yatl.helpers import XML

from ... import common
from ..html.helpers import BUTTON, CAT, DIV, FORM, INPUT, LABEL, SPAN, A, Element
from ..storage import Storage
from .fields import FieldList, default_of, prepare_validators, shown_value
from .styles import FormRow, form_style, table3cols
from .uploads import upload_link
from .widget_classes import form_widgets
from .widgets import PASSWORD_MASK, hidden_input, shown_when, widget_kind


class DrawnForm(FORM, stock.Form):
    """The visible half of Form. It is drawn at once, so that the app can edit its elements."""

    formkey: str | None = None
    form_name: str | None = None
    custom: Any = None  # the parts of the form, for a template that lays it out by itself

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
        submit_value: Any = "Submit",
        delete_label: Any = "Check to delete",
        buttons: list[Any] | None = None,
        download_url: Any = None,
        linkto: str | None = None,
        keepopts: Sequence[str] = (),
        formstyle: Any = None,
        table_name: str = "no_table",
        **attributes: Any,
    ) -> None:
        """`attributes` are the tag's; `hidden=` among them names further values to send."""
        if record and isinstance(record, (int, str)) and not is_id(record):
            raise HTTP(404)
        self.table_name = getattr(table, "_tablename", table_name)
        if isinstance(table, list | tuple):
            has_id = any(field.name == "id" for field in table)
            shows_id = show_id and record and "id" in record and not has_id
            table = FieldList([Field("id", "id"), *table] if shows_id else table, self.table_name)
        FORM.__init__(self, **attributes)
        waiting = {"form_name": self.table_name, "csrf_protection": False, "auto_process": False}
        stock.Form.__init__(self, table, record or None, readonly, deletable, **waiting)
        self.form_name = None  # it is sent only once the form is processed
        self.show_id, self.ignore_rw, self.download_url = show_id, ignore_rw, download_url
        self.labels, self.comments, self.keepopts = labels or {}, comments, keepopts
        self.separator = common.page.form_label_separator if separator is None else separator
        self.formstyle = formstyle or common.page.formstyle or "table3cols"
        self.identify_record()
        self.inputs: dict[str, Any] = {}  # the fields that the visitor may fill in
        self.extra_fields = {field.name: field for field in FieldList(extra_fields or (), "")}
        self.begin_custom()
        rows = [
            *map(self.field_row, self.choose_fields(fields)),
            *(self.link_rows(linkto, fields) if linkto and self.record else ()),
            *self.last_rows(delete_label, submit_value, buttons),
        ]
        self.draw(rows)
        self.field_parent = {key: getattr(part, "parent", None) for key, _, part, _ in rows}

    def identify_record(self) -> None:
        ids = [field.name for field in self.table if field.type == "id"]
        self.is_keyed = hasattr(self.table, "_primarykey")
        self.key_names = self.table._primarykey if self.is_keyed else ids
        self.id_field_name = (self.key_names or ["id"])[0]
        self.record_id = self.record.get(self.id_field_name) if self.record else None
        if self.record_id and not self.is_keyed:
            self["hidden"] = {**(self["hidden"] or {}), "id": self.record_id}

    def begin_custom(self) -> None:
        parts = ("label", "widget", "comment", "dspval", "inpval", "linkto")
        self.custom = Storage({part: Storage() for part in parts}, submit="")
        self.custom.delete = self.custom.deletable = ""
        self.custom.begin = XML(f"<form{self._xml()[0]}>")
        self.custom.end = FormEnd(self)

    def draw(self, rows: list[FormRow]) -> None:
        self.append(self.createform(rows))

    def createform(self, xfields: list[FormRow]) -> Any:
        return (form_style(self.formstyle) or table3cols)(self, xfields)

    def choose_fields(self, names: list[str] | None) -> list[Any]:
        known = {field.name: field for field in self.table} | self.extra_fields
        if names is None:
            names = [field.name for field in self.table if self.is_shown(field)]
        first = [] if self.is_keyed else self.key_names
        self.fields = list(dict.fromkeys([*first, *names, *self.extra_fields]))
        chosen = [known[name] for name in self.fields if "." not in name]
        for field in chosen:
            if field.type == "id":  # a template may ask for its parts though it has no row
                self.note_part(field, None, "")
        return [field for field in chosen if self.has_row(field)]

    def is_shown(self, field: Any) -> bool:
        if self.readonly or self.record:
            return self.ignore_rw or field.readable or (field.writable and not self.readonly)
        shown = self.ignore_rw or field.writable or (field.readable and default_of(field))
        return bool(shown) and not field.compute

    def has_row(self, field: Any) -> bool:
        if field.type == "id":
            return bool(self.record and self.show_id and field.readable)
        if self.readonly and not (field.readable or self.ignore_rw):
            return False  # also where the app named it
        return field.type != "blob" or bool(field.widget if self.edits(field) else field.represent)

    def edits(self, field: Any) -> bool:
        """A hidden field that the app names gets an input too, but is not stored from it."""
        is_open = (field.writable or self.ignore_rw or not field.readable) and not self.readonly
        return bool(is_open) and field.type != "id" and not field.compute

    def field_row(self, field: Any) -> FormRow:
        prepare_validators(field)
        name, html_id = field.name, f"{self.table_name}_{field.name}"
        if not field.table:
            field.tablename = field._tablename = self.table_name
        stored = self.record and name in self.record and name not in self.extra_fields
        value = self.record[name] if stored else default_of(field)
        if self.edits(field):
            if field.writable or self.ignore_rw:
                self.inputs[name] = field
            control = self.draw_input(field, value, html_id)
        else:
            control = self.draw_value(field, value, html_id)
        self.note_part(field, value, control)
        label = self.label(self.custom.label[name], html_id)
        label["_class"] = None if self.edits(field) else "readonly"
        return f"{html_id}__row", label, control, self.custom.comment[name]

    def note_part(self, field: Any, value: Any, control: Any) -> None:
        name, custom = field.name, self.custom
        shown = entered = shown_value(field, value)
        if field.type == "password":
            shown, entered = PASSWORD_MASK if self.record else "", ""
        elif field.type == "boolean":
            entered = "checked" * bool(value)
        elif name in self.keepopts and hasattr(field.requires, "options"):
            entered = CAT(*getattr(control, "children", ()))
        custom.label[name], custom.widget[name] = self.labels.get(name, field.label), control
        custom.comment[name] = self.comment_on(name, field.comment)
        custom.dspval[name] = XML("&nbsp;") if shown is None else shown
        custom.inpval[name] = "" if entered is None else entered

    def comment_on(self, name: str, usual: Any = None) -> Any:
        given = self.comments if isinstance(self.comments, Mapping) else {}
        is_shown = self.comments or isinstance(self.comments, Mapping)
        return (is_shown and given.get(name, usual)) or ""

    def label(self, text: Any, html_id: str) -> Element:
        separator = ": " if self.separator is None else self.separator
        return LABEL(text, text and separator, _for=html_id, _id=f"{html_id}__label")

    def draw_input(self, field: Any, value: Any, html_id: str) -> Any:
        arguments = [value if field.type_name.startswith("list:") else shown_value(field, value)]
        if field.type == "upload":
            arguments = [value, self.download_url]
        if own := field.widget or getattr(field.type, "widget", None):
            return own(field, *arguments)
        is_usual = html_id == f"{field.tablename}_{field.name}"
        draw = form_widgets[widget_kind(field)].widget
        return draw(field, *arguments) if is_usual else draw(field, *arguments, _id=html_id)

    def draw_value(self, field: Any, value: Any, html_id: str) -> Any:
        if field.type == "id":
            return SPAN(value, _id=html_id)
        if field.represent:
            shown = stock.compat_represent(field, value, self.record)
        elif field.type == "boolean":
            shown = form_widgets.boolean.widget(field, value, _id=html_id, _disabled=True)
        elif field.type == "upload":
            shown = upload_link(value, self.download_url)
        elif callable(getattr(field.type, "represent", None)):
            shown = field.type.represent(value, self.record)
        else:
            shown = shown_value(field, value)
        shown = "" if shown is None else shown
        if condition := shown_when(field):
            shown = shown if isinstance(shown, Element) else DIV(shown, _id=html_id)
            shown.attributes.update(condition)
        return shown

    def link_rows(self, address: str, chosen: list[str] | None) -> list[FormRow]:
        """A link to the records of each field that refers to this record."""
        rows: list[FormRow] = []
        for field in getattr(self.table, "_referenced_by", ()):
            name, key = str(field), str(field).replace(".", "__")
            if not chosen or name in chosen:
                query = quote(f"{address.rpartition('/')[2]}.{name}=={self.record_id}")
                href = f"{address}/{field.tablename}?query={query}"
                link = A(self.labels.get(name, name), _class="reference", _href=href)
                self.custom.linkto[key] = link
                rows.append((f"{key}__row", "", link, self.comment_on(name)))
        return rows

    def last_rows(self, delete_label: Any, submit: Any, buttons: Any) -> list[FormRow]:
        rows: list[FormRow] = []
        if self.deletable:
            looks = {"_type": "checkbox", "_class": "delete cascade_delete", "_id": "delete_record"}
            box = INPUT(_name="delete_this_record", **looks)
            self.custom.delete = self.custom.deletable = box
            label = self.label(common.T(delete_label), "delete_record")
            rows.append(("delete_record__row", label, box, self.comment_on("delete_record")))
        if not self.readonly and buttons != []:
            button: Any = INPUT(_type="submit", _value=common.T(submit))
            if buttons and not any(isinstance(b, str) and b == "submit" for b in buttons):
                button = DIV(*buttons)
            self.custom.submit = button
            rows.append(("submit_record__row", "", button, self.comment_on("submit_button")))
        return rows

    def add_button(self, value: Any, url: str, _class: str | None = None) -> None:
        """Puts a button that leads to `url` beside the submit button."""
        button = link_button(value, url)
        button["_class"] = f"{_class or ''} w2p-form-button".strip()
        submit = self.element(_type="submit")
        (submit.parent if submit else self).append(button)

    def hidden_fields(self) -> Element:
        own = {"_formkey": self.formkey, "_formname": self.form_name}
        values = {**(self["hidden"] or {}), **{name: text for name, text in own.items() if text}}
        return DIV(*map(hidden_input, values.items()), _style="display:none;")

    def helper(self) -> dict[str, Any]:
        return {"form": self}


class FormEnd:
    """The hidden fields, as they are when the page is written, and the closing tag."""

    def __init__(self, form: DrawnForm) -> None:
        self.form = form

    def xml(self) -> str:
        hidden = self.form.hidden_fields()
        return f"{hidden.xml() if hidden.children else ''}</form>"

    __str__ = xml


def is_id(value: Any) -> bool:
    """Whether a database could hold it as an id."""
    return str(value).isdecimal() and len(str(value)) < 19


def link_button(text: Any, url: str) -> Element:
    """A button that leaves the page without sending its form."""
    script = url if url.startswith("javascript:") else "location=this.dataset.url;return false"
    return BUTTON(text, _type="button", _onclick=script, **{"_data-url": url})
