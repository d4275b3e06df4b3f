import pytest

from app.support.html.templates import Template


def render(folder, name, **values):
    context = {"output": values, "template_inject": {}}
    Template(name, path=str(folder)).on_success(context)
    return context["output"]


def test_prints_nothing_for_none(tmp_path):
    (tmp_path / "a.html").write_text("[[=None]]|[[=0]]|[[=False]]|[[=text]]")

    assert render(tmp_path, "a.html", text=b"<'") == "|0|False|&lt;&#x27;"


def test_chooses_the_layout_each_time(tmp_path):
    (tmp_path / "a.html").write_text("[[extend layout]]page")
    for name in ("guest", "boss"):
        (tmp_path / f"{name}.html").write_text(f"{name} [[include]]")

    pages = [render(tmp_path, "a.html", layout=f"{name}.html") for name in ("boss", "guest")]

    assert pages == ["boss page", "guest page"]


def test_does_not_print_a_helper_that_fails(tmp_path):
    class Broken:
        def xml(self):
            raise LookupError

    (tmp_path / "a.html").write_text("[[=helper]]")

    with pytest.raises(LookupError):
        render(tmp_path, "a.html", helper=Broken())
