import datetime
import sqlite3

import pytest
from pydal import DAL, Field

from app.support.data.loose_dates import accept_loose_dates


def diary(folder):
    folder.mkdir()
    db = DAL("sqlite://diary.sqlite", folder=str(folder))
    db.define_table("entry", Field("day", "date"), Field("seen", "datetime"), Field("note"))
    db.executesql(
        "insert into entry (day, seen, note) values ('2020-01-02', null, '2020-1-1'),"
        " ('2020-3-6', '2020-3-6 9:05:00', 'b'), (null, '2021-01-01 10:00:00', 'c')"
    )
    db.commit()
    return db


def test_reads_dates_without_leading_zeros(tmp_path):
    db = diary(tmp_path / "own")
    accept_loose_dates(db)
    days = [None, datetime.date(2020, 3, 6), datetime.date(2020, 1, 2)]
    assert [row.day for row in db(db.entry).select(orderby=~db.entry.id)] == days
    assert [row.day for row in db(db.entry).iterselect(orderby=~db.entry.id)] == days
    assert db.entry(2).seen == datetime.datetime(2020, 3, 6, 9, 5)
    assert db.executesql("select note, day as d from entry where id < ?", [3], as_dict=True) == [
        {"note": "2020-1-1", "d": days[2]},
        {"note": "b", "d": days[1]},
    ]


def test_leaves_other_databases_of_the_server_alone(tmp_path):
    own, other = diary(tmp_path / "own"), diary(tmp_path / "other")
    readers = dict(sqlite3.converters)
    accept_loose_dates(own)
    assert sqlite3.converters == readers
    with pytest.raises(ValueError, match="2020-3-6"):
        other(other.entry).select()


def test_outlasts_a_database_that_is_opened_later(tmp_path):
    own = diary(tmp_path / "own")
    accept_loose_dates(own)
    diary(tmp_path / "other")
    assert own.entry(2).day == datetime.date(2020, 3, 6)
