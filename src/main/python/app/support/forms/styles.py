"""Layouts of a form. Each takes the form and its rows: id, label, input and comment."""

import inspect
from collections.abc import Callable
from functools import partial
from typing import Any, cast

from ..html.helpers import CAT, DIV, FIELDSET, LI, SPAN, TABLE, TR, UL, Element, make_tag
from ..storage import Storage

FormRow = tuple[str, Any, Any, Any]
FormStyle = Callable[[Any, list[FormRow]], Any]


def cells(tag: str, parts: list[Any]) -> list[Element]:
    classes = ("w2p_fl", "w2p_fw", "w2p_fc")
    return [make_tag(tag, part, _class=name) for part, name in zip(parts, classes, strict=True)]


def table3cols(_form: Any, rows: list[FormRow]) -> Element:
    return TABLE(*(TR(*cells("td", row), _id=key) for key, *row in rows))


def table2cols(_form: Any, rows: list[FormRow]) -> Element:
    table = TABLE()
    for key, *row in rows:
        label, control, comment = cells("td", row)
        label["_width"] = comment["_width"] = "50%"
        control["_colspan"] = 2
        table.append(TR(label, comment, _id=f"{key}1", _class="w2p_even even"))
        table.append(TR(control, _id=f"{key}2", _class="w2p_even odd"))
    return table


def divs(_form: Any, rows: list[FormRow]) -> Element:
    return FIELDSET(*(DIV(*cells("div", row), _id=key) for key, *row in rows))


def ul(_form: Any, rows: list[FormRow]) -> Element:
    return UL(*(LI(*cells("div", row), _id=key) for key, *row in rows))


def inline(_form: Any, rows: list[FormRow]) -> Any:
    return CAT(*(DIV(row[2], _style="display:inline") for row in rows))


def add_class(element: Any, names: str) -> None:
    if hasattr(element, "attributes"):
        element["_class"] = f"{element['_class'] or ''} {names}".strip()


def bootstrap_control(control: Any, text_class: str = "form-control") -> str:
    """Gives an input Bootstrap's classes, and tells its kind."""
    tag = control.name if isinstance(control, Element) else "text node"
    kind = str(control["_type"] or "text") if tag == "input/" else tag
    if kind in ("text", "password", "select", "textarea"):
        add_class(control, text_class)
    elif kind in ("submit", "file"):
        add_class(control, "btn btn-primary" if kind == "submit" else "input-file")
    elif kind in ("ul", ""):
        for box in control.find("input[type=text]"):
            add_class(box, text_class)
    return kind


def bootstrap(form: Any, rows: list[FormRow]) -> Element:
    add_class(form, "form-horizontal")
    fieldset = FIELDSET()
    for key, label, control, comment in rows:
        add_class(label, "control-label")
        if bootstrap_control(control, "span4") == "submit":
            fieldset.append(DIV(label, control, _class="form-actions", _id=key))
        else:
            comment = SPAN(comment, _class="help-block")
            control = DIV(control, comment, _class="controls")
            fieldset.append(DIV(label, control, _class="control-group", _id=key))
    return fieldset


def bootstrap_rows(rows: list[FormRow], version: int, label_width: int = 0) -> Any:
    """Labels stand beside their inputs, or above them if `label_width` is 0."""
    groups = []
    for key, label, control, comment in rows:
        kind = bootstrap_control(control)
        parts = [control, SPAN(comment, _class="help-block")]
        if kind == "checkbox" and label:
            if version == 4:
                add_class(control, "form-check-input")
                add_class(label, "form-check-label")
            label.children[:0] = [control, " "]
            box_class = "form-check" if version == 4 else "checkbox"
            label, parts = "", [DIV(label, parts[1], _class=box_class)]
        add_class(label, "form-control-label" if version == 4 else "control-label")
        body: Any = CAT(*parts)
        if label_width:
            add_class(label, f"col-sm-{label_width}")
            body = DIV(*parts, _class=f"col-sm-{12 - label_width}")
            if not label:
                indent = "offset-sm" if version == 4 and kind == "checkbox" else "col-sm-offset"
                add_class(body, f"{indent}-{label_width}")
        group_class = "form-group row" if label_width and version == 4 else "form-group"
        groups.append(DIV(label, body, _class=group_class, _id=key))
    return CAT(*groups)


def bootstrap3_stacked(_form: Any, rows: list[FormRow]) -> Any:
    return bootstrap_rows(rows, 3)


def bootstrap3_inline(form: Any, rows: list[FormRow], label_width: int = 3) -> Any:
    add_class(form, "form-horizontal")
    return bootstrap_rows(rows, 3, label_width)


def bootstrap4_stacked(_form: Any, rows: list[FormRow]) -> Any:
    return bootstrap_rows(rows, 4)


def bootstrap4_inline(_form: Any, rows: list[FormRow], label_width: int = 3) -> Any:
    return bootstrap_rows(rows, 4, label_width)


def row_by_row(draw_row: Callable[..., Any]) -> FormStyle:
    """The style for a function that draws one or more table rows for each field."""

    def style(_form: Any, rows: list[FormRow]) -> Element:
        drawn = [draw_row(*row) for row in rows]
        lines = [line for part in drawn for line in (part if isinstance(part, tuple) else [part])]
        return TABLE(*lines)

    return style


def bootstrap3_inline_factory(col_label_size: int = 3) -> FormStyle:
    return partial(bootstrap3_inline, label_width=col_label_size)


def bootstrap4_inline_factory(col_label_size: int = 3) -> FormStyle:
    return partial(bootstrap4_inline, label_width=col_label_size)


# The styles by name. The app may add its own.
formstyles = Storage(
    table3cols=table3cols,
    table2cols=table2cols,
    divs=divs,
    ul=ul,
    inline=inline,
    bootstrap=bootstrap,
    bootstrap3_stacked=bootstrap3_stacked,
    bootstrap3_inline=bootstrap3_inline,
    bootstrap4_stacked=bootstrap4_stacked,
    bootstrap4_inline=bootstrap4_inline,
)


def form_style(choice: Any) -> FormStyle | None:
    """The style for a name, a style, or a function that draws one row at a time."""
    style = formstyles[choice] if choice and isinstance(choice, str) else choice
    if not style:
        return None
    try:
        inspect.signature(style).bind("form", "rows")
    except TypeError:
        return row_by_row(style)
    return cast(FormStyle, style)
