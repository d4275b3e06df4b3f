"""Messages whose words follow a number: `"%s %%{row}"`, `"%(n)s %%{row(n)}"`, `%%{?is?are[0]}`."""

import json
import re
from functools import cache
from pathlib import Path
from typing import Any

from .translator import Message

PLACEHOLDER = re.compile(r"%%\{([^{}()\[\]]+)(?:\[(\d+)\]|\(([^()]+)\))?\}")


class PluralMessage(Message):
    """Takes its word forms from translations/plurals/<language>.json."""

    def fill(self, text: str) -> str:
        if self.kwargs["symbols"] is None:
            return text
        # Words are chosen first, so that an argument is never read as a placeholder.
        return super().fill(PLACEHOLDER.sub(self.choose, text))

    def choose(self, placeholder: re.Match[str]) -> str:
        word, index, key = placeholder.groups()
        symbols = self.kwargs["symbols"]
        if key:
            count = int(key if key.isdigit() else symbols[key])
        elif index or word[0] != "!":
            count = int(symbols[int(index or 0)] if isinstance(symbols, tuple) else symbols)
        else:
            count = 1
        if word[0] == "?":
            return alternative(word[1:].split("?"), count).replace("%", "%%")
        bare = word.lstrip("!")
        change_case = (str, str.capitalize, str.title, str.upper)[min(len(word) - len(bare), 3)]
        return change_case(self.inflect(bare, count)).replace("%", "%%")

    def inflect(self, word: str, count: int) -> str:
        translator = self.translator
        chosen = self.kwargs["language"] or getattr(translator.local, "tag", None)
        language = translator.best_match(chosen)
        position = form_position(language[:2], abs(count))
        if position == 0:
            return word
        forms = word_forms(Path(translator.folder), language).get(word, [])
        known = forms[position - 1] if len(forms) >= position else ""
        return known or regular_plural(word, language[:2])


def alternative(choices: list[str], count: int) -> str:
    """One of `many`, `one?many` or `one?many?none`."""
    one, many, *none = choices if len(choices) > 1 else ["", *choices]
    return one if count == 1 else none[0] if count == 0 and none else many


def form_position(language: str, n: int) -> int:
    """0 for the singular, else the position of the plural form."""
    is_teen = 10 <= n % 100 < 20
    if n == 1 or language in ("ja", "tr", "zh"):
        return 0
    if language in ("cs", "pl"):
        return 1 if 2 <= n <= 4 else 2
    if language in ("ru", "uk", "sk", "lt"):
        few = range(2, 10 if language == "lt" else 5)
        return 2 if is_teen else 0 if n % 10 == 1 else 1 if n % 10 in few else 2
    if language == "sl":
        return {1: 0, 2: 1, 3: 2, 4: 2}.get(n % 100, 3)
    return 1


def regular_plural(word: str, language: str) -> str:
    endings = {
        "en": [(r"([sxo]|[sc]h)$", r"\1es"), ("$", "s")],
        "es": [(r"([sxylrndzj]|ch)$", r"\1es"), ("$", "s")],
        "fr": [(r"([sxz])$", r"\1"), (r"([ae]u)$", r"\1x"), ("al$", "aux"), ("$", "s")],
        "ca": [("ga$", "gues"), ("ca$", "ques"), ("a$", "es"), ("s?$", "s")],
    }
    for ending, plural in endings.get(language, []):
        if re.search(ending, word):
            return re.sub(ending, plural, word, count=1)
    return word


@cache
def word_forms(folder: Path, language: str) -> dict[str, Any]:
    for name in (language, language[:2]):
        path = folder / "plurals" / f"{name}.json"
        if path.exists():
            return dict(json.loads(path.read_bytes()))
    return {}
