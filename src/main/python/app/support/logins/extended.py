"""A login page that offers the app's own form and an outside provider."""

from collections.abc import Iterable
from typing import Any

from py4web import request

from ..html.helpers import DIV


class ExtendedLoginForm:
    def __init__(
        self, auth: Any, alt_login_form: Any, signals: Iterable[str] = (), login_arg: str = "login"
    ) -> None:
        """A request that has one of the `signals` as a parameter is for the provider alone."""
        self.auth, self.alt_login_form = auth, alt_login_form
        self.signals, self.login_arg = signals, login_arg

    def get_user(self) -> Any:
        provider = self.alt_login_form
        return provider.get_user() if hasattr(provider, "get_user") else None

    def login_url(self, next: str) -> Any:
        provider, own = self.alt_login_form, self.auth.settings.login_url
        return provider.login_url(next) if hasattr(provider, "login_url") else own

    def logout_url(self, next: str) -> Any:
        provider = self.alt_login_form
        return provider.logout_url(next) if hasattr(provider, "logout_url") else next

    def login_form(self) -> Any:
        if any(signal in request.params for signal in self.signals or ()):
            return self.alt_login_form.login_form()
        self.auth.settings.login_form = self.auth
        try:
            own = self.auth()
        finally:
            self.auth.settings.login_form = self
        return DIV(own, self.alt_login_form.login_form())
