"""Translations that are escaped when printed, take `%` arguments and can be used as text."""

import html
import json
import re
from functools import total_ordering
from pathlib import Path
from typing import Any

import py4web
from pluralize import lazyT
from pydal.validators import Validator


@total_ordering
class Message(lazyT):
    """A text that is translated each time it is read."""

    @classmethod
    def of(cls, message: "Message") -> "Message":
        """The same message as one of this kind."""
        return cls(message.translator, message.text, **message.kwargs)

    def __str__(self) -> str:
        return self.fill(self.translator.look_up(self.text, self.kwargs["language"]))

    def fill(self, text: str) -> str:
        symbols = self.kwargs["symbols"]
        return text % symbols if symbols or symbols in (0, "") else text

    def xml(self) -> str:
        return html.escape(str(self), quote=False)

    def __mod__(self, symbols: Any) -> "Message":
        return type(self)(self.translator, self.text, **self.kwargs | {"symbols": symbols})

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

    def __getattr__(self, name: str) -> Any:
        return getattr(str(self), name)

    def __reduce__(self) -> tuple[Any, ...]:
        return str, (str(self),)

    def format(self, *args: Any, **kwargs: Any) -> str:
        return str(self).format(*args, **kwargs)


def translate_error(text: Any) -> Any:
    """All apps share pydal's validators, so each request says who translates for it."""
    translator = (py4web.request.environ or {}).get("app.translator")
    return translator.look_up(text) if translator and isinstance(text, str) else text


class Translator(py4web.Translator):
    """Reads `<language>.json`; `default.json` serves the language that the app is written in."""

    def __init__(self, folder: str | Path) -> None:
        super().__init__(folder=None)
        self.folder = folder
        self.languages = {p.stem: json.loads(p.read_bytes()) for p in Path(folder).glob("*.json")}
        self.defaults = self.languages.get("default", {})
        self.current_languages = [self.defaults.get("!langcode!", {"0": "en"})["0"]]
        Validator.translator = staticmethod(translate_error)

    def __call__(self, text: Any, symbols: Any = None, language: str | None = None) -> Message:
        if isinstance(text, Message):
            return text
        return Message(self, str(text), symbols=symbols, language=language)

    def on_request(self, context: dict[str, Any]) -> None:
        py4web.request.environ["app.translator"] = self
        self.select(py4web.request.headers.get("Accept-Language"))

    def select(self, accepted_languages: Any = None) -> None:
        self.local.tag = self.best_match(accepted_languages)

    def best_match(self, accepted: Any) -> str:
        """The first accepted language that the app has, even in another regional form."""
        known = [*self.current_languages, *sorted(self.languages.keys() - {"default"})]
        names = ",".join(accepted) if isinstance(accepted, (list, tuple)) else accepted or ""
        for tag in re.findall(r"[a-z]{2,3}(?:-[a-z]+)?", str(names).lower()):
            related = [name for name in known if name[:2] == tag[:2]]
            if related:
                return str(next((name for name in (tag, tag[:2]) if name in known), related[0]))
        return str(known[0])

    def look_up(self, text: str, language: str | None = None) -> str:
        tag = self.best_match(language) if language else getattr(self.local, "tag", None)
        entries = {} if tag in self.current_languages else self.languages.get(tag or "", {})
        entry = entries.get(text) or self.defaults.get(text)
        # What follows "##" on a single line is a note for translators.
        return entry["0"] if entry else re.sub(r"\A(.+)##.*\Z", r"\1", text)

    def set_current_languages(self, *languages: Any) -> None:
        """Names the languages that need no translation."""
        first = languages[0] if languages else None
        self.current_languages = list(languages if isinstance(first, str) else first or ["en"])
        self.select((py4web.request.environ or {}).get("HTTP_ACCEPT_LANGUAGE"))

    def get_possible_languages(self) -> list[str]:
        return sorted({*self.current_languages, *self.languages} - {"default"})
