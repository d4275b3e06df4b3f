"""Finds and replaces helpers by CSS selectors and attribute values."""

import re
from typing import Any

from yatl.helpers import TAGGER, XML

OPTIONS = ("first_only", "replace", "find_text", "find")


def tag_of(node: Any) -> str:
    tag = getattr(node, "tag", None)
    return tag if isinstance(tag, str) else node.name


def is_element(node: Any) -> bool:
    return isinstance(node, TAGGER) and not isinstance(node, XML)


def select(node: Any, selector: str, conditions: dict[str, Any]) -> list[Any]:
    """The matches at and below a node. A selector may hold commas, spaces, #, . and [a=b]."""
    if "," in selector:
        return [match for part in selector.split(",") for match in select(node, part, conditions)]
    first, *below = selector.split() or [""]
    if below:
        ancestors = select(node, first, {})
        return [match for top in ancestors for match in select(top, " ".join(below), conditions)]
    tag, implied = parse(first)
    return search(node, tag, conditions | implied)


def parse(selector: str) -> tuple[str, dict[str, Any]]:
    bracketed = r"\[([\w:-]+)=(.*?)\]"
    conditions: dict[str, Any] = {f"_{k}": v for k, v in re.findall(bracketed, selector)}
    tag, *marked = re.split(r"(?=[#.])", re.sub(r"\[.*?\]", "", selector))
    for part in reversed(marked):
        if part[0] == "#":
            conditions["_id"] = part[1:]
        else:
            conditions["_class"] = re.compile(rf"(?<!\w){re.escape(part[1:])}(?!\w)")
    return tag, conditions


def search(node: Any, tag: str, conditions: dict[str, Any]) -> list[Any]:
    replacement = conditions.get("replace", False)
    text = replacement is not False and conditions.get("find_text")
    found = [node] if is_match(node, tag, conditions) else []
    edits_text, is_done = bool(found and text), bool(found and conditions.get("first_only"))
    index = 0
    while index < len(node.children) and (text or not is_done):
        child = node.children[index]
        inside = [] if is_done else search_child(child, tag, conditions)
        index += 1
        if (edits_text and holds(child, text)) or (not text and inside and inside[0] is child):
            if replacement is None:
                index -= 1
                del node[index]
            elif replacement is not False:
                node[index - 1] = replacement(child) if callable(replacement) else replacement
        if inside and conditions.get("first_only"):
            return inside
        found += inside
    return found


def search_child(child: Any, tag: str, conditions: dict[str, Any]) -> list[Any]:
    if is_element(child):
        return search(child, tag, conditions)
    # A form is no helper, but can be searched like one.
    if callable(getattr(type(child), "elements", None)):
        return list(child.elements(*[tag] if tag else [], **conditions))
    return []


def is_match(node: Any, tag: str, conditions: dict[str, Any]) -> bool:
    if "find" in conditions:
        return any(holds(child, conditions["find"]) for child in node.children)
    attributes = getattr(node, "attributes", {})
    return tag in ("", tag_of(node).rstrip("/")) and all(
        name in attributes and wanted.search(str(attributes[name]))
        if hasattr(wanted, "search")
        else str(attributes.get(name)) == str(wanted)
        for name, wanted in conditions.items()
        if name not in OPTIONS
    )


def holds(child: Any, wanted: Any) -> bool:
    """Whether a child is text that contains a word or matches a regular expression."""
    if not isinstance(child, str):
        return False
    return bool(wanted.search(child)) if hasattr(wanted, "search") else str(wanted) in child
