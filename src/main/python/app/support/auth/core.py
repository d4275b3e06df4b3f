"""py4web's Auth, on the tables, password hashes and account locks that the app already has.

It takes web2py's members too, so that it serves however it is passed on or subclassed.
"""

import secrets
from functools import cached_property
from pathlib import Path
from typing import Any

import py4web
from py4web import request
from py4web.utils import auth as stock

from ... import common
from ..data.versioning import archive, audit_fields, enable_record_versioning
from ..mail import Mailer
from ..web.proxies import is_admitted, restrict_hosts
from ..web.requests import require_https
from ..web.routing import current_controller, current_function, url_args
from ..web.urls import absolute, link
from .access import Checks, Guard
from .accounts import get_or_create_user, random_password, register_bare
from .credentials import as_list, check_login, login_bare
from .groups import Groups
from .login_form import login_page
from .logins import catch_up, is_login, new_login
from .navbar import navbar_in_mode
from .pages import Pages
from .settings import CAS_ACTIONS, DEFAULTS, TEXTS, AuthMessages, AuthSettings
from .steps import DEFAULT, requested_next
from .tables import define_auth_tables
from .tokens import AuthJWT

PY4WEB_OPTIONS = {
    "sender": "mailer",
    "login_expiration_time": "expiration",
    "registration_requires_confirmation": "registration_requires_verification",
}


def get_or_create_key(filename: str | None = None, alg: str = "sha512") -> str:
    """The key of the stored password hashes. Without it, keyed hashes no longer match."""
    path = Path(filename or Path(__file__).parents[2] / "private" / "auth.key")
    if not path.exists():
        path.parent.mkdir(exist_ok=True)
        path.touch(mode=0o600)
        path.write_text(f"{alg}:{secrets.token_hex(16)}")
    return path.read_text().strip()


class LoggedIn:
    """A truth value, as in py4web, that can also be called, as in web2py."""

    def __init__(self, auth: "Auth") -> None:
        self.auth = auth

    def __bool__(self) -> bool:
        return bool(self.auth.current_user)

    __call__ = __bool__

    def __repr__(self) -> str:
        return repr(bool(self))


