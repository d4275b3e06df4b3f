"""The fpdf package, made to give bytes: as text, a PDF would be spoilt on its way to a browser."""

import html
from typing import Any

import fpdf
import fpdf.html


def as_pdf(output: Any) -> Any:
    return output.encode("latin-1") if isinstance(output, str) else output


class FPDF(fpdf.FPDF):
    def output(self, name: str = "", dest: str = "") -> Any:
        return as_pdf(super().output(name, dest))

    def normalize_text(self, txt: Any) -> Any:
        """Also takes a message, and the bytes that Python 2 code encoded for the font."""
        if isinstance(txt, bytes):
            return txt.decode("utf8" if self.unifontsubset else "latin-1")
        return str(txt)


class HTMLMixin:
    """The package's own calls a method that Python no longer has."""

    def write_html(self, text: Any, image_map: Any = None) -> None:
        fpdf.html.HTML2FPDF(self, image_map).feed(html.unescape(str(text)))


class PdfTemplate(fpdf.Template):
    def render(self, outfile: str, dest: str = "F") -> Any:
        return as_pdf(super().render(outfile, dest))
