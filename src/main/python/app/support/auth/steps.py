"""What the login pages share: their forms, their mail and where they lead."""

import re
from typing import Any, NoReturn

from py4web import HTTP, URL, request
from pydal import Field
from pydal.validators import IS_EQUAL_TO

from ..forms.core import Form
from ..web.routing import current_controller
from ..web.urls import absolute
from .access import evaluated
from .core import Auth, as_list


def requested_next() -> str | None:
    """Where the visitor wants to go afterwards, if that is on this site."""
    url = next(iter(as_list(request.params.get("_next"))), "")
    site = re.escape(request.urlparts.netloc)
    is_local = re.fullmatch(rf"(https?://{site})?/(?!/)[^\\\x00-\x1f]*", str(url))
    return url if is_local else None


def mail_link(auth: Auth, *parts: str, **vars: str) -> str:
    path = URL(auth.settings.controller, auth.settings.function, *parts, vars=vars)
    return absolute(path, True, auth.settings.host)


def send_mail(auth: Auth, user: Any, subject: Any, text: Any, **values: Any) -> bool:
    body = str(text) % {"username": user[auth.name_field().name], **user.as_dict(), **values}
    if not auth.sender or not auth.sender.settings.server:
        return False
    return bool(auth.sender.send(user.email, str(subject), body))


class Step:
    """What the pages share. An option of the call comes before the setting of that name."""

    def __init__(self, auth: Auth, page: str, options: dict[str, Any]) -> None:
        if page in auth.settings.unported_pages:
            raise HTTP(501, "This page needs a check that is not ported: see MIGRATION.md")
        self.auth, self.page, self.options = auth, page, options

    def option(self, name: str) -> Any:
        return self.options.get(name, getattr(self.auth.settings, f"{self.page}_{name}"))

    def form(self, table: Any, button: Any, dbio: bool = False, **more: Any) -> Any:
        settings = self.auth.settings
        looks = {"formstyle": settings.formstyle, "separator": settings.label_separator}
        more.update({name: value for name, value in looks.items() if value is not None})
        more.update(hidden={"_next": requested_next() or ""}, submit_value=button, quiet=True)
        checks = as_list(self.option("onvalidation"))
        return Form(table, form_name=self.page, dbio=dbio, validation=checks, **more)

    def finish(self, form: Any, message: Any, event: str, user: Any) -> NoReturn:
        log = self.options.get("log", self.auth.messages.get(f"{self.page}_log", event))
        self.auth.log_event(log, user)
        self.auth.flash.set_next(message)
        for callback in as_list(self.option("onaccept")):
            callback(form)
        wanted = self.options.get("next", requested_next()) or evaluated(self.option("next"))
        url = str(wanted or URL()).replace("[id]", str(user.id))
        url = url if url.startswith(("/", "http")) else URL(current_controller(), url)
        if request.is_ajax:
            raise HTTP(200, headers={"web2py-redirect-location": url})
        raise HTTP(303, headers={"Location": url})


def repeated(auth: Auth, name: str, original: str, label: Any) -> Field:
    same = IS_EQUAL_TO(request.forms.get(original), auth.messages.mismatched_password)
    return Field(name, "password", label=label, requires=same)
