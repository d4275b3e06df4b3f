from types import SimpleNamespace

import pytest
from py4web import HTTP, action, response
from py4web.core import Fixture

from app.support.auth.steps import local_address
from app.support.web import session_visits, sessions
from app.support.web.session_stores import Turn

SECRET = "1f6c2a4e-Test-only-9b7d-5e3a8c0d"


class Memory(dict):
    def set(self, key, value, expiration):
        self[key] = value


@pytest.fixture
def ask(visit, tmp_path, monkeypatch):
    """Runs a function as an action. Gives its result, and the cookie that the browser then has."""
    monkeypatch.setattr(sessions, "FOLDER", tmp_path)

    def run(session, function, cookie="", fixtures=(), **environ):
        visit(HTTP_COOKIE=f"app_session={cookie}", **environ)
        result = action.uses(session, *fixtures)(function)()
        sent = (response._cookies or {}).get("app_session")
        return result, cookie if sent is None else sent.value

    return run


@pytest.mark.parametrize("options", [{}, {"storage": Memory()}])
def test_an_idle_session_ends(ask, monkeypatch, options):
    session, clock = sessions.Session(SECRET, expiration=100, **options), [2e9]
    monkeypatch.setattr(session_visits, "time", SimpleNamespace(time=lambda: clock[0]))
    _, cookie = ask(session, lambda: session.update(n=1))

    seen = []
    for pause in (90, 90, 110):
        clock[0] += pause
        seen.append(ask(session, lambda: session.n, cookie)[0])

    assert seen == [1, 1, None]


def test_check_client_ties_a_session_to_its_address(ask):
    session = sessions.Session(SECRET)

    def count():
        session.connect(check_client=True)
        session.n = (session.n or 0) + 1
        return session.n

    _, cookie = ask(session, count)

    assert ask(session, count, cookie, REMOTE_ADDR="203.0.113.5")[0] == 1
    assert ask(session, count, cookie)[0] == 2


def test_a_request_that_gave_up_its_turn_cannot_undo_a_logout(ask, tmp_path):
    session = sessions.Session(SECRET)
    _, cookie = ask(session, lambda: session.update(admin=True))

    def slow():
        session.seen = True
        session._unlock()
        (tmp_path / session_visits.digest(cookie)).unlink()

    ask(session, slow, cookie)

    assert ask(session, lambda: session.admin, cookie)[0] is None


def test_the_turn_ends_when_a_fixture_redirects_as_it_finishes(ask, tmp_path):
    class Leaving(Fixture):
        def on_success(self, context):
            raise HTTP(303)

    session = sessions.Session(SECRET)
    _, cookie = ask(session, lambda: session.update(n=1))
    try:
        ask(session, lambda: None, cookie, [Leaving()])
    except HTTP as answer:
        assert answer.status == 303

    turn = Turn(tmp_path / session_visits.digest(cookie))
    with turn.path.open("r+b") as turn.file:
        assert turn.try_lock()


def test_a_damaged_file_starts_a_new_session(ask, tmp_path):
    session = sessions.Session(SECRET)
    _, cookie = ask(session, lambda: session.update(n=1))
    (tmp_path / session_visits.digest(cookie)).write_bytes(b"junk")

    before, renewed = ask(session, lambda: session.setdefault("n", 5), cookie)

    assert before == 5
    assert renewed != cookie


@pytest.mark.parametrize("url", ["/app/a?b=//c", "http://shop.test/a", "index", "show/1?a=b:c"])
def test_next_may_stay_on_the_site(url):
    assert local_address(url, "shop.test") == url


@pytest.mark.parametrize(
    "url",
    [
        *("//other.test", "/\\other.test", "/\t/other.test", " //other.test", "https:other.test"),
        *("http://shop.test@other.test/", "http://shop.test.other.test/", "javascript:x()", None),
    ],
)
def test_next_never_leaves_the_site(url):
    assert local_address(url, "shop.test") is None
