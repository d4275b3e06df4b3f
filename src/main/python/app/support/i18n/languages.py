"""The files of translations/. They are read when first needed, and all requests share them."""

import json
import re
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from .word_forms import form_position, regular_plural

# Stands for a percent sign that a backslash keeps from starting a placeholder.
KEPT_PERCENT = "\ue025"


@cache
def files_in(folder: Path) -> dict[str, Path]:
    return {path.stem: path for path in sorted(folder.glob("*.json"))}


@cache
def read_file(path: Path | None) -> dict[str, Any]:
    return dict(json.loads(path.read_bytes())) if path else {}


def text_of(entry: Any) -> str:
    """py4web's files give a text for each count; the lowest serves a message without one."""
    return str(entry[min(entry, key=int)] if isinstance(entry, dict) else entry)


class Language(NamedTuple):
    """`default.json` serves a language that needs no translation, and fills the others' gaps."""

    folder: Path
    tag: str
    is_translated: bool

    def entries(self) -> dict[str, Any]:
        return read_file(files_in(self.folder).get(self.tag if self.is_translated else "default"))

    def look_up(self, text: str, prefix: str = "") -> str:
        for entries in (self.entries(), read_file(files_in(self.folder).get("default"))):
            if entry := entries.get(prefix + text) or entries.get(text):
                return text_of(entry)
        # What follows "##" on a single line is a note for translators.
        text = re.sub(r"\A(.+)##.*\Z", r"\1", text)
        return re.sub(r"\\([\\{}%])", lambda sign: sign[1].replace("%", KEPT_PERCENT), text)

    def plural(self, word: str, n: Any) -> str:
        position = form_position(self.tag[:2], abs(int(n)))
        if position == 0 or not word:
            return word
        files = files_in(self.folder / "plurals")
        forms = read_file(files.get(self.tag) or files.get(self.tag[:2])).get(word, [])
        known = forms[position - 1] if len(forms) >= position else ""
        return known or regular_plural(word, self.tag[:2])


def requested_tags(*languages: Any) -> tuple[str, ...]:
    """The tags in an Accept-Language header, in a list, or in the arguments themselves."""
    names = languages[0] if languages and isinstance(languages[0], (list, tuple)) else languages
    text = ",".join(str(name) for name in names if name)
    return tuple(re.findall(r"[a-z]{2,3}(?:-[a-z]+)?", text.lower()))


def best_language(folder: Path, tags: tuple[str, ...], untranslated: list[str]) -> Language:
    """The first requested language that the app has, even in another regional form."""
    known = [*untranslated, *(name for name in files_in(folder) if name != "default")]
    for tag in tags:
        if related := [name for name in known if name[:2] == tag[:2]]:
            best = next((name for name in (tag, tag[:2]) if name in known), related[0])
            return Language(folder, best, best not in untranslated)
    return Language(folder, untranslated[0] if untranslated else "en", False)
