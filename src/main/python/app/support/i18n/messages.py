"""Texts that are translated each time they are read, take `%` arguments and can be used as text."""

import html
import re
from functools import total_ordering
from importlib.util import find_spec
from typing import Any

from pluralize import lazyT

from ..html.escaping import as_text, xmlescape
from ..html.wiki_text import markmin_html
from .languages import KEPT_PERCENT
from .word_forms import choose_words

LINK = re.compile(r"\[\[([^\[\]]+?) +([^\s\[\]]+) *\]\]")
MARKUP = re.compile(r"\*\*|''|``|~~|\$\$|\[\[|@[{/]|\n|^\s*[#+-]")


@total_ordering
class Message(lazyT):
    """Its keywords are `symbols`, and optionally a `language` and a namespace, `ns`."""

    @classmethod
    def of(cls, message: Any) -> Any:
        """The same message as one of this kind."""
        if not isinstance(message, Message):
            return message
        return cls(message.translator, message.text, **message.kwargs)

    m = property(lambda self: self.text, doc="The text before it is translated.")
    s = property(lambda self: self.kwargs["symbols"])
    T = property(lambda self: self.translator)
    f = property(lambda self: self.kwargs.get("filter"))
    t = property(lambda self: self.kwargs.get("ftag"))
    M = is_copy = False

    def __str__(self) -> str:
        language = self.translator.language(self.kwargs.get("language"), self.kwargs.get("ns"))
        text, symbols = self._pattern(language), self.kwargs["symbols"]
        if not (symbols or symbols in (0, "")):
            return text.replace(KEPT_PERCENT, "%")
        # Words are chosen first, so that an argument is never read as a placeholder.
        text = choose_words(text, symbols, language.plural).replace(KEPT_PERCENT, "%%")
        if isinstance(symbols, dict):
            return text % {name: self._argument(value) for name, value in symbols.items()}
        values = symbols if isinstance(symbols, tuple) else [symbols]
        return text % tuple(map(self._argument, values))

    def _pattern(self, language: Any) -> str:
        return str(language.look_up(self.text))

    def _argument(self, value: Any) -> Any:
        return as_text(value) if isinstance(value, bytes) else value

    def xml(self) -> str:
        return html.escape(str(self), quote=False)

    def __mod__(self, symbols: Any) -> "Message":
        return type(self)(self.translator, self.text, **self.kwargs | {"symbols": symbols})

    def __mul__(self, count: int) -> str:
        return str(self) * count

    def __eq__(self, other: object) -> bool:
        return str(self) == str(other)

    def __lt__(self, other: object) -> bool:
        return str(self) < str(other)

    def __hash__(self) -> int:
        return hash(str(self))

    __repr__ = __str__

    def __format__(self, spec: str) -> str:
        return format(str(self), spec)

    def __len__(self) -> int:
        return len(str(self))

    def __getitem__(self, index: Any) -> str:
        return str(self)[index]

    def __contains__(self, part: Any) -> bool:
        return str(part) in str(self)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or not hasattr(str, name):
            raise AttributeError(name)
        return getattr(str(self), name)

    def __reduce__(self) -> tuple[Any, ...]:
        return str, (str(self),)

    def __copy__(self) -> "Message":
        return self

    def __deepcopy__(self, memo: Any) -> "Message":
        return self

    def format(self, *args: Any, **kwargs: Any) -> str:
        return str(self).format(*args, **kwargs)

    def encode(self, *args: Any, **options: Any) -> str:
        """Like `decode` and `read`, it only translates: the result is text."""
        return str(self)

    decode = read = encode


class MarkminMessage(Message):
    """A message in markmin, or in what its `filter` takes. Its arguments are escaped."""

    M = True

    def _pattern(self, language: Any) -> str:
        own = self.kwargs.get("filter")
        kind = (self.kwargs.get("ftag") or "userdef") if own else self.translator.ftag
        return str((own or self.translator.filter)(language.look_up(self.text, f"@{kind}\x01")))

    def _argument(self, value: Any) -> Any:
        return value if isinstance(value, (int, float)) else xmlescape(value)

    xml = Message.__str__


def markmin(s: str) -> str:
    """Most messages hold only a link, `[[title address]]`, for which no app needs the library."""
    if not (MARKUP.search(LINK.sub("link", s)) and find_spec("markmin")):
        return LINK.sub(r'<a href="\2">\1</a>', html.escape(s, quote=False))
    # A backslash keeps the brackets of a plural placeholder from being read as markup.
    kept = re.sub(r"\{.+?\}", lambda part: re.sub(r"[\[\]]", r"\\\g<0>", part[0]), s)
    return markmin_html(kept, sep="br", autolinks=None, id_prefix="")
