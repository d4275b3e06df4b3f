"""HTML helpers for what yatl's lack: they escape any value and complete lists and tables."""

import uuid
from collections.abc import Callable
from typing import Any

from yatl.helpers import is_helper

from .elements import CAT as CAT
from .elements import DIV as DIV
from .elements import XML as XML
from .elements import Container as Container
from .elements import Element as Element
from .elements import make_tag as make_tag
from .elements import tag_maker
from .escaping import as_text
from .escaping import xmlescape as xmlescape
from .parsing import parse_html


def tag_class(name: str, base: type[Element] = Element, **members: Any) -> type[Element]:
    """The class of a tag. A name that ends in a slash has no closing tag."""
    return type(name.upper().rstrip("/"), (base,), {"tag": name, **members})


class TagFactory:
    """`TAG.nav(...)` or `TAG["nav"](...)` makes any tag, and `TAG(text)` parses markup."""

    def __getitem__(self, name: str) -> Callable[..., Element]:
        return tag_maker(name)

    def __getattr__(self, name: str) -> Callable[..., Element]:
        if name.startswith("__"):
            raise AttributeError(name)
        return tag_maker(name)

    def __call__(self, html: Any) -> Element:
        return parse_html(html)


class A(Element):
    """A link, which the app's web2py.js can follow without leaving the page.

    `callback=` posts to an address, `component=` loads one, and `cid=` loads the link's own.
    `target=` is the id that receives the reply; `delete=` selects the ancestor to remove.
    """

    tag = "a"

    def xml(self) -> str:
        if not self.children and self["_href"]:
            self.append(self["_href"])
        if self["callback"] and not self["_id"]:
            self["_id"] = str(uuid.uuid4())
        if address := self["component"] or self["callback"]:
            self["_href"] = address
        for name, value in self._instructions().items():
            if value:
                self[f"_data-w2p_{name}"] = value
        return super().xml()

    def _instructions(self) -> dict[str, object]:
        target = self["_id"] if self["target"] == "<self>" else self["target"]
        found = {"target": target, "remove": self["delete"]}
        if self["component"]:
            found["method"] = "GET"
        elif self["callback"]:
            found["method"] = "POST"
            if self["delete"] and not self["noconfirm"]:
                found["confirm"] = self["confirm"] or "default"
        elif self["cid"]:
            found.update(method="GET", target=self["cid"], pre_call=self["pre_call"])
        if any(found.values()):
            found["disable_with"] = self.attributes.pop("_disable_with", None) or "default"
        return found


class P(Element):
    tag = "p"

    def xml(self) -> str:
        return super().xml().replace("\n", "<br />") if self["cr2br"] else super().xml()


class SCRIPT(Element):
    """Its text is code, and so is not escaped. A message or a helper in it still is."""

    tag = "script"

    def xml(self) -> str:
        lines = [xmlescape(c) if is_helper(c) else as_text(c) for c in self.children]
        return self._enclose(self._xml()[0], "\n".join(lines))


class STYLE(SCRIPT):
    tag = "style"


class UL(Container):
    tag = "ul"
    takes = ("li",)

    def wrap(self, child: Any) -> Element:
        return LI(child)


class TR(Container):
    tag = "tr"
    takes = ("td", "th")

    def wrap(self, child: Any) -> Element:
        return TD(child)


class HeaderRow(TR):
    def wrap(self, child: Any) -> Element:
        return TH(child)


class RowGroup(Container):
    takes: tuple[str, ...] = ("tr",)

    def wrap(self, child: Any) -> Element:
        return TR(child)


class THEAD(RowGroup):
    tag = "thead"

    def wrap(self, child: Any) -> Element:
        return HeaderRow(child)


class TABLE(RowGroup):
    tag = "table"
    takes = ("tr", "thead", "tbody", "tfoot", "col/", "colgroup")


