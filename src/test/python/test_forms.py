from pydal import DAL, Field

from app import common
from app.support.forms.keys import OPEN_COPIES, issue_key, spend_key
from app.support.forms.keywords import form_options
from app.support.forms.validators import CRYPT, IS_IN_SET


def test_key_counts_once_and_for_one_form():
    common.session = {}
    key = issue_key("order", "note")
    assert spend_key("other", key) is None
    assert spend_key("order", [key]) is None
    assert spend_key("order", key) == "note"
    assert spend_key("order", key) is None


def test_only_the_newest_keys_are_kept():
    common.session = {}
    keys = [issue_key("order") for _ in range(OPEN_COPIES + 1)]
    assert [spend_key("order", key) for key in keys] == [None] + [""] * OPEN_COPIES


def test_renaming_twice_changes_nothing():
    given = {"session": None, "col3": {"a": "b"}, "comments": True, "message_onsuccess": "Done"}
    renamed = {"csrf_protection": False, "comments": {"a": "b"}, "on_success": "Done"}
    assert form_options(given) == renamed
    assert form_options(renamed) == renamed


def test_message_gives_way_to_a_callback():
    assert form_options({"onsuccess": len, "message_onsuccess": "Done"}) == {"on_success": len}
    assert form_options({"onfailure": None, "message_onfailure": "No"}) == {"on_failure": None}


def test_choices_from_an_iterator_last():
    sizes = IS_IN_SET(zip([1, 2], ["small", "large"], strict=True))
    assert [sizes("2")[1], sizes("2")[1]] == [None, None]
    assert sizes("3")[1]
    assert (sizes.theset, sizes.labels) == (["1", "2"], ["small", "large"])


def test_hash_can_be_stored_as_it_is():
    db = DAL("sqlite:memory")
    db.define_table("door", Field("pin", "password"))
    hashed, _ = CRYPT()("open")
    assert hashed == db.door[db.door.insert(pin=hashed)].pin
