"""Source code with line numbers, coloured where Pygments is installed."""

import html
from typing import Any

from .helpers import XML, Element, make_tag

LEXERS = {"python": "python", "web2py": "python", "c": "c", "cpp": "cpp", "html": "html"}


def CODE(*parts: Any, language: str | None = None, counter: Any = 1, **options: Any) -> Element:
    """`counter` is the first line's number, a prompt for every line, or None for neither.

    `highlight_line=` marks a line, and `context_lines=` leaves out those further from it.
    """
    code = "".join(part.decode() if isinstance(part, bytes) else str(part) for part in parts)
    lines = colour(code, (language or "python").lower()).split("\n")
    is_counted = isinstance(counter, int)
    labels = [f"{counter + n}." if is_counted else counter or "" for n in range(len(lines))]
    if options.get("highlight_line"):
        marked = options["highlight_line"] - (counter if is_counted else 0)
        lines[marked : marked + 1] = [f"<mark>{line}</mark>" for line in lines[marked : marked + 1]]
        reach = options.get("context_lines") or len(lines)
        shown = slice(max(marked - reach, 0), marked + reach + 1)
        lines, labels = lines[shown], labels[shown]
    style = "margin:0;padding:5px;border:none;background:none;white-space:pre;font-size:11px"
    numbers = make_tag("pre", "\n".join(labels), _style=f"{style};color:#a0a0a0;text-align:right")
    # A browser ignores one line break at the start of a pre element.
    listing = make_tag("pre", XML("\n" + "\n".join(lines)), _style=f"{style};overflow:auto")
    row = make_tag("tr", make_tag("td", numbers), make_tag("td", listing))
    return make_tag("table", row, **options)


def colour(code: str, language: str) -> str:
    try:
        from pygments import formatters, highlight, lexers
    except ImportError:
        return html.escape(code)
    lexer = lexers.get_lexer_by_name(LEXERS.get(language, "text"), stripnl=False)
    formatter = formatters.get_formatter_by_name("html", nowrap=True, noclasses=True)
    return str(highlight(code, lexer, formatter)).removesuffix("\n")