class INPUT(Element):
    """`value=` is what the control holds now: its text, or what decides whether it is checked."""

    tag = "input/"

    def _postprocessing(self) -> None:
        self["_type"] = self["_type"] or "text"
        if "_checked" in self.attributes and "value" not in self.attributes:
            return
        kind = self["_type"].lower()
        if kind == "checkbox" and self["_value"] in (None, ""):
            self["_value"] = "on"
        self.set_value(self["value"])
        if kind not in ("checkbox", "radio", "password", "submit") and self["value"] is None:
            self["value"] = None if self["_value"] is None else str(self["_value"])

    def set_value(self, value: Any) -> None:
        kind, own = self["_type"].lower(), str(self["_value"])
        if kind == "checkbox":
            chosen = value if isinstance(value, (list, tuple)) else str(value).split("|")
            is_chosen = value is True or (value and own in map(str, chosen))
            self["_checked"] = "checked" if is_chosen else None
        elif kind == "radio":
            self["_checked"] = "checked" if own == str(value) else None
        elif kind not in ("password", "submit") and not isinstance(value, list | None):
            self["_value"] = value


class TEXTAREA(INPUT):
    tag = "textarea"

    def _postprocessing(self) -> None:
        self.attributes.setdefault("_rows", 10)
        self.attributes.setdefault("_cols", 40)
        self.set_value(self["value"])
        if self.children:
            self["value"] = self.children[0]

    def set_value(self, value: Any) -> None:
        if value is not None:
            self.children = [value]


class OPTION(Element):
    tag = "option"

    def _fixup(self) -> None:
        self.attributes.setdefault("_value", str(self.children[0]) if self.children else "")


class OptionList(Container):
    takes = ("option", "optgroup")

    def wrap(self, child: Any) -> Element:
        return OPTION(child, _value=str(child))


class SELECT(OptionList, INPUT):
    tag = "select"

    def _postprocessing(self) -> None:
        self.set_value(self["value"])

    def set_value(self, value: Any) -> None:
        if value is not None:
            chosen = set(map(str, value if isinstance(value, (list, tuple)) else [value]))
            for option in self.elements("option"):
                option["_selected"] = "selected" if str(option["_value"]) in chosen else None


class FORM(Element):
    """A form that posts to its own page; `hidden=` names further values to send."""

    tag = "form"

    def _postprocessing(self) -> None:
        defaults = {"_action": "#", "_method": "post", "_enctype": "multipart/form-data"}
        self.attributes = defaults | self.attributes

    def hidden_fields(self) -> Element:
        pairs = (self["hidden"] or {}).items()
        hidden = [INPUT(_type="hidden", _name=name, _value=value) for name, value in pairs]
        return DIV(hidden, _style="display:none;")

    def xml(self) -> str:
        attributes, content = self._xml()
        hidden = self.hidden_fields()
        return self._enclose(attributes, content + (hidden.xml() if hidden.children else ""))


TAG = TagFactory()
OL = tag_class("ol", UL)
TBODY = tag_class("tbody", RowGroup)
TFOOT = tag_class("tfoot", RowGroup)
OPTGROUP = tag_class("optgroup", OptionList)
B = tag_class("b")
BODY = tag_class("body")
BR = tag_class("br/")
BUTTON = tag_class("button")
CENTER = tag_class("center")
COL = tag_class("col/")
COLGROUP = tag_class("colgroup")
EM = tag_class("em")
EMBED = tag_class("embed/")
FIELDSET = tag_class("fieldset")
H1 = tag_class("h1")
H2 = tag_class("h2")
H3 = tag_class("h3")
H4 = tag_class("h4")
H5 = tag_class("h5")
H6 = tag_class("h6")
HEAD = tag_class("head")
HR = tag_class("hr/")
I = tag_class("i")  # noqa: E741
IFRAME = tag_class("iframe")
IMG = tag_class("img/")
LABEL = tag_class("label")
LEGEND = tag_class("legend")
LI = tag_class("li")
LINK = tag_class("link/")
META = tag_class("meta/")
OBJECT = tag_class("object")
PRE = tag_class("pre")
SPAN = tag_class("span")
STRONG = tag_class("strong")
TD = tag_class("td")
TH = tag_class("th")
TITLE = tag_class("title")
TT = tag_class("tt")
