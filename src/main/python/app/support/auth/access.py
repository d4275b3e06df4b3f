"""Access checks."""

from collections.abc import Callable
from functools import wraps
from typing import Any, NoReturn
from urllib.parse import quote

from py4web import HTTP, redirect, request
from py4web.core import Fixture

from ... import common
from ..web.responses import redirect_to
from ..web.signing import verify_url
from .tokens import log_in_by_token

Function = Callable[..., Any]


class Guard(Fixture):
    """Refuses those who fail a check. Name it in `action.uses`, or decorate a function with it."""

    def __init__(
        self, auth: Any, condition: Any, requires_login: Any = True, otherwise: Any = None
    ) -> None:
        self.__prerequisites__ = [auth]
        self.auth, self.condition = auth, condition
        self.requires_login, self.otherwise = requires_login, otherwise

    def __bool__(self) -> bool:
        """Outside requests `auth.user` is a guard, and must not pass for a user."""
        return False

    def on_request(self, context: Any = None) -> None:
        if not self.admits():
            answer = self.otherwise()
            raise HTTP(403) if isinstance(answer, dict) else HTTP(200, answer or "")

    def __call__(self, function: Function) -> Function:
        @wraps(function)
        def guarded(*args: Any, **kwargs: Any) -> Any:
            return function(*args, **kwargs) if self.admits() else self.otherwise()

        return guarded

    def admits(self) -> bool:
        """False if the function `otherwise` is to answer. Any other refusal ends the request."""
        auth = self.auth
        _, tried_basic, _ = auth.basic()
        if evaluated(self.requires_login) and not auth.current_user:
            if request.is_ajax:
                raise HTTP(401, auth.messages.ajax_failed_authentication)
            if callable(self.otherwise):
                return False
            self.refuse_visitor(tried_basic)
        if not evaluated(self.condition):
            auth.flash.set_next(auth.messages.access_denied)
            send_away(evaluated(auth.settings.on_failed_authorization))
        return True

    def refuse_visitor(self, tried_basic: bool) -> NoReturn:
        auth, settings = self.auth, self.auth.settings
        if self.otherwise is not None:
            send_away(self.otherwise)
        if tried_basic or settings.allow_basic_login_only or common.page.request_is_restful:
            raise HTTP(403, "Not authorized")
        auth.flash.set_next(auth.flash.message)
        login = f"{settings.login_url}?_next={quote(auth.here())}"
        send_away(evaluated(settings.on_failed_authentication or login, login))


def send_away(address: Any) -> NoReturn:
    redirect_to(address)
    raise HTTP(200)  # an empty address leads nowhere, and still keeps the visitor out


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
    user = tried and auth.login_bare(name, password)
    if basic_auth_realm and not user:
        realm = request.app_name if basic_auth_realm is True else evaluated(basic_auth_realm)
        raise HTTP(401, "Not Authorized", {"WWW-Authenticate": f'Basic realm="{realm}"'})
    return True, tried, user


require_basic_login = basic_login


class Checks:
    """The part of Auth that makes guards."""

    current_user: Any
    has_membership: Any
    has_permission: Any
    jwt_handler: Any

    basic = basic_login

    def requires(self, condition: Any, requires_login: Any = True, otherwise: Any = None) -> Any:
        return Guard(self, condition, requires_login, otherwise)

    def condition(self, condition: Any) -> Any:
        return self.requires(lambda: evaluated(condition, self.current_user))

    def requires_login(self, otherwise: Any = None) -> Any:
        return self.requires(True, otherwise=otherwise)

    def requires_login_or_token(self, otherwise: Any = None) -> Any:
        def needs_login() -> bool:
            log_in_by_token(self)
            return True

        return self.requires(True, needs_login, otherwise)

    def requires_membership(
        self, role: Any = None, group_id: Any = None, otherwise: Any = None
    ) -> Any:
        group = {"group_id": group_id, "role": role}
        return self.requires(lambda: self.has_membership(**group), otherwise=otherwise)

    def requires_permission(
        self, name: str, table_name: Any = "", record_id: Any = 0, otherwise: Any = None
    ) -> Any:
        permission = (name, table_name, record_id)
        return self.requires(lambda: self.has_permission(*permission), otherwise=otherwise)

    def requires_signature(
        self, otherwise: Any = None, hash_vars: Any = True, hash_extension: bool = True
    ) -> Any:
        """A visitor has no key and is not authorized. With `otherwise`, the login page comes."""
        signed = {"hash_vars": hash_vars, "hash_extension": hash_extension}
        return self.requires(lambda: verify_url(user_signature=True, **signed), otherwise)

    def allows_jwt(self, otherwise: Any = None) -> Any:
        if self.jwt_handler:
            return self.jwt_handler.allows_jwt(otherwise=otherwise)
        return self.requires(self.jwt, requires_login=False)

    def jwt(self) -> NoReturn:
        """The page that issues and refreshes tokens."""
        if not self.jwt_handler:
            raise HTTP(401, "Not authorized")
        raise HTTP(200, self.jwt_handler.jwt_token_manager())
