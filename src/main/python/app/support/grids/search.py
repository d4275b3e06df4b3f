"""A grid's search box, and the query that its text stands for."""

import functools
import operator
from typing import Any
from urllib.parse import parse_qsl

from pydal.helpers.methods import smart_query

from ... import common
from ..html.helpers import CAT, DIV, FORM, INPUT, OPTION, SELECT, Element

OPERATORS = ("=", "!=", "<", ">", "<=", ">=", "starts with", "contains")
ADD_CONDITION = """
const [field, test, text] = this.parentNode.children;
const box = this.parentNode.previousSibling.keywords;
const before = box.value && this.name ? `${box.value} ${this.name} ` : "";
box.value = `${before}${field.value} ${test.value} "${text.value.replaceAll('"', "")}"`;
"""


def keyword_query(fields: list[Any], keywords: str) -> Any:
    """Rows that hold every word, or that meet a condition such as `name = "Ann"`."""
    if '"' in keywords:
        return smart_query(fields, keywords.strip())
    texts = [field for field in fields if field.type in ("string", "text", "list:string")]
    if not texts or not keywords.split():
        return fields[0].table
    matches = [
        functools.reduce(operator.or_, [field.contains(word) for field in texts])
        for word in keywords.split()
    ]
    return functools.reduce(operator.and_, matches)


def search_box(grid: Any, button_class: str) -> Element:
    path, _, query = grid.addresses.url(keywords=None, page=None).partition("?")
    prefix = f"w2p_{grid.options.form_name}" if grid.options.form_name else "w2p"
    box = INPUT(_name="keywords", _id=f"{prefix}_keywords", _class="form-control")
    box["_value"] = grid.addresses.value("keywords")
    clear = {"_value": common.T("Clear"), "_onclick": "this.form.keywords.value = ''"}
    form = FORM(
        box,
        INPUT(_type="submit", _value=common.T("Search"), _class=button_class),
        INPUT(_type="submit", _class=button_class, **clear),
        *[INPUT(_type="hidden", _name=key, _value=value) for key, value in parse_qsl(query)],
        _method="GET",
        _action=path,
    )
    if not grid.options.advanced_search:
        return CAT(form)
    box["_onfocus"] = "this.form.nextSibling.style.display = 'block'"
    return CAT(form, condition_panel(grid.search_fields(), f"{prefix}_query_panel", button_class))


def label_of(field: Any) -> Any:
    return common.T(field.label) if isinstance(field.label, str) else field.label


def condition_panel(fields: list[Any], html_id: str, button_class: str) -> Element:
    """Writes conditions into the search box, whose form it must directly follow."""
    looks = {"_class": "form-control", "_style": "display:inline-block;width:auto"}
    panel = DIV(
        SELECT([OPTION(label_of(field), _value=str(field)) for field in fields], **looks),
        SELECT([OPTION(common.T(name), _value=name) for name in OPERATORS], **looks),
        INPUT(**looks),
        _id=html_id,
        _style="display:none",
    )
    for text, joiner in (("New Search", None), ("+ And", "and"), ("+ Or", "or")):
        behaviour = {"_type": "button", "_name": joiner, "_onclick": ADD_CONDITION}
        panel.append(INPUT(_value=common.T(text), _class=button_class, **behaviour))
    return panel
