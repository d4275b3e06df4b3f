"""The classes that the HTML helpers are made of, with the hooks that their subclasses may use."""

import html
from collections.abc import Callable, ItemsView, KeysView, ValuesView
from functools import partial
from typing import Any

import yatl.helpers
from yatl.helpers import TAGGER

from .escaping import as_text, xmlescape
from .selectors import is_element, select, tag_of

# All of these were lists in Python 2.
LISTS = (list, tuple, range, KeysView, ValuesView, ItemsView, map, filter, zip)


class XmlComponent:
    """The base of whatever prints itself: a subclass defines `xml`."""

    def xml(self) -> str:
        raise NotImplementedError

    def __add__(self, other: Any) -> Any:
        """A CAT on the left grows too, as pages written for web2py expect."""
        left, right = (s.children if isinstance(s, CAT) else [s] for s in (self, other))
        left += right
        return CAT(left)

    def __mul__(self, count: int) -> "CAT":
        return CAT([self] * count)

    def add_class(self: Any, name: str) -> Any:
        self["_class"] = " ".join(dict.fromkeys(f"{self['_class'] or ''} {name}".split())) or None
        return self

    def remove_class(self: Any, name: str) -> Any:
        kept = [own for own in (self["_class"] or "").split() if own not in name.split()]
        self["_class"] = " ".join(kept) or None
        return self


class XML(yatl.helpers.XML, XmlComponent):
    """Markup that is printed as it is."""

    def __init__(self, text: Any, *args: Any, **options: Any) -> None:
        super().__init__(as_text(text), *args, **options)

    def __eq__(self, other: object) -> bool:
        return str(self) == str(other)

    __hash__ = yatl.helpers.XML.__hash__
    __repr__ = yatl.helpers.XML.__str__

    def flatten(self, render: Callable[..., str] | None = None) -> str:
        return render(str(self), None, {}) if render else str(self)

    def elements(self, *selectors: str, **conditions: Any) -> list[Any]:
        return []


class DIV(XmlComponent, TAGGER):
    """The base of all tags. A single list stands for all of its children."""

    tag = "div"
    parent: Any = None

    def __init__(self, /, *children: Any, **attributes: Any) -> None:
        if len(children) == 1 and isinstance(children[0], LISTS):
            children = tuple(children[0])
        self.children: list[Any] = list(children)
        self.attributes: dict[str, Any] = attributes
        self._fixup()
        for child in self.children:
            self._setnode(child)
        self._postprocessing()

    def _fixup(self) -> None:
        """A hook: runs when the element is made, and after `append` and `insert`."""

    def _postprocessing(self) -> None:
        """A hook: runs once the element is complete."""

    def _setnode(self, child: Any) -> None:
        if is_element(child):
            child.parent = self

    def _wrap_components(
        self, allowed_parents: Any, wrap_parent: Any = None, wrap_lambda: Any = None
    ) -> None:
        """For `_fixup`: wraps each child that is not of the allowed classes."""
        wrap = wrap_lambda or wrap_parent
        self.children = [
            c if isinstance(c, (allowed_parents, CAT)) else wrap(c) for c in self.children
        ]
        for child in self.children:
            self._setnode(child)

    @property
    def name(self) -> Any:
        """The tag, as yatl calls it. A subclass may keep a name of its own here."""
        return vars(self).get("_name", self.tag)

    @name.setter
    def name(self, name: Any) -> None:
        self._name = name

    @property
    def components(self) -> list[Any]:
        return self.children

    @components.setter
    def components(self, children: list[Any]) -> None:
        self.children = children

    def __bool__(self) -> bool:
        return True

    def __getitem__(self, key: Any) -> Any:
        return self.attributes.get(key) if isinstance(key, str) else self.children[key]

    def __setitem__(self, key: Any, value: Any) -> None:
        self._setnode(value)
        if isinstance(key, str):
            self.attributes[key] = value
        else:
            self.children[key] = value

    def __delitem__(self, key: Any) -> None:
        if isinstance(key, str):
            del self.attributes[key]
        else:
            del self.children[key]

    def append(self, value: Any) -> None:
        self._add(len(self.children), value)

    def insert(self, i: int, value: Any) -> None:
        self._add(i, value)

    def _add(self, index: int, child: Any) -> None:
        self._setnode(child)
        self.children.insert(index, child)
        self._fixup()

    def _xml(self) -> tuple[str, str]:
        """The markup of the attributes, with a space in front of each, and that of the children."""
        pairs = [
            (name[1:].strip(), name[1:].strip() if value is True else value)
            for name, value in self.attributes.items()
            if name.startswith("_") and value is not None and value is not False
        ]
        pairs += [(f"data-{k}", v) for k, v in (self.attributes.get("data") or {}).items()]
        pairs.sort(key=lambda pair: pair[0])
        attributes = "".join(f' {xmlescape(k)}="{attribute_text(v)}"' for k, v in pairs)
        return attributes, "".join(map(xmlescape, self.children))

    def xml(self) -> str:
        return self._enclose(*self._xml())

    def _enclose(self, attributes: str, content: str) -> str:
        if self.tag.endswith("/"):
            return f"<{self.tag[:-1]}{attributes} />"
        return f"<{self.tag}{attributes}>{content}</{self.tag}>" if self.tag else content

    def elements(self, *selectors: str, **conditions: Any) -> list[Any]:
        """What matches CSS selectors and attribute values; `replace=` exchanges or removes it."""
        return select(self, ",".join(selectors), conditions)

    def element(self, *selectors: str, **conditions: Any) -> Any:
        return next(iter(self.elements(*selectors, **conditions | {"first_only": True})), None)

    def siblings(self, *tags: str, first_only: bool = False, **attributes: Any) -> list[Any]:
        others = [c for c in self.parent.children if is_element(c) and c is not self]
        named = [other for other in others if not tags or tag_of(other).rstrip("/") in tags]
        found = [other for other in named if all(other[k] == v for k, v in attributes.items())]
        return found[:1] if first_only else found

    def sibling(self, *tags: str, **attributes: Any) -> Any:
        return next(iter(self.siblings(*tags, **attributes)), None)

    def update(self, **attributes: Any) -> "DIV":
        self.attributes.update(attributes)
        return self

    def get(self, i: str) -> Any:
        return self.attributes.get(i)

    def flatten(self, render: Callable[..., str] | None = None) -> str:
        """The text without tags; `render(text, tag, attributes)` may rewrite each part."""
        text = ""
        for child in self.children:
            if callable(getattr(type(child), "flatten", None)):
                text += child.flatten(render)
            else:
                text += render(as_text(child)) if render else as_text(child)
        return render(text, self.tag, self.attributes) if render else text


