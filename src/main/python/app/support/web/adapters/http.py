"""`HTTP` with web2py's parameters: its further keywords are headers."""

from http.client import responses
from typing import Any

from py4web import HTTP

from ..responses import response_cookies


class AnyAnswer(type):
    def __instancecheck__(cls, value: Any) -> bool:
        return isinstance(value, HTTP) if cls is HttpAdapter else super().__instancecheck__(value)


class HttpAdapter(HTTP, Exception, metaclass=AnyAnswer):
    def __init__(self, status: Any, body: Any = "", cookies: Any = None, **headers: Any) -> None:
        # Converted code hands over the headers as py4web takes them.
        given = headers.pop("headers") if isinstance(headers.get("headers"), dict) else {}
        super().__init__(status, body, {**given, **headers})
        if cookies:
            response_cookies().update(cookies)

    @property
    def message(self) -> str:
        return f"{self.status} {responses.get(self.status, '').upper()}".strip()

    def __str__(self) -> str:
        return self.message
