import copy
import json
import pickle

import pytest

from app.support.isolation.containers import mirror, stand_in_for
from app.support.isolation.objects import seal_object


def sealed(container):
    stand_in = stand_in_for(container)
    mirror(stand_in)
    return stand_in


class Lamp:
    colour = "white"

    def __init__(self):
        self.watts = 40

    @property
    def power(self):
        return self.watts

    @power.setter
    def power(self, watts):
        self.watts = watts


@pytest.mark.parametrize("original", [[1, 2], {"a": 1}, {1, 2}, bytearray(b"ab")])
def test_a_container_is_whole_again_in_the_next_request(visit, original):
    items = sealed(copy.copy(original))
    visit("/app/c/f")
    items.clear()
    assert not items
    visit("/app/c/f")
    assert items == original
    assert original == items
    assert type(pickle.loads(pickle.dumps(items, 0))) is type(original)


def test_a_list_that_grows_in_place_keeps_its_stand_in(visit):
    visit("/app/c/f")
    items = alias = sealed([1])
    items += [2]
    assert items is alias
    assert json.dumps(items) == "[1, 2]"


def test_a_copy_of_a_container_is_its_own(visit):
    visit("/app/c/f")
    items = sealed([1])
    copy.copy(items).append(2)
    copy.deepcopy(items).append(3)
    assert items == [1]


def test_attributes_come_back_however_they_were_changed(visit):
    lamp = Lamp()
    seal_object(lamp)
    visit("/app/c/f")
    lamp.power = 60
    vars(lamp).update(colour="red")
    assert (lamp.watts, lamp.colour) == (60, "red")
    del lamp.watts
    assert not hasattr(lamp, "watts")
    visit("/app/c/f")
    assert (lamp.watts, lamp.colour) == (40, "white")


def test_what_is_made_from_a_sealed_object_is_plain(visit):
    lamp = Lamp()
    seal_object(lamp)
    visit("/app/c/f")
    lamp.watts = 60
    made = [copy.copy(lamp), copy.deepcopy(lamp), pickle.loads(pickle.dumps(lamp)), type(lamp)()]
    visit("/app/c/f")
    assert [(type(each), each.watts) for each in made] == [(Lamp, 60)] * 3 + [(Lamp, 40)]
