"""Access checks."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from urllib.parse import quote

from py4web import HTTP, URL, redirect, request
from py4web.core import Fixture


class Guard(Fixture):
    """Refuses those who fail a check. Name it in `action.uses`, or decorate a function with it."""

    def __init__(self, auth: Any, condition: Any, requires_login: Any, otherwise: Any) -> None:
        self.__prerequisites__ = [auth]
        self.auth, self.condition = auth, condition
        self.requires_login, self.otherwise = requires_login, otherwise

    def on_request(self, context: Any = None) -> None:
        auth, settings = self.auth, self.auth.settings
        if settings.login_from_request:
            settings.login_from_request(auth)
        if evaluated(self.requires_login) and not auth.user_id:
            self.refuse_visitor()
        if not evaluated(self.condition):
            auth.flash.set_next(auth.messages.access_denied)
            redirect(evaluated(settings.on_failed_authorization))

    def refuse_visitor(self) -> None:
        settings = self.auth.settings
        if request.is_ajax:
            raise HTTP(401, "Not authorized")
        if callable(self.otherwise):
            answer = self.otherwise()
            raise HTTP(403) if isinstance(answer, dict) else HTTP(200, answer or "")
        self.auth.flash.set_next(self.auth.flash.message)
        here = f"{URL()}?{request.query_string}".rstrip("?")
        login = f"{settings.login_url}?_next={quote(here)}"
        redirect(self.otherwise or evaluated(settings.on_failed_authentication or login, login))

    def __call__(self, function: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(function)
        def guarded(*args: Any, **kwargs: Any) -> Any:
            self.on_request()
            return function(*args, **kwargs)

        return guarded


def evaluated(value: Any, *args: Any) -> Any:
    """The result of a function, or any other value as it is."""
    return value(*args) if callable(value) else value


def call_or_redirect(otherwise: Any) -> Any:
    """Turns a visitor away, with the answer of a function or to an address."""
    if otherwise is None:
        raise HTTP(403)
    return otherwise() if callable(otherwise) else redirect(otherwise)


def basic_login(auth: Any, basic_auth_realm: Any = False) -> tuple[bool, bool, Any]:
    """Logs in by HTTP Basic: whether that is allowed, whether it was tried, and the user."""
    if not auth.settings.allow_basic_login:
        return False, False, False
    name, password = request.auth or (None, None)
    tried = password is not None
    user = tried and auth.login(name, password)[0]
    # A browser sends them with each request, and a new cookie each time would lose its session.
    if user and user.id != auth.user_id:
        auth.login_user(user)
    user = user or False
    if basic_auth_realm and not user:
        realm = request.app_name if basic_auth_realm is True else evaluated(basic_auth_realm)
        raise HTTP(401, "Not Authorized", {"WWW-Authenticate": f'Basic realm="{realm}"'})
    return True, tried, user


def require_basic_login(auth: Any) -> None:
    """A client that sends a wrong password gets a refusal instead of the login page."""
    _, tried, _ = basic_login(auth)
    if not auth.user_id and (tried or auth.settings.allow_basic_login_only):
        auth.settings.on_failed_authentication = refuse


def refuse(login_url: str) -> None:
    raise HTTP(403, "Not authorized")
