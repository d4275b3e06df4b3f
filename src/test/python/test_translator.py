import json

import pytest
from py4web import request
from pydal.validators import IS_NOT_EMPTY, Validator

from app.support.i18n.translator import Translator


def neighbours_hook(text):
    return text.upper()


@pytest.fixture
def T(tmp_path, monkeypatch):
    monkeypatch.setattr(Validator, "translator", staticmethod(neighbours_hook))
    folder = tmp_path / "app" / "translations"
    folder.mkdir(parents=True)
    (folder / "it.json").write_text(json.dumps({"Enter a value": {"0": "Scrivi"}}))
    return Translator(folder)


def test_leaves_other_apps_their_validator_messages(T, visit):
    visit(HTTP_ACCEPT_LANGUAGE="it")
    assert IS_NOT_EMPTY()("")[1] == "Scrivi"

    request.app_name = "neighbour"
    assert IS_NOT_EMPTY()("")[1] == "ENTER A VALUE"
    assert Validator.translator is neighbours_hook


def test_a_thread_hands_no_language_to_its_next_request(T, visit):
    visit()
    T.force("it")
    assert T("Enter a value") == "Scrivi"

    visit()
    assert T("Enter a value") == "Enter a value"


def test_a_backslash_keeps_a_percent_sign(T):
    assert [T(r"%s \%", 5), T(r"\{5\%\}")] == ["5 %", "{5%}"]
