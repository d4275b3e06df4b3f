"""Arguments for a helper's `flatten`, which turn its markup into wiki text."""

import re
from typing import Any

# For each tag, what stands before and after its text.
COMMON = {"br": ("\n\n", ""), "p": ("", "\n\n"), "b": ("**", "**"), "strong": ("**", "**")}
MARKDOWN = {
    **COMMON,
    **{f"h{level}": ("#" * level, "\n\n") for level in range(1, 5)},
    **dict.fromkeys(("em", "i"), ("*", "*")),
    **dict.fromkeys(("tt", "code"), ("`", "`")),
}
MARKMIN = {
    **COMMON,
    **{f"h{level}": ("#" * level + " ", "\n\n") for level in range(1, 5)},
    **dict.fromkeys(("em", "i"), ("''", "''")),
    **dict.fromkeys(("td", "th"), (" | ", "")),
    **dict.fromkeys(("table", "blockquote"), ("\n-----\n", "\n------\n")),
    "label": ("**", "**"),
    "li": ("\n- ", ""),
    "tr": ("", "\n"),
    "tt": ("``", "``"),
    "code": ("``\n", "``"),
}


def markdown_serializer(text: str, tag: str | None = None, attr: Any = None) -> str:
    attributes = attr or {}
    name = (tag or "").rstrip("/")
    if tag is None:
        return re.sub(r"\s+", " ", text)
    if name == "a":
        return f"[{text}]({attributes.get('_href', '')})"
    if name == "img":
        return f"![{attributes.get('_alt', '')}]({attributes.get('_src', '')})"
    return text.join(MARKDOWN.get(name, ("", "")))


def markmin_serializer(text: str, tag: str | None = None, attr: Any = None) -> str:
    attributes = attr or {}
    name = (tag or "").rstrip("/")
    if name == "a":
        return f"[[{text} {attributes.get('_href', '')}]]"
    if name == "img":
        return f"[[{attributes.get('_alt', 'no title')} {attributes.get('_src', '')} left]]"
    if name in ("li", "tr"):
        text = text.replace("\n", " ").removeprefix(" | " if name == "tr" else "")
    return (text.strip() if name == "tt" else text).join(MARKMIN.get(name, ("", "")))
