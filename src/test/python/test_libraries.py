import re
import zlib

from app.support.library.pdf import FPDF, HTMLMixin
from app.support.library.rtf import pyrtf


def test_writes_html_into_a_pdf():
    class Page(FPDF, HTMLMixin):
        pass

    pdf = Page()
    pdf.add_page()
    pdf.write_html("<p>caf&eacute;</p>")
    stream = re.search(rb"stream\n(.*?)\nendstream", pdf.output(dest="S"), re.DOTALL)[1]

    assert "café".encode("latin-1") in zlib.decompress(stream)


def test_writes_rich_text():
    document, section = pyrtf.Document(), pyrtf.Section()
    document.Sections.append(section)
    section.append("Title")

    assert re.fullmatch(r"\{\\rtf1.*Title.*\}\s*", pyrtf.dumps(document), re.DOTALL)
