"""Flash messages that survive any redirect, may hold helpers, and reach web2py.js."""

from typing import Any
from urllib.parse import quote

import py4web
from py4web import request, response
from yatl.helpers import CAT, XML

from ... import common


class Flash(py4web.Flash):
    def __init__(self, session: Any) -> None:
        self.__prerequisites__ = [session]
        self.session = session

    def set(self, message: Any, *_: Any) -> None:
        """Shows a message on this page, or on the next one if this request redirects."""
        self.local.message = message

    def set_here(self, message: Any) -> None:
        """Shows a message on this page only."""
        self.local.message = self.local.carried = message

    def set_next(self, message: Any) -> None:
        self.session["_flash"] = CAT(message).xml() if message else None

    message = property(lambda self: self.local.message, set)
    next_message = property(lambda self: self.session.get("_flash"), set_next)

    def on_request(self, context: dict[str, Any]) -> None:
        self.local_initialize(self)
        self.local.message = self.local.carried = (
            XML(self.next_message) if self.next_message else ""
        )
        del self.session["_flash"]

    def on_success(self, context: dict[str, Any]) -> None:
        if context["status"] >= 500:
            self.set_next(self.local.carried)  # an error page does not show it
        elif 300 <= context["status"] < 400:
            if self.message is not self.local.carried and not self.next_message:
                self.set_next(self.message)
        elif request.is_ajax:
            if self.message:
                response.headers["web2py-component-flash"] = quote(CAT(self.message).xml())
            if common.page.js:
                response.headers["web2py-component-command"] = quote(str(common.page.js))
            if request.headers.get("web2py-component-element"):
                response.headers["web2py-component-content"] = "replace"
