"""Helpers built from a document."""

from html.parser import HTMLParser
from typing import Any

from .elements import AnyTag, Element
from .escaping import as_text

VOID_TAGS = {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source"}


class TreeBuilder(HTMLParser):
    """Parses its text into `tree`."""

    def __init__(self, text: Any, closed: Any = ()) -> None:
        super().__init__()
        self.void_tags = {*VOID_TAGS, *closed}
        self.tree = AnyTag("")
        self.open = [self.tree]
        self.feed(as_text(text))
        self.close()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {f"_{name}": value for name, value in attrs}
        element = AnyTag(f"{tag}/" if tag in self.void_tags else tag, **attributes)
        self.open[-1].append(element)
        if tag not in self.void_tags:
            self.open.append(element)

    def handle_endtag(self, tag: str) -> None:
        if any(element.tag == tag for element in self.open):
            while self.open.pop().tag != tag:
                pass

    def handle_data(self, data: str) -> None:
        self.open[-1].append(data)


def parse_html(text: Any) -> Element:
    """The helpers that would print this markup."""
    return TreeBuilder(text).tree
