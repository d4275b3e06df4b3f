"""A translator whose messages are escaped when printed, and whose language is the request's own."""

import threading
from collections.abc import Callable
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import py4web
from py4web import request

from ..html.escaping import as_text
from .languages import Language, best_language, files_in, read_file, requested_tags, text_of
from .messages import MarkminMessage, markmin
from .messages import Message as Message
from .validation import is_in_request, translate_validators

OUTSIDE_REQUESTS = threading.local()


class Translator(py4web.Translator):
    """Reads `<language>.json`. With `lazy = False`, a request's messages are plain text."""

    lazy = True
    is_writable = False
    filter: Callable[[str], str] = staticmethod(markmin)
    ftag = "markmin"

    def __init__(self, folder: str | Path) -> None:
        self.folder = str(folder)
        self.current_languages = [self._about("default")[0]]
        translate_validators(Path(folder).parent.name, self._translate_error)

    def __call__(
        self,
        message: Any,
        symbols: Any = None,
        language: str | None = None,
        lazy: bool | None = None,
        ns: str | None = None,
    ) -> Any:
        if not isinstance(message, Message):
            message = Message(self, as_text(message), symbols=symbols, language=language, ns=ns)
        if lazy is None:
            # What is made at start-up serves visitors of all languages.
            lazy = self.lazy or not is_in_request()
        return message if lazy else str(message)

    def M(
        self,
        message: Any,
        symbols: Any = None,
        language: str | None = None,
        lazy: bool | None = None,
        filter: Callable[[str], str] | None = None,
        ftag: str | None = None,
        ns: str | None = None,
    ) -> Any:
        """A message with markup."""
        options = {"symbols": symbols, "language": language, "filter": filter, "ftag": ftag}
        return self(MarkminMessage(self, as_text(message), ns=ns, **options), lazy=lazy)

    def translate(self, message: Any, symbols: Any = None) -> str:
        return str(self(message, symbols))

    def plural(self, word: str, n: Any) -> str:
        return self.language().plural(word, n)

    def _translate_error(self, text: Any) -> Any:
        return self.translate(text) if isinstance(text, str) else text

    def on_request(self, context: dict[str, Any]) -> None:
        # Another app may have taken the validators' hook since this one loaded.
        translate_validators(request.app_name, self._translate_error)
        self.language()

    @property
    def local(self) -> Any:
        """The chosen language. It lives in the request, so that no thread hands it to the next."""
        values = request.environ if is_in_request() else vars(OUTSIDE_REQUESTS)
        choice = values.setdefault(f"app.language {self.folder}", SimpleNamespace())
        if not vars(choice):
            choice.accepted = values.get("HTTP_ACCEPT_LANGUAGE")
            self.select(choice.accepted)
        return choice

    def select(self, *languages: Any) -> tuple[str, ...]:
        """Chooses the first of the languages that the app has; without any, none is translated."""
        tags = requested_tags(*languages)
        language = best_language(Path(self.folder), tags, list(self.current_languages))
        vars(self.local).update(requested=tags, language=language, tag=language.tag)
        return tags

    force = select

    def language(self, tag: str | None = None, ns: str | None = None) -> Language:
        """The chosen language, or another one, or that of a namespace's folder."""
        if tag or ns:
            tags = requested_tags(tag or self.http_accept_language)
            return best_language(Path(self.folder, ns or ""), tags, [self._about("default")[0]])
        chosen: Language = self.local.language
        return chosen

    @property
    def accepted_language(self) -> str:
        return str(self.local.tag)

    @accepted_language.setter
    def accepted_language(self, tag: str) -> None:
        self.local.tag = tag

    @property
    def http_accept_language(self) -> Any:
        return self.local.accepted

    @http_accept_language.setter
    def http_accept_language(self, header: Any) -> None:
        self.local.accepted = header

    @property
    def requested_languages(self) -> tuple[str, ...]:
        return tuple(self.local.requested)

    @property
    def languages(self) -> dict[str, dict[str, Any]]:
        return {tag: read_file(path) for tag, path in files_in(Path(self.folder)).items()}

    def set_current_languages(self, *languages: Any) -> None:
        """Names the languages that need no translation."""
        names = languages[0] if languages and isinstance(languages[0], (list, tuple)) else languages
        self.current_languages = list(names) if names and names[0] else [self._about("default")[0]]
        self.select(self.http_accept_language)

    def get_possible_languages(self) -> list[str]:
        return sorted({*self.current_languages, *self.get_possible_languages_info()} - {"default"})

    def get_possible_languages_info(self, lang: str | None = None) -> Any:
        """For each language, its code, its name, and the time of its file or else 0."""
        tags = [*files_in(Path(self.folder)), "default"]
        info = {tag: self._about(tag) for tag in tags}
        info.setdefault(info["default"][0], (*info["default"][:2], 0))
        return info.get(lang) if lang else info

    def _about(self, tag: str) -> tuple[str, str, float]:
        path = files_in(Path(self.folder)).get(tag)
        entries = read_file(path)
        code = text_of(entries.get("!langcode!") or ("en" if tag == "default" else tag))
        name = text_of(entries.get("!langname!") or (code if path else "English"))
        return code, name, path.stat().st_mtime if path else 0