Element = DIV


def attribute_text(value: Any) -> str:
    """Only XML is trusted: the markup of a message or a helper may hold quotes."""
    if value is None or isinstance(value, yatl.helpers.XML):
        return xmlescape(value)
    return html.escape(as_text(value))


class CAT(Element):
    """Its children, without a tag around them."""

    tag = ""


class AnyTag(Element):
    """What `TAG` makes. A list or table wraps it, whatever its name."""

    def __init__(self, tag: str, /, *children: Any, **attributes: Any) -> None:
        self.tag = tag
        super().__init__(*children, **attributes)


class Container(Element):
    """A tag that takes only certain children, and wraps any other in the first of those."""

    takes: tuple[str, ...] = ()

    def wrap(self, child: Any) -> Element:
        return make_tag(self.takes[0], child)

    def adopt(self, child: Any) -> Any:
        if not self._accepts(child):
            child = self.wrap(child)
        self._setnode(child)
        return child

    def _accepts(self, child: Any) -> bool:
        if not is_element(child) or isinstance(child, AnyTag):
            return False
        tags = [tag_of(child), *(vars(base).get("tag") for base in type(child).__mro__)]
        return any(tag in (*self.takes, "", "cat") for tag in tags)

    def _fixup(self) -> None:
        self.children[:] = map(self.adopt, self.children)

    def _add(self, index: int, child: Any) -> None:
        if type(self)._fixup is Container._fixup:  # spares a long table one pass for each row
            self.children.insert(index, self.adopt(child))
        else:
            super()._add(index, child)


def make_tag(tag: str, /, *children: Any, **attributes: Any) -> Element:
    """An element with any name. Unlike a class made on the spot, it can be pickled."""
    element = Element(*children, **attributes)
    element.tag = tag
    return element


def tag_maker(name: str) -> Callable[..., Element]:
    """A name that ends in an underscore or a slash has no closing tag."""
    return partial(AnyTag, name[:-1] + "/" if name.endswith("_") else name)
