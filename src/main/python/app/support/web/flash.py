"""Flash messages of any length, which may hold helpers and reach web2py.js."""

from typing import Any
from urllib.parse import quote

import py4web
from py4web import request, response
from yatl.helpers import CAT

from ... import common


class Flash(py4web.Flash):
    """The next page's message waits in the session, as its entry `flash`."""

    def __init__(self, session: Any) -> None:
        self.__prerequisites__ = [session]
        self.session = session

    def set(self, message: Any, _class: str = "", sanitize: bool = True) -> None:
        """Shows a message on this page, or on the next one if this request redirects."""
        self.local.message = self.local.for_redirect = message

    def set_here(self, message: Any) -> None:
        """Shows a message on this page only."""
        self.local.message = message

    def set_next(self, message: Any) -> None:
        self.local.for_redirect = None
        self.session["flash"] = message

    @property
    def message(self) -> Any:
        if not self.is_valid():
            return ""
        return getattr(self.local, "message", self.arrived() or "")

    @message.setter
    def message(self, message: Any) -> None:
        self.set_here(message)

    next_message = property(lambda self: self.session.get("flash"), set_next)

    def arrived(self) -> Any:
        visit = self.session._visit
        return visit.arrived_flash if visit.entries is not None else None

    def on_request(self, context: dict[str, Any]) -> None:
        self.local_initialize(self)
        self.local.for_redirect = None

    def on_success(self, context: dict[str, Any]) -> None:
        arrived = self.arrived()  # a session in a table is read while the database is still open
        if context["status"] == 501 and arrived:
            self.set_next(arrived)  # the page of code that is not ported does not show it
        elif 300 <= context["status"] < 400:
            if self.local.for_redirect is not None:
                self.set_next(self.local.for_redirect)
        elif request.is_ajax:
            if self.message:
                response.headers["web2py-component-flash"] = quote(CAT(self.message).xml())
            if common.page.js:
                response.headers["web2py-component-command"] = quote(str(common.page.js))
            if request.headers.get("web2py-component-element"):
                response.headers["web2py-component-content"] = "replace"
