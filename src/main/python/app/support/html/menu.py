"""Menus, from items of the form `(label, is_active, link, sub_items, is_shown)`."""

from collections.abc import Iterator, Sequence
from typing import Any

from yatl.helpers import TAGGER

from .helpers import CAT, DIV, LI, OPTION, SELECT, A, Element, make_tag

MENU_CLASSES = {
    "_class": "web2py-menu web2py-menu-vertical",
    "ul_class": "web2py-menu-vertical",
    "li_class": "web2py-menu-expand",
    "li_first": "web2py-menu-first",
    "li_last": "web2py-menu-last",
    "li_active": "web2py-menu-active",
}


def MENU(items: Sequence[Any], **options: Any) -> Element:
    """Nested lists. The options are attributes, the classes above, and `active_url`."""
    options = MENU_CLASSES | options
    return make_tag("ul", list(menu_entries(items, options, is_top=True)), **options)


def menu_entries(items: Sequence[Any], options: dict[str, Any], is_top: bool) -> Iterator[Any]:
    for index, item in enumerate(items):
        if isinstance(item, TAGGER):
            yield item
        elif len(item) < 5 or item[4]:
            label, is_active, link = item[:3]
            entry, css = LI(menu_link(label, link, options)), None
            if len(item) > 3 and item[3]:
                css = options["li_class"]
                below = list(menu_entries(item[3], options, is_top=False))
                entry.append(make_tag("ul", below, _class=options["ul_class"]))
            elif is_top and index in (0, len(items) - 1):
                css = options["li_last" if index else "li_first"]
            if is_active or link == options.get("active_url", ...):
                css = f"{css or ''} {options['li_active']}".strip()
            entry["_class"] = css
            yield entry


def menu_link(label: Any, link: Any, options: dict[str, Any]) -> Any:
    if isinstance(link, TAGGER) and link.name is not None:
        return link
    if link == options.get("no_link_url", ...):
        return DIV(label)
    if link:
        return A(label, **link) if isinstance(link, dict) else A(label, _href=link)
    if isinstance(label, TAGGER) and label.name == "a":
        return label
    return A(label, _href="#", _onclick="return false;")


def responsive_menu(items: Sequence[Any], mobile: Any = False, **options: Any) -> Element:
    """The same menu, or on a phone a drop-down list of its links."""
    if not mobile:
        return MENU(items, **options)
    custom = [item for item in items if is_custom(item)]
    attributes = MENU_CLASSES | options | {"_onchange": "window.location=this.value"}
    select = SELECT(list(menu_options(items, "")), **attributes)
    return DIV(select, MENU(custom, **options)) if custom else select


def is_custom(item: Any) -> bool:
    """Whether an item is markup of its own, which no option can show."""
    return isinstance(item, TAGGER) or not item[0] or (isinstance(item[0], TAGGER) and not item[2])


def menu_options(items: Sequence[Any], prefix: Any) -> Iterator[Element]:
    for item in items:
        if not is_custom(item) and (len(item) < 5 or item[4]):
            yield OPTION(CAT(prefix, item[0]), _value=item[2], _selected=bool(item[1]))
            if len(item) > 3 and item[3]:
                yield from menu_options(item[3], CAT(prefix, item[0], "/"))
