import pytest

from app.support.html.escaping import XssCleaner, sanitize
from app.support.html.head import ASSIGNJS
from app.support.html.helpers import DIV, SCRIPT, XML
from app.support.html.markup import MARKMIN
from app.support.i18n.translator import Translator

SCRIPT_TAG = "<script>x()</script>"


@pytest.mark.parametrize("clean", [sanitize, XssCleaner().strip, lambda v: XML(v, True).xml()])
@pytest.mark.parametrize("value", [SCRIPT_TAG.encode(), XML(SCRIPT_TAG), [SCRIPT_TAG]])
def test_sanitises_whatever_it_is_given(clean, value):
    assert "<script" not in clean(value)


@pytest.mark.parametrize("address", ["JavaScript:x()", "\x01javascript:x()", "data:text/html,x"])
def test_markmin_links_run_no_code(address):
    assert "href" not in MARKMIN(f"[[click {address}]]").xml()
    assert 'src="#"' in MARKMIN(f"[[film {address} video]]").xml()


def test_a_message_ends_neither_a_script_nor_an_attribute(tmp_path):
    message = Translator(tmp_path)('"</script>')

    assert SCRIPT(message).xml() == '<script>"&lt;/script&gt;</script>'
    assert DIV(_title=message).xml() == '<div title="&quot;&lt;/script&gt;"></div>'
    assert "<" not in ASSIGNJS(text=message).xml()


def test_a_markup_message_escapes_its_arguments(tmp_path):
    assert Translator(tmp_path).M("**%s**", "<i>").xml() == "<strong>&lt;i&gt;</strong>"
