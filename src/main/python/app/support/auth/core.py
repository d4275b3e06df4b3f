"""py4web's Auth, on the tables, password hashes and account locks that the app already has."""

import secrets
from pathlib import Path
from typing import Any

from py4web.utils import auth as stock
from pydal.validators import CRYPT, IS_STRONG, LazyCrypt

from ... import common
from ..web.proxies import restrict_hosts
from .access import Guard, evaluated
from .groups import Groups
from .logins import catch_up, is_login, new_login
from .settings import AuthMessages, AuthSettings
from .tables import define_auth_tables


class Auth(Groups, stock.Auth):
    # Like every change that a request makes, these end with the request.
    acting: tuple[Any, ...] = ()
    checked_login: Any = None

    def __init__(
        self,
        session: Any,
        db: Any,
        controller: str = "default",
        function: str = "user",
        **more: Any,
    ) -> None:
        super().__init__(session, db, False, more.pop("sender", None), inject=False)
        self.flash = common.flash
        self.__prerequisites__ = [session, db, self.flash]
        more.update(controller=controller, function=function, home=(controller, function))
        self.settings = AuthSettings(extra_fields={}, **more)
        self.messages = AuthMessages()
        restrict_hosts(self.settings.host_names)

    def define_tables(self, username: Any = None, signature: Any = None, **options: Any) -> None:
        if username is not None:
            self.settings.use_username = username
        define_auth_tables(
            self, as_list(self.signature if signature is True else signature), **options
        )

    def table_user(self) -> Any:
        return self.db[self.settings.table_user_name]

    def on_request(self, context: Any) -> None:
        """The session checks the login's age, when it is first read."""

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

    def get_user(self, safe: bool = True) -> dict[str, Any]:
        return dict(self.current_user or {})

    def act_as(self, user: Any) -> None:
        """Takes a row, or None, for the user until this request ends."""
        self.acting = (user,)

    @property
    def user_id(self) -> int | None:
        return self.current_user.id if self.current_user else None

    @property
    def is_logged_in(self) -> bool:
        return self.user_id is not None

    @property
    def user(self) -> Any:
        """The fixture that demands a login. That is always true, so requests get the user."""
        return self.current_user if self.session.is_valid() else self.requires(True)

    def requires(self, condition: Any, requires_login: Any = True, otherwise: Any = None) -> Guard:
        return Guard(self, condition, requires_login, otherwise)

    def condition(self, condition: Any) -> Guard:
        return self.requires(lambda: evaluated(condition, self.current_user))

    def requires_login(self, otherwise: Any = None) -> Guard:
        return self.requires(True, otherwise=otherwise)

    def requires_membership(
        self, role: Any = None, group_id: Any = None, otherwise: Any = None
    ) -> Guard:
        return self.requires(lambda: self.has_membership(group_id, role=role), True, otherwise)

    def requires_permission(
        self, name: str, table_name: Any = "", record_id: Any = 0, otherwise: Any = None
    ) -> Guard:
        permission = (name, table_name, record_id)
        return self.requires(lambda: self.has_permission(*permission), True, otherwise)

    def name_field(self) -> Any:
        """The column that holds what a user types to log in."""
        table = self.table_user()
        usual = "username" if "username" in table.fields else "email"
        return table[self.settings.login_userfield or usual]

    def find_user(self, name: str) -> Any:
        table, field = self.table_user(), self.name_field()
        if self.settings.multi_login and "@" in name:
            field = table.email
        exact = getattr(self.settings, f"{field.name}_case_sensitive")
        return (not exact and table(field == name.lower())) or table(field == name)

    def password_matches(self, user: Any, password: Any) -> bool:
        """Hashes as the column's own validators do, with their key, whatever the strength rules."""
        field = self.table_user()[self.settings.password_field]
        if not password or not user[field.name]:
            return False
        if field.has_default_validator() and user[field.name].count("$") != 2:
            # Without a validator, older versions stored the password as it was typed.
            return secrets.compare_digest(password.encode(), user[field.name].encode())
        for check in as_list(field.requires):
            if isinstance(check, CRYPT):
                password = LazyCrypt(check, password)
            elif not isinstance(check, IS_STRONG):
                password, error = check(password)
                if error:
                    return False
        return bool(password == user[field.name])

    def login(self, email: str, password: str) -> tuple[Any, Any]:
        """The user, or why there is none. Any text in registration_key locks an account."""
        user, messages = email and self.find_user(email), self.messages
        if not user or not self.password_matches(user, password):
            return None, messages.invalid_login
        lock = (user.registration_key or "").strip()
        if lock in ("blocked", "disabled"):
            return None, messages.login_disabled
        if lock.startswith("pending"):
            return None, messages.registration_pending
        return (None, messages.registration_verifying) if lock else (user, None)

    def login_user(self, user: Any, expiration: int | None = None) -> None:
        """With `expiration`, the login outlasts the browser and may be idle for that long."""
        self.acting = ()
        # Always a new cookie, so that one planted before the login is worthless.
        self.session.renew(clear_session=not self.settings.keep_session_onlogin)
        login = new_login(
            user, self.settings.password_field, expiration or self.settings.expiration
        )
        login.remember_me = bool(expiration)
        self.session["auth"] = login
        login.user_groups = self.roles_by_id()

    def login_bare(self, username: str, password: str) -> Any:
        user, _ = self.login(username, password)
        if user:
            self.login_user(user)
        return user or False

    def logout_bare(self) -> None:
        self.acting = ()
        del self.session["auth"]
        self.session.renew(clear_session=not self.settings.keep_session_onlogout)

    def join_first_groups(self, user: Any) -> None:
        if self.settings.create_user_groups:
            about = self.messages.get("group_description", "The own group of user %(id)s")
            role, about = self.settings.create_user_groups % user, str(about) % user
            self.enrol(self.table_group().insert(role=role, description=about), user.id)
        if self.settings.everybody_group_id:
            self.enrol(self.settings.everybody_group_id, user.id)

    def log_event(self, description: Any, vars: Any = None, origin: str = "auth") -> None:
        if description and self.settings.logging_enabled:
            event = {"description": str(description) % (vars or {}), "user_id": self.user_id}
            self.db[self.settings.table_event_name].insert(origin=origin, **event)

    def table_event(self) -> Any:
        return self.db[self.settings.table_event_name]


def as_list(items: Any) -> list[Any]:
    return list(items) if isinstance(items, (list, tuple)) else [items] if items else []


def get_or_create_key(filename: str | None = None, alg: str = "sha512") -> str:
    """The key of the stored password hashes. Without it, keyed hashes no longer match."""
    path = Path(filename or Path(__file__).parents[2] / "private" / "auth.key")
    if not path.exists():
        path.parent.mkdir(exist_ok=True)
        path.touch(mode=0o600)
        path.write_text(f"{alg}:{secrets.token_hex(16)}")
    return path.read_text().strip()
