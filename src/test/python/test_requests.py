import io

import pytest
from py4web import HTTP, request, response

from app import settings
from app.support.web.answers import tidy_headers
from app.support.web.routing import route
from app.support.web.values import add_posted_to_query, parse_values, restore_query


def post(visit, address, body, kind="application/x-www-form-urlencoded"):
    sent = {"wsgi.input": io.BytesIO(body), "CONTENT_LENGTH": str(len(body)), "CONTENT_TYPE": kind}
    visit(address, REQUEST_METHOD="POST", **sent)
    parse_values()


def test_posted_values_join_the_query_only_while_a_listed_action_runs(visit):
    settings.POSTED_AS_QUERY = ["default/find"]
    post(visit, "/app/default/find?a=1", b"b=2")
    add_posted_to_query()
    assert request.query == {"a": "1", "b": "2"}
    restore_query()
    assert request.query == {"a": "1"}


def test_plain_text_holds_no_values(visit):
    post(visit, "/app/default/save", b"admin=1", "text/plain")
    assert request.params == {}


def test_a_broken_multipart_body_is_refused(visit):
    with pytest.raises(HTTP) as refusal:
        post(
            visit,
            "/app/default/save",
            b"--b\r\nX: y\r\n\r\n1\r\n--b--",
            "multipart/form-data; boundary=b",
        )
    assert refusal.value.status == 400


@pytest.mark.parametrize(("ascii_only", "expected"), [(False, "é_x"), (True, "___x")])
def test_letters_in_segments(visit, ascii_only, expected):
    settings.ASCII_SEGMENTS = ascii_only
    visit("/app/default/show/é x")
    assert route().args == [expected]


def test_the_routers_apps_keep_spaces(visit):
    visit("/app/default/show/a b", **{"app.checks_segments": True})
    assert route().args == ["a b"]


@pytest.mark.parametrize("segment", ["<b>", "..", "a..b", ".hidden"])
def test_the_routers_apps_refuse_odd_segments(visit, segment):
    visit(f"/app/default/show/{segment}", **{"app.checks_segments": True})
    with pytest.raises(HTTP) as refusal:
        route()
    assert refusal.value.status == 400


def test_a_header_is_sent_in_one_spelling(visit):
    visit()
    response.headers.update({"Content-Type": "a/b", "content-type": "c/d", "Gone": None})
    tidy_headers(response.headers)
    assert dict(response.headers) == {"Content-Type": "c/d"}
