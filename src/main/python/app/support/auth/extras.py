"""The login pages that few apps need, and a base for apps that subclass Auth."""

from typing import Any

from py4web import HTTP, redirect
from pydal import DAL, Field
from pydal.validators import IS_NOT_EMPTY
from yatl.helpers import H3, TABLE, TD, TR, P

from ... import common
from ..data.versioning import audit_fields
from ..forms.styles import form_style
from ..web.routing import current_function, url_arg, url_args
from ..web.urls import absolute, link
from .accounts import get_or_create_user, register_bare
from .core import Auth, get_or_create_key
from .navbar import navbar
from .pages import account_page
from .steps import Step, send_mail

UNPORTED_CHECKS = (
    "auth_two_factor_enabled",
    "two_factor_authentication_group",
    "cas_provider",
    "login_form",
    "login_methods",
    "captcha",
    "login_captcha",
    "register_captcha",
)


def verify_email_page(auth: Auth, **options: Any) -> None:
    key, messages = (url_args() or [""])[-1], auth.messages
    # The same column holds the locks, so a word such as "blocked" must not pass for a key.
    user: Any = len(key) >= 32 and auth.table_user()(registration_key=key)
    if not user:
        redirect(auth.settings.login_url)
    waits = auth.settings.registration_requires_approval
    user.update_record(registration_key="pending" if waits else "")
    message = messages.registration_pending if waits else messages.email_verified
    Step(auth, "verify_email", options).finish(user, message, "User %(id)s Email verified", user)


def retrieve_username_page(auth: Auth, **options: Any) -> Any:
    step, table, messages = (
        Step(auth, "retrieve_username", options),
        auth.table_user(),
        auth.messages,
    )
    if "username" not in table.fields:
        raise HTTP(404)
    field = Field("email", label=table.email.label, requires=IS_NOT_EMPTY(messages.is_empty))
    form = step.form(
        [field], messages.get("submit_button", "Submit"), table_name=str(table), keep_values=True
    )
    users = form.accepted and auth.db(table.email == form.vars.email).select()
    if users:
        subject = messages.get("retrieve_username_subject", "Your username")
        text = messages.get("retrieve_username", "You log in as %(username)s")
        names = ", ".join(user.username for user in users)
        sent = send_mail(auth, users[0], subject, text, username=names)
        message = messages.email_sent if sent else messages.unable_send_email
        step.finish(form, message, "User %(id)s Username retrieved", users[0])
    if form.accepted:
        form.errors["email"] = messages.invalid_email
    return form


def groups_page(auth: Auth) -> Any:
    if not auth.user_id:
        redirect(auth.settings.login_url)
    groups = auth.db(auth.table_group().id.belongs(auth.group_ids())).select()
    rows = [TR(TD(H3(f"{g.role}({g.id})"), P(g.description or ""))) for g in groups]
    return TABLE(*rows) if rows else None


class AuthWithPages(Auth):
    """A base for the app's own subclass, whose uses the converter cannot follow."""

    get_or_create_key = staticmethod(get_or_create_key)
    signature = property(audit_fields)
    navbar = navbar
    get_or_create_user = get_or_create_user
    register_bare = register_bare
    sender: Any

    def __init__(self, environment: Any = None, db: Any = None, **settings: Any) -> None:
        db = environment if db is None and isinstance(environment, DAL) else db
        super().__init__(common.session, db, **settings)

    def url(self, f: Any = None, args: Any = None, vars: Any = None, scheme: Any = False) -> str:
        address = link(self.settings.controller, f or current_function(), args=args, vars=vars)
        return absolute(address, scheme)

    def __call__(self) -> Any:
        settings = self.settings
        subclasses = type(self).__mro__[: type(self).__mro__.index(AuthWithPages)]
        overridden = any(url_arg(0) in vars(subclass) for subclass in subclasses)
        if overridden or any(getattr(settings, name) for name in UNPORTED_CHECKS):
            raise HTTP(501, "The login pages need a check that is not ported: see MIGRATION.md")
        self.sender = settings.mailer or self.sender
        if isinstance(settings.formstyle, str):
            settings.formstyle = form_style(settings.formstyle)
        rare = {"verify_email": verify_email_page, "retrieve_username": retrieve_username_page}
        return account_page(self, groups=groups_page, **rare)
