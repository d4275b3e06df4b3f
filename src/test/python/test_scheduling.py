from py4web import request

from app.support.scheduling import begin_without_visitor


class Noting:
    def __init__(self, name, notes, *needs):
        self.name, self.notes, self.__prerequisites__ = name, notes, needs

    def on_request(self, context):
        self.notes.append((self.name, request.path, request.headers.get("Cookie")))


def test_fixtures_begin_once_and_in_order_with_no_visitor(visit):
    visit("/app/shop/basket", HTTP_COOKIE="who=ann")
    notes = []
    session = Noting("session", notes)
    begin_without_visitor([Noting("flash", notes, session), session])
    assert notes == [("session", "/app/default/index", None), ("flash", "/app/default/index", None)]
