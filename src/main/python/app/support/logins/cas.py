"""Logging in at a CAS server, by version 1 or 2 of its protocol."""

import logging
from collections.abc import Sequence
from http.client import HTTPException
from operator import methodcaller
from typing import Any
from urllib.parse import urlencode
from urllib.request import urlopen
from xml.etree import ElementTree

from py4web import HTTP, request

from ... import common
from ..web.responses import redirect_to
from ..web.routing import current_controller, current_function, url_args
from ..web.urls import absolute, link

TIMEOUT = 20
USUAL_MAPS = {
    "username": lambda told: told.get("username", told["user"]),
    "email": lambda told: told.get("email"),
    "user_id": lambda told: told["user"],
}


def confirmed_user(answer: bytes) -> dict[str, Any] | None:
    """What the server tells of a ticket's owner, if it confirms the ticket."""
    verdict, _, rest = answer.partition(b"\n")
    if verdict.strip() == b"no":
        return None
    if verdict.strip() == b"yes":
        user, email, name, *_ = [*rest.decode().partition("\n")[0].strip().split(":"), "", ""]
        told = {"user": user, "email": email or user, "username": name or email or user}
        return told if user else None
    values: dict[str, list[str]] = {}
    for element in ElementTree.fromstring(answer.strip()).iterfind("{*}authenticationSuccess/*"):
        if element.text:
            values.setdefault(element.tag.rpartition("}")[2], []).append(element.text)
    if len(values.get("user", [])) != 1:
        return None
    return {key: found if len(found) > 1 else found[0] for key, found in values.items()}


class CasAuth:
    own_url: str | None = None

    def __init__(
        self,
        g: Any = None,
        urlbase: str = "https://web2py.com/cas/cas",
        actions: Sequence[str] = ("login", "validate", "logout"),
        maps: Any = None,
        casversion: int = 1,
        casusername: str = "cas:user",
        change_password_url: str | None = None,
    ) -> None:
        """`maps` has a function for each column, which picks its value from the server's answer."""
        self.urlbase, self.maps = urlbase, dict(USUAL_MAPS) if maps is None else maps
        self.cas_login_url, self.cas_check_url, self.cas_logout_url = (
            f"{urlbase}/{action}" for action in actions[:3]
        )
        self.casversion, self.casusername = casversion, casusername
        self.cas_change_password_url = change_password_url

    @property
    def cas_my_url(self) -> str:
        """Where the server sends the visitor back to: this page, unless the app sets another."""
        here = link(current_controller(), current_function(), args=url_args())
        return self.own_url or absolute(here, True)

    @cas_my_url.setter
    def cas_my_url(self, url: str) -> None:
        self.own_url = url

    def get_user(self) -> Any:
        if not (told := common.session.token):
            return None
        return {"source": "web2py cas"} | {name: pick(told) for name, pick in self.maps.items()}

    def login_url(self, next: str = "/") -> str:
        common.session["token"] = self._CAS_login()
        return next

    def logout_url(self, next: str = "/") -> str:
        del common.session["token"], common.session["auth"]
        common.session.renew()
        self._CAS_logout()
        return next

    def change_password_url(self, next: str = "/") -> str:
        self._CAS_change_password()
        return next

    def _CAS_login(self) -> Any:
        service, self.ticket = {"service": self.cas_my_url}, request.params.get("ticket")
        if not self.ticket:
            redirect_to(f"{self.cas_login_url}?{urlencode(service)}")
        query = urlencode({**service, "ticket": self.ticket})
        try:
            with urlopen(f"{self.cas_check_url}?{query}", timeout=TIMEOUT) as answer:
                return confirmed_user(answer.read())
        except (OSError, HTTPException, ValueError, ElementTree.ParseError) as cause:
            logging.getLogger(__name__).error("A CAS ticket could not be checked: %s", cause)
            raise HTTP(502, "The login server could not be asked") from cause

    def _CAS_logout(self) -> None:
        redirect_to(f"{self.cas_logout_url}?{urlencode({'service': self.cas_my_url})}")

    def _CAS_change_password(self) -> None:
        redirect_to(self.cas_change_password_url or "")


class CasProvider(str):
    """The address of the server to which an Auth leaves its logins."""

    def take_over(self, auth: Any) -> None:
        settings = auth.settings
        # The link that retrieve_password mails would log a user in without the server.
        settings.actions_disabled = [
            *("profile", "register", "change_password"),
            *("request_reset_password", "retrieve_password", "retrieve_username"),
        ]
        shown = [f.name for f in auth.table_user() if f.readable and f.name != "id"]
        maps: dict[str, Any] = {name: methodcaller("get", name) for name in shown}
        maps["registration_id"] = lambda told: f"{self}/{told['user']}"
        actions = [settings.cas_actions[name] for name in ("login", "servicevalidate", "logout")]
        settings.login_form = CasAuth(None, self, actions, settings.cas_maps or maps, 2)
        settings.cas_in_charge = True


def cas_server(url: Any) -> Any:
    return url and CasProvider(url)
