"""HTML helpers for what yatl's lack: they escape any value and complete lists and tables."""

from collections.abc import Callable
from functools import partial
from typing import Any

import yatl.helpers
from yatl.helpers import TAGGER, is_helper


def xmlescape(value: Any, quote: bool = True) -> str:
    """The markup of a helper, or anything else as escaped text."""
    if is_helper(value):
        return str(value.xml())
    text = value.decode() if isinstance(value, bytes) else str(value)
    return str(yatl.helpers.xmlescape(text, quote))


class Element(TAGGER):
    """A tag, named by its class. A single list stands for all of its children."""

    tag = "div"
    parent: Any = None

    def __init__(self, *children: Any, **attributes: Any) -> None:
        if len(children) == 1 and isinstance(children[0], (list, tuple, range)):
            children = tuple(children[0])
        super().__init__(self.tag, *children, **attributes)

    def __bool__(self) -> bool:
        return True

    def __add__(self, other: Any) -> "Element":
        return CAT(self, other)

    def __mul__(self, count: int) -> "Element":
        return CAT([self] * count)

    def __getitem__(self, key: Any) -> Any:
        return self.attributes.get(key) if isinstance(key, str) else self.children[key]

    def xml(self) -> str:
        data = {f"_data-{name}": str(value) for name, value in (self["data"] or {}).items()}
        # yatl escapes only plain text, and prints any other object as it is.
        attributes = {
            name.strip(): value
            if isinstance(value, (bool, bytes, yatl.helpers.XML))
            else str(value)
            for name, value in (self.attributes | data).items()
            if name.startswith("_") and value is not None
        }
        content = yatl.helpers.XML("".join(map(xmlescape, self.children)))
        return str(TAGGER(self.tag, content, **attributes) if self.tag else content)

    def elements(self, *selectors: str, **conditions: Any) -> list[Any]:
        """The descendants that match CSS selectors and attribute values."""
        if "find_text" in conditions:
            conditions["text"] = conditions.pop("find_text")
        return list(self.find(",".join(selectors), **conditions))

    def element(self, *selectors: str, **conditions: Any) -> Any:
        return next(iter(self.elements(*selectors, **conditions, first_only=True)), None)

    @property
    def components(self) -> list[Any]:
        return self.children

    @components.setter
    def components(self, children: list[Any]) -> None:
        self.children: list[Any] = children

    def siblings(self, *tags: str, **attributes: Any) -> list[Any]:
        others = [c for c in self.parent.children if isinstance(c, Element) and c is not self]
        named = [other for other in others if not tags or other.tag.rstrip("/") in tags]
        return [other for other in named if attributes.items() <= other.attributes.items()]

    def sibling(self, *tags: str, **attributes: Any) -> Any:
        return next(iter(self.siblings(*tags, **attributes)), None)

    def add_class(self, names: str) -> "Element":
        self["_class"] = " ".join(dict.fromkeys(f"{self['_class'] or ''} {names}".split()))
        return self

    def remove_class(self, names: str) -> "Element":
        kept = [name for name in (self["_class"] or "").split() if name not in names.split()]
        self["_class"] = " ".join(kept) or None
        return self

    def update(self, **attributes: Any) -> "Element":
        self.attributes.update(attributes)
        return self

    def get(self, name: str) -> Any:
        return self.attributes.get(name)

    def flatten(self, render: Callable[..., str] | None = None) -> str:
        """The text without tags; `render(text, tag, attributes)` may rewrite each part."""
        text = ""
        for child in self.children:
            if isinstance(child, Element):
                text += child.flatten(render)
            else:
                text += render(str(child)) if render else str(child)
        return render(text, self.tag, self.attributes) if render else text


class Container(Element):
    """A tag that takes only certain children, and wraps any other in the first of those."""

    takes: tuple[str, ...] = ()

    def __init__(self, *children: Any, **attributes: Any) -> None:
        super().__init__(*children, **attributes)
        self.children = [self.adopt(child) for child in self.children]

    def wrap(self, child: Any) -> Element:
        return make_tag(self.takes[0], child)

    def adopt(self, child: Any) -> Any:
        if not (isinstance(child, TAGGER) and child.name in (*self.takes, "", "cat")):
            child = self.wrap(child)
        child.parent = self
        return child

    def append(self, child: Any) -> None:
        self.children.append(self.adopt(child))

    def insert(self, index: int, child: Any) -> None:
        self.children.insert(index, self.adopt(child))


def tag_class(name: str, base: type[Element] = Element, **members: Any) -> type[Element]:
    """The class of a tag. A name that ends in a slash has no closing tag."""
    return type(name.upper().rstrip("/") or "CAT", (base,), {"tag": name, **members})


def make_tag(tag: str, /, *children: Any, **attributes: Any) -> Element:
    """An element with any name. Unlike a class made on the spot, it can be pickled."""
    element = Element(*children, **attributes)
    element.tag = element._name = tag
    return element


