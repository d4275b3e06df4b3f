"""The inputs of a form. A widget takes a field, its value and HTML attributes."""

import json
from collections.abc import Callable
from functools import cache, partial
from typing import Any

from pydal.validators import IS_LIST_OF, IS_NOT_EMPTY, IS_STRONG

from ..html.helpers import INPUT, LABEL, LI, OPTION, SELECT, TEXTAREA, Element, make_tag
from .fields import as_list, prepare_validators

PASSWORD_MASK = "*" * 8


def named(field: Any) -> dict[str, Any]:
    """The attributes that tie an input to its field. A form checks it by its `requires`."""
    prepare_validators(field)
    own = {"_id": f"{field.tablename}_{field.name}", "_name": field.name}
    return own | {"requires": field.requires} | shown_when(field)


def shown_when(field: Any) -> dict[str, str]:
    """The attributes by which the page's script hides a field unless its `show_if` holds."""
    condition = getattr(field, "show_if", None)
    if not condition:
        return {}
    test, value = condition.op.__name__, condition.second
    if isinstance(value, bool):
        selector = ":checked" if value == (test == "eq") else ":not(:checked)"
    else:
        sign = {"eq": "=", "belongs": "=", "ne": "!=", "contains": "~="}[test]
        values = value if test == "belongs" else [value]
        selector = ",".join(f"[value{sign}'{each}']" for each in values)
    trigger = f"{condition.first.tablename}_{condition.first.name}"
    return {"_data-show-trigger": trigger, "_data-show-if": selector}


def hidden_input(item: tuple[str, Any]) -> Element:
    return INPUT(_type="hidden", _name=item[0], _value=item[1])


def widget_kind(field: Any) -> str:
    """The name of the widget that draws a field which has none of its own."""
    kind: str = field.type_name.partition(":")[0]
    if kind not in ("boolean", "upload") and hasattr(field.requires, "options"):
        return "multiple" if getattr(field.requires, "multiple", False) else "options"
    return kind if kind in (*WIDGET_FUNCTIONS, "upload") else "string"


def string_widget(field: Any, value: Any, **attributes: Any) -> Element:
    text = "" if value is None else str(value)
    return INPUT(**named(field) | {"_class": "string", "value": text} | attributes)


def text_widget(field: Any, value: Any, **attributes: Any) -> Element:
    return TEXTAREA(**named(field) | {"_class": "text", "value": value} | attributes)


def boolean_widget(field: Any, value: Any, **attributes: Any) -> Element:
    own = {"_type": "checkbox", "_class": "boolean", "value": bool(value)}
    return INPUT(**named(field) | own | attributes)


def password_widget(field: Any, value: Any, **attributes: Any) -> Element:
    own = {"_type": "password", "_class": "password", "_value": PASSWORD_MASK if value else ""}
    for validator in as_list(field.requires):
        if isinstance(validator, IS_STRONG):  # the page's script colours the box by its strength
            own["_data-w2p_entropy"] = validator.entropy or "null"
    return INPUT(**named(field) | own | attributes)


def options_widget(field: Any, value: Any, **attributes: Any) -> Element:
    chooser = as_list(field.requires)[0]
    own = {"_class": "generic-widget", "value": value}
    if getattr(chooser, "multiple", False):
        own |= {"_multiple": True, "_size": 5}
    options = [OPTION(text, _value=key) for key, text in chooser.options()]
    return SELECT(*options, **named(field) | own | attributes)


def integer_widget(field: Any, value: Any, **attributes: Any) -> Element:
    return string_widget(field, value, **({"_class": "integer"} | attributes))


def double_widget(field: Any, value: Any, **attributes: Any) -> Element:
    return string_widget(field, value, **({"_class": "double"} | attributes))


def decimal_widget(field: Any, value: Any, **attributes: Any) -> Element:
    return string_widget(field, value, **({"_class": "decimal"} | attributes))


def date_widget(field: Any, value: Any, **attributes: Any) -> Element:
    return string_widget(field, value, **({"_class": "date"} | attributes))


def time_widget(field: Any, value: Any, **attributes: Any) -> Element:
    return string_widget(field, value, **({"_class": "time"} | attributes))


def datetime_widget(field: Any, value: Any, **attributes: Any) -> Element:
    return string_widget(field, value, **({"_class": "datetime"} | attributes))


def json_widget(field: Any, value: Any, **attributes: Any) -> Element:
    text = value if value is None or isinstance(value, str) else json.dumps(value, default=str)
    return text_widget(field, text, **({"_class": "json"} | attributes))


