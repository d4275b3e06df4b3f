"""What the login pages share: their forms, their mail and where they lead."""

import re
from typing import Any, NoReturn

from py4web import HTTP, request
from pydal import Field
from pydal.validators import IS_EQUAL_TO
from yatl.helpers import TAGGER

from ... import common
from ..forms.core import Form
from ..forms.styles import form_style, table3cols
from ..html.helpers import DIV
from ..mail import Mailer
from ..web.responses import redirect_to
from ..web.routing import current_controller, url_args
from ..web.urls import link
from .access import evaluated
from .credentials import as_list, name_field

CAPTCHAS = {
    "login": "login_captcha",
    "register": "register_captcha",
    "request_reset_password": "retrieve_password_captcha",
    "retrieve_password": "retrieve_password_captcha",
    "retrieve_username": "retrieve_username_captcha",
}


def DEFAULT() -> None:
    """Stands for an argument that was not given, so that the setting of its name holds."""


def local_address(url: Any, host: str | None = None) -> Any:
    """The address if it stays on this site, however leniently a browser reads it."""
    site = re.escape(host or request.urlparts.netloc)
    start = rf"(https?://{site})?/(?!/)|\w[\w.-]*(?=[/?#]|$)"
    is_local = isinstance(url, str) and re.fullmatch(rf"({start})[^\\\x00-\x1f\x7f]*", url)
    return url if is_local else None


def requested_next() -> Any:
    """Where the visitor wants to go afterwards, if that is on this site."""
    return local_address(next(iter(as_list(request.params.get("_next"))), None))


def send_mail(auth: Any, user: Any, subject: Any, text: Any, values: dict[str, Any]) -> bool:
    body = str(text) % {"username": user[name_field(auth).name], **dict(user), **values}
    return deliver(auth, user.email, subject, body)


def deliver(auth: Any, address: str, subject: Any, body: str) -> bool:
    mailer = auth.sender
    if not mailer or (type(mailer).send is Mailer.send and not mailer.settings.server):
        return False
    return bool(mailer.send(to=address, subject=str(subject), message=body))


def mail_link(auth: Any, *parts: str, **vars: str) -> str:
    return str(auth.url(auth.settings.function, args=parts, vars=vars, scheme=True))


def repeated(auth: Any, name: str, original: str, label: Any) -> Field:
    same = IS_EQUAL_TO(request.POST.get(original), auth.messages.mismatched_password)
    return Field(name, "password", label=label, requires=same)


def asked_for(column: Any, requires: Any) -> Field:
    """An input that looks as the column's does, and checks something else."""
    looks = {name: getattr(column, name) for name in ("label", "comment", "widget", "length")}
    return Field(column.name, column.type, requires=requires, **looks)


def captcha_of(settings: Any, page: str) -> Any:
    """False as a page's own captcha exempts it from the common one, but for the registration."""
    own = settings[CAPTCHAS[page]] if page in CAPTCHAS else False
    return own or ((own is not False or page == "register") and settings.captcha)


def is_closed(settings: Any, page: str) -> bool:
    """Whether the page needs a check that is not ported."""
    captcha = captcha_of(settings, page)
    is_unchecked = captcha and not (isinstance(captcha, TAGGER) and hasattr(captcha, "_validate"))
    is_elsewhere = settings.cas_provider and not settings.cas_in_charge and page != "verify_email"
    return bool(is_unchecked or is_elsewhere or page in settings.unported_pages)


class Step:
    """One page. An argument of the call comes before the setting of that name."""

    def __init__(self, auth: Any, page: str, **options: Any) -> None:
        if is_closed(auth.settings, page):
            raise HTTP(501, "This page needs a check that is not ported: see MIGRATION.md")
        self.auth, self.page = auth, page
        self.options = {name: value for name, value in options.items() if value is not DEFAULT}

    def option(self, name: str) -> Any:
        return self.options.get(name, self.auth.settings[f"{self.page}_{name}"])

    def next(self) -> Any:
        if "next" in self.options:
            return self.options["next"]
        return self.auth.get_vars_next() or evaluated(self.option("next"))

    def form(self, table: Any, button: Any, with_captcha: bool = True, **more: Any) -> Any:
        settings, added = self.auth.settings, []
        if captcha := with_captcha and captcha_of(settings, self.page):
            added.append(("captcha__row", captcha.label, captcha, captcha.comment))
        if self.page == "register" and settings.pre_registration_div:
            added.append(
                ("pre-reg__row", "", DIV(*settings.pre_registration_div, _id="pre-reg"), "")
            )
        style = form_style(settings.formstyle or common.page.formstyle) or table3cols
        usual = {
            "formstyle": lambda form, rows: style(form, [*rows[:-1], *added, rows[-1]]),
            "separator": settings.label_separator,
            "form_name": self.page,
            "dbio": False,
            "hidden": {"_next": self.next() or ""},
            "show_id": bool(settings.showid),
            "hide_errors": bool(settings.hideerror),
            "delete_label": self.auth.messages.delete_label,
            "validation": self.option("onvalidation"),
        }
        return Form(table, submit_value=button, quiet=True, **usual | more)

    def log(self, values: Any, message: str = "") -> None:
        text = self.options.get("log", self.auth.messages[message or f"{self.page}_log"])
        self.auth.log_event(text, values)

    def call_back(self, form: Any) -> None:
        for callback in as_list(self.option("onaccept")):
            callback(form)

    def finish(self, form: Any, message: Any, record_id: Any = None) -> NoReturn:
        url = self.next()
        self.auth.flash.set_next(message)
        self.call_back(form)
        self.leave(url, record_id)

    def leave(self, url: Any, record_id: Any = None) -> NoReturn:
        """To an address, to a function of this controller, or else back to this page."""
        url = str(url or self.auth.url(args=url_args())).replace("[id]", str(record_id))
        url = url if url.startswith(("/", "http")) else link(current_controller(), url)
        redirect_to(url, client_side=self.auth.settings.client_side)
        raise AssertionError("An address always redirects")
