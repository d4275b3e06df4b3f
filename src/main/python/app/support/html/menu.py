"""Menus, from items of the form `(label, is_active, link, sub_items, is_shown)`."""

from collections.abc import Sequence
from typing import Any

from .helpers import CAT, DIV, LI, OPTION, SELECT, UL, A, Element
from .selectors import is_element, tag_of

MENU_CLASSES = {
    "_class": "web2py-menu web2py-menu-vertical",
    "ul_class": "web2py-menu-vertical",
    "li_class": "web2py-menu-expand",
    "li_first": "web2py-menu-first",
    "li_last": "web2py-menu-last",
    "li_active": "web2py-menu-active",
}


class MENU(Element):
    """Nested lists, drawn when it is printed, or with `mobile=True` a drop-down list.

    The other options are attributes, the classes above, `active_url` and `no_link_url`.
    """

    tag = "ul"

    def __init__(self, data: Sequence[Any], **options: Any) -> None:
        super().__init__(**MENU_CLASSES | options)
        self.data = data

    def xml(self) -> str:
        draw = self.serialize_mobile if self["mobile"] else self.serialize
        return draw(self.data).xml()

    def serialize(self, data: Sequence[Any], level: int = 0) -> Element:
        entries = UL(_class=self["ul_class"]) if level else UL(**self.attributes)
        for item in data:
            if is_element(item) and tag_of(item) == "li":
                entries.append(item)
            elif is_shown(item):
                label, is_active, link = item[:3]
                entry, css = LI(self._link(label, link)), None
                if len(item) > 3 and item[3]:
                    css = self["li_class"]
                    entry.append(self.serialize(item[3], level + 1))
                elif level == 0 and (item is data[0] or item is data[-1]):
                    css = self["li_first" if item is data[0] else "li_last"]
                if is_active or link == self.attributes.get("active_url", ...):
                    css = f"{css or ''} {self['li_active']}".strip()
                entries.append(entry.update(_class=css))
        return entries

    def _link(self, label: Any, link: Any) -> Any:
        if is_element(link):
            return link
        if link == self.attributes.get("no_link_url", ...):
            return DIV(label)
        if link:
            return A(label, **link) if isinstance(link, dict) else A(label, _href=link)
        if is_element(label) and tag_of(label) == "a":
            return label
        return A(label, _href="#", _onclick="return false;")

    def serialize_mobile(
        self, data: Sequence[Any], select: Any = None, prefix: Any = ""
    ) -> Element:
        select = select or SELECT(**self.attributes | {"_onchange": "window.location=this.value"})
        for item in data:
            if not is_custom(item) and is_shown(item):
                label = CAT(prefix, item[0])
                select.append(OPTION(label, _value=item[2], _selected=bool(item[1])))
                if len(item) > 3 and item[3]:
                    self.serialize_mobile(item[3], select, CAT(label, "/"))
        custom = [item for item in data if is_custom(item)]
        return DIV(select, self.serialize(custom)) if custom else select


def is_shown(item: Any) -> bool:
    """Only True itself shows an item that has a condition."""
    return len(item) < 5 or item[4] is True


def is_custom(item: Any) -> bool:
    """Whether an item is markup of its own, which no option can show."""
    return is_element(item) or not item[0] or (is_element(item[0]) and not item[2])


responsive_menu = MENU