def multiple_widget(field: Any, value: Any, size: int = 5, **attributes: Any) -> Element:
    return options_widget(field, value, **(attributes | {"_multiple": True, "_size": size}))


class ListBoxes(Element):
    """One text box for each item; the page's script adds and removes boxes."""

    tag = "ul"

    def set_value(self, items: Any) -> None:
        self.children = [LI(self["draw_box"](item)) for item in as_list(items) or [""]]


def list_widget(field: Any, value: Any, **attributes: Any) -> Element:
    attributes = named(field) | attributes
    draw = integer_widget if field.type == "list:integer" else string_widget
    boxes = ListBoxes(_name=field.name, _class="w2p_list", _style="list-style:none")
    boxes["_id"] = f"{attributes['_id']}_grow_input"
    boxes["draw_box"] = partial(draw, field, **attributes)
    if isinstance(field.requires, (IS_NOT_EMPTY, IS_LIST_OF)):  # the others expect one value
        boxes["requires"] = field.requires
    boxes.set_value(value)
    return boxes


class Choices(Element):
    """A radio button or a checkbox for each option of a field, in `cols` columns."""

    def __init__(
        self,
        kind: str,
        field: Any,
        cols: int = 1,
        style: str = "table",
        label: bool = True,
        **attributes: Any,
    ) -> None:
        tags = {"table": ("table", "tr", "td"), "ul": ("div", "ul", "li"), "divs": ("div",) * 3}
        self.tag, line, cell = tags[style]
        cells = []
        for key, text in as_list(field.requires)[0].options():
            if key != "":
                box = INPUT(_type=kind, _id=f"{field.name}{key}", _name=field.name, _value=key)
                cells.append(make_tag(cell, box, LABEL(text, _for=box["_id"]) if label else ""))
        lines = [make_tag(line, cells[i : i + cols]) for i in range(0, len(cells), cols)]
        super().__init__(lines, **named(field) | attributes)
        self.set_value(self["value"])

    def set_value(self, value: Any) -> None:
        chosen = [str(item) for item in as_list(value)]
        for box in self.find("input"):
            box["_checked"] = str(box["_value"]) in chosen


def radio_widget(field: Any, value: Any, **attributes: Any) -> Element:
    attributes["_class"] = f"{attributes.get('_class', 'generic-widget')} web2py_radiowidget"
    return Choices("radio", field, value=value, **attributes)


def checkboxes_widget(field: Any, value: Any, **attributes: Any) -> Element:
    attributes["_class"] = f"{attributes.get('_class', 'generic-widget')} web2py_checkboxeswidget"
    return Choices("checkbox", field, value=value, **attributes)


class FormWidget:
    """The base of the app's own widget classes."""

    _class = "generic-widget"

    @classmethod
    def _attributes(cls, field: Any, defaults: dict[str, Any], **attributes: Any) -> dict[str, Any]:
        return named(field) | {"_class": cls._class} | defaults | attributes

    @staticmethod
    def has_options(field: Any) -> bool:
        return hasattr(field.requires, "options")


@cache
def widget_class(draw: Callable[..., Element]) -> Any:
    """A class whose `widget` draws as the function does. A subclass may name another `_class`."""
    kind = draw.__name__.removesuffix("_widget")
    is_choice = kind in ("options", "multiple", "radio", "checkboxes")

    class Widget(FormWidget):
        _class = FormWidget._class if is_choice else kind

        @classmethod
        def widget(cls, field: Any, value: Any, *args: Any, **attributes: Any) -> Element:
            own = {} if cls._class == Widget._class else {"_class": cls._class}
            return draw(field, value, *args, **own | attributes)

    return Widget


def joined_classes(first: str | None, second: str) -> str:
    return f"{first or ''} {second}".strip()


WIDGET_FUNCTIONS: dict[str, Callable[..., Element]] = {
    "string": string_widget,
    "text": text_widget,
    "json": json_widget,
    "password": password_widget,
    "integer": integer_widget,
    "double": double_widget,
    "decimal": decimal_widget,
    "time": time_widget,
    "date": date_widget,
    "datetime": datetime_widget,
    "boolean": boolean_widget,
    "options": options_widget,
    "multiple": multiple_widget,
    "radio": radio_widget,
    "checkboxes": checkboxes_widget,
    "list": list_widget,
}


def widget_named(kind: str) -> Callable[..., Element]:
    return WIDGET_FUNCTIONS[kind]
