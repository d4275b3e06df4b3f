"""Words that follow a number: `"%s %%{row}"`, `"%(n)s %%{row(n)}"`, `"%%{?is?are[0]}"`."""

import re
from collections.abc import Callable
from typing import Any

PLACEHOLDER = re.compile(r"%%\{([^{}()\[\]]+)(?:\[(\d+)\]|\(([^()]+)\))?\}")


def choose_words(text: str, symbols: Any, plural: Callable[[str, int], str]) -> str:
    def choose(placeholder: re.Match[str]) -> str:
        word, index, key = placeholder.groups()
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
        return change_case(plural(bare, count)).replace("%", "%%")

    return PLACEHOLDER.sub(choose, text)


def alternative(choices: list[str], count: int) -> str:
    """One of `many`, `one?many` or `one?many?none`. The second form gives nothing for 0."""
    one, many, none, *_ = [*choices, ""] if len(choices) > 1 else ["", *choices, *choices]
    return one if count == 1 else none if count == 0 else many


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
