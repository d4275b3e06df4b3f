"""Source code with line numbers, coloured where Pygments is installed."""

import html

from .escaping import as_text
from .helpers import PRE, TABLE, TR, XML, Element

LEXERS = {"python": "python", "web2py": "python", "c": "c", "cpp": "cpp", "html": "html"}


class CODE(Element):
    """`counter=` is the first line's number, a prompt for every line, or None for neither.

    `highlight_line=` marks a line, and `context_lines=` leaves out those further from it.
    """

    def xml(self) -> str:
        code, counter = "".join(map(as_text, self.children)), self.attributes.get("counter", 1)
        lines = colour(code, (self["language"] or "python").lower()).split("\n")
        is_counted = isinstance(counter, int)
        labels = [f"{counter + n}." if is_counted else counter or "" for n in range(len(lines))]
        if self["highlight_line"]:
            marked = self["highlight_line"] - (counter if is_counted else 0)
            lines = [
                f"<mark>{line}</mark>" if n == marked else line for n, line in enumerate(lines)
            ]
            reach = self["context_lines"] or len(lines)
            shown = slice(max(marked - reach, 0), marked + reach + 1)
            lines, labels = lines[shown], labels[shown]
        style = "margin:0;padding:5px;border:none;background:none;white-space:pre;font-size:11px"
        numbers = PRE("\n".join(labels), _style=f"{style};color:#a0a0a0;text-align:right")
        # A browser ignores one line break at the start of a pre element.
        listing = PRE(XML("\n" + "\n".join(lines)), _style=f"{style};overflow:auto")
        return TABLE(TR(numbers, listing), **self.attributes).xml()


def colour(code: str, language: str) -> str:
    try:
        from pygments import formatters, highlight, lexers
    except ImportError:
        return html.escape(code)
    lexer = lexers.get_lexer_by_name(LEXERS.get(language, "text"), stripnl=False)
    formatter = formatters.get_formatter_by_name("html", nowrap=True, noclasses=True)
    return str(highlight(code, lexer, formatter)).removesuffix("\n")