class Auth(Pages, Checks, Groups, stock.Auth):
    # Like every change that a request makes, these end with the request.
    acting: tuple[Any, ...] = ()
    checked_login: Any = None

    get_or_create_key = staticmethod(get_or_create_key)
    random_password = staticmethod(random_password)
    get_vars_next = staticmethod(requested_next)
    enable_record_versioning = staticmethod(enable_record_versioning)
    archive = staticmethod(archive)
    get_or_create_user = get_or_create_user
    register_bare = register_bare
    login_bare = login_bare
    navbar = navbar_in_mode

    def __init__(
        self,
        session: Any = None,
        db: Any = None,
        mailer: Any = True,
        hmac_key: Any = None,
        controller: str = "default",
        function: str = "user",
        cas_provider: Any = None,
        signature: Any = True,
        secure: bool = False,
        csrf_prevention: bool = True,
        propagate_extension: Any = None,
        url_index: Any = None,
        jwt: Any = None,
        host_names: Any = None,
        *,
        environment: Any = None,
        define_tables: bool = False,
        extra_fields: Any = None,
        **more: Any,
    ) -> None:
        """The database may also come first. Further keywords are settings."""
        if not isinstance(session, py4web.Session):
            first = environment if session is None else session
            session, db = common.session, first if db is None else db
        self.settings = settings = AuthSettings(DEFAULTS, auth=self, home=(controller, function))
        self.messages = AuthMessages(TEXTS)
        super().__init__(session, db, False, Mailer() if mailer is True else mailer, inject=False)
        self.flash = common.flash
        self.__prerequisites__ = [part for part in (session, db, self.flash) if part is not None]
        settings.update(
            controller=controller,
            function=function,
            hmac_key=hmac_key,
            cas_provider=cas_provider,
            cas_actions={name.lower(): name for name in CAS_ACTIONS},
            secure=secure,
            propagate_extension=propagate_extension,
            url_index=url_index,
            login_form=self,
            login_methods=[self],
            update_fields=["email"],
            manager_actions={},
            extra_fields={"auth_user": extra_fields} if extra_fields else {},
        )
        settings.update({PY4WEB_OPTIONS.get(name, name): value for name, value in more.items()})
        self.csrf_prevention = csrf_prevention
        self.jwt_handler = jwt and AuthJWT(self, **jwt)
        restrict_hosts(host_names)
        self.on_request({})
        if define_tables:
            self.define_tables()

    def on_request(self, context: Any) -> None:
        """The login's age is checked by the session, when that is first read."""
        if self.settings.secure and is_admitted():
            require_https()

    @property
    def sender(self) -> Any:
        return self.settings.mailer

    @sender.setter
    def sender(self, mailer: Any) -> None:
        self.settings.mailer = mailer

    @cached_property
    def signature(self) -> Any:
        return audit_fields(self)

    def define_signature(self) -> None:
        self.signature = audit_fields(self)

    def define_tables(
        self,
        username: Any = None,
        signature: Any = None,
        enable_tokens: bool = False,
        migrate: Any = None,
        fake_migrate: Any = None,
    ) -> "Auth":
        if username is not None:
            self.settings.use_username = username
        self.settings.enable_tokens = enable_tokens
        options = {"migrate": migrate, "fake_migrate": fake_migrate}
        given = {name: value for name, value in options.items() if value is not None}
        define_auth_tables(
            self, as_list(self.signature if signature is True else signature), **given
        )
        if hasattr(self.settings.cas_provider, "take_over"):
            self.settings.cas_provider.take_over(self)
        return self

    def table_user(self) -> Any:
        return self.db[self.settings.table_user_name]

    def table_event(self) -> Any:
        return self.db[self.settings.table_event_name]

    def table_cas(self) -> Any:
        return self.db[self.settings.table_cas_name]

    def table_token(self) -> Any:
        return self.db[self.settings.table_token_name]

    @property
    def current_user(self) -> Any:
        """The user's row without the password, or None for a visitor."""
        if not self.session.is_valid():
            return None
        if self.acting:
            return self.acting[0]
        login = self.session.get("auth")
        if not is_login(login):
            return None
        if self.checked_login is not login and self.settings.table_user_name in self.db.tables:
            self.checked_login = login
            if not catch_up(login, self.table_user(), self.settings.password_field):
                self.session.clear()
                return None
        return login.user

    @property
    def user(self) -> Any:
        """In a request, the user. At start-up, the fixture that demands a login."""
        return self.current_user if self.session.is_valid() else Guard(self, True)

    @user.setter
    def user(self, user: Any) -> None:
        self.act_as(user)

    def act_as(self, user: Any) -> None:
        """Takes a row, or None, for the user until this request ends."""
        if self.session.is_valid():
            self.acting, self.known_groups = (user,), None

    @property
    def user_id(self) -> int | None:
        return self.current_user.id if self.current_user else None

    @property
    def is_logged_in(self) -> LoggedIn:
        return LoggedIn(self)

    def get_user(self, safe: bool = True) -> dict[str, Any]:
        return dict(self.current_user or {})

    def login(
        self,
        next: Any = DEFAULT,
        onvalidation: Any = DEFAULT,
        onaccept: Any = DEFAULT,
        log: Any = DEFAULT,
        **credentials: str,
    ) -> Any:
        """The login page. Given a name and a password, as in py4web: the user, and why not."""
        password = credentials.get("password", onvalidation)
        if isinstance(password, str):
            return check_login(self, credentials.get("email", next), password)
        return login_page(self, next, onvalidation, onaccept, log)

    def login_user(self, user: Any) -> None:
        settings = self.settings
        # Always a new cookie, so that one planted before the login is worthless.
        self.session.renew(settings.renew_session_onlogin and not settings.keep_session_onlogin)
        self.session["auth"] = new_login(user, settings.password_field, settings.expiration)
        self.acting = ()
        self.update_groups()

    def store_user_in_session(self, user_id: Any) -> None:
        self.login_user(self.table_user()(user_id))

    def logout_bare(self) -> None:
        self.logout(next=None, onlogout=None, log=None)

    def log_event(self, description: Any, vars: Any = None, origin: str = "auth") -> None:
        if description and self.settings.logging_enabled:
            untranslated = str(getattr(description, "text", description))
            event = {"description": untranslated % (vars or {}), "user_id": self.user_id}
            if not self.user_id or self.table_user()(self.user_id):
                self.table_event().insert(origin=origin, **event)

    def url(self, f: Any = None, args: Any = None, vars: Any = None, scheme: Any = False) -> str:
        address = link(self.settings.controller, f or current_function(), args=args, vars=vars)
        return absolute(address, scheme, scheme and self.settings.host)

    def here(self) -> str:
        return link(current_controller(), args=url_args(), vars=dict(request.query))