class XML(yatl.helpers.XML):
    """Markup that is printed as it is."""

    def __init__(self, text: Any, *args: Any, **options: Any) -> None:
        super().__init__(text if isinstance(text, bytes) else str(text), *args, **options)

    def __eq__(self, other: object) -> bool:
        return str(self) == str(other)

    __hash__ = yatl.helpers.XML.__hash__
    __repr__ = yatl.helpers.XML.__str__

    def flatten(self) -> str:
        return str(self)


class TagFactory:
    """`TAG.nav(...)` or `TAG["nav"](...)` makes any tag; `TAG.wbr_()` has no closing tag."""

    def __getitem__(self, name: str) -> Callable[..., Element]:
        return partial(make_tag, name[:-1] + "/" if name.endswith("_") else name)

    __getattr__ = __getitem__


class A(Element):
    tag = "a"

    def xml(self) -> str:
        self.children = self.children or [self["_href"] or ""]
        return super().xml()


class P(Element):
    tag = "p"

    def xml(self) -> str:
        return super().xml().replace("\n", "<br/>") if self["cr2br"] else super().xml()


class SCRIPT(Element):
    """Its children are code, and so are not escaped."""

    tag = "script"

    def xml(self) -> str:
        code = "\n".join(c.decode() if isinstance(c, bytes) else str(c) for c in self.children)
        return make_tag(self.tag, yatl.helpers.XML(code), **self.attributes).xml()


class STYLE(SCRIPT):
    tag = "style"


class TR(Container):
    tag = "tr"
    takes: tuple[str, ...] = ("td", "th")


class TBODY(Container):
    tag = "tbody"
    takes: tuple[str, ...] = ("tr",)

    def wrap(self, child: Any) -> Element:
        return TR(child)


class HeaderRow(TR):
    takes = ("th", "td")


class THEAD(TBODY):
    tag = "thead"

    def wrap(self, child: Any) -> Element:
        return HeaderRow(child)


class INPUT(Element):
    """`value=` is what the control holds now: its text, or what decides whether it is checked."""

    tag = "input/"

    def __init__(self, *children: Any, **attributes: Any) -> None:
        super().__init__(*children, **attributes)
        self["_type"] = self["_type"] or "text"
        if self["_type"] == "checkbox" and self["_value"] in (None, ""):
            self["_value"] = "on"
        if "value" in attributes:
            self.set_value(self["value"])

    def set_value(self, value: Any) -> None:
        kind, own = self["_type"].lower(), str(self["_value"])
        if kind == "checkbox":
            chosen = value if isinstance(value, (list, tuple)) else str(value).split("|")
            self["_checked"] = value is True or own in map(str, chosen)
        elif kind == "radio":
            self["_checked"] = own == str(value)
        elif kind not in ("password", "submit") and not isinstance(value, list | None):
            self["_value"] = value


class TEXTAREA(Element):
    tag = "textarea"

    def __init__(self, *children: Any, **attributes: Any) -> None:
        super().__init__(*children, **{"_rows": 10, "_cols": 40} | attributes)
        self.set_value(self["value"])

    def set_value(self, value: Any) -> None:
        if value is not None:
            self.children = [value]


class OPTION(Element):
    tag = "option"

    def __init__(self, *children: Any, **attributes: Any) -> None:
        super().__init__(*children, **attributes)
        self.attributes.setdefault("_value", str(self.children[0]) if self.children else "")


class SELECT(Container):
    tag = "select"
    takes: tuple[str, ...] = ("option", "optgroup")

    def __init__(self, *children: Any, **attributes: Any) -> None:
        super().__init__(*children, **attributes)
        self.set_value(self["value"])

    def wrap(self, child: Any) -> Element:
        return OPTION(child, _value=str(child))

    def set_value(self, value: Any) -> None:
        if value is not None:
            chosen = value if isinstance(value, (list, tuple)) else [value]
            for option in self.find("option"):
                option["_selected"] = str(option["_value"]) in map(str, chosen)


class FORM(Element):
    """A form that posts to its own page; `hidden=` names further values to send."""

    tag = "form"

    def __init__(self, *children: Any, **attributes: Any) -> None:
        defaults = {"_action": "#", "_method": "post", "_enctype": "multipart/form-data"}
        super().__init__(*children, **defaults | attributes)

    def xml(self) -> str:
        pairs = (self["hidden"] or {}).items()
        hidden = [INPUT(_type="hidden", _name=name, _value=value) for name, value in pairs]
        return make_tag(self.tag, self.children + hidden, **self.attributes).xml()


TAG = TagFactory()
DIV = Element
CAT = tag_class("")
UL = tag_class("ul", Container, takes=("li",))
OL = tag_class("ol", Container, takes=("li",))
TABLE = tag_class("table", TBODY, takes=("tr", "thead", "tbody", "tfoot", "col/", "colgroup"))
TFOOT = tag_class("tfoot", TBODY)
OPTGROUP = tag_class("optgroup", SELECT)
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
