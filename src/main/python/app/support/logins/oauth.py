"""Logging in at an OAuth 2 provider, by an authorization code."""

import json
import logging
import secrets
import time
from http.client import HTTPException
from typing import Any
from urllib.parse import parse_qsl, urlencode
from urllib.request import HTTPBasicAuthHandler, HTTPPasswordMgrWithDefaultRealm, build_opener

from py4web import HTTP, request

from ... import common
from ..web.responses import redirect_to
from ..web.routing import full_path
from ..web.urls import absolute

STATES = "_oauth_states"
OPEN_LOGINS = 5  # a visitor may begin one in each of several tabs


class OAuthAccount:
    """A subclass gives `get_user`, which asks the provider whom `accessToken()` belongs to."""

    def __init__(
        self,
        g: Any = None,
        client_id: Any = None,
        client_secret: Any = None,
        auth_url: Any = None,
        token_url: Any = None,
        socket_timeout: float = 60,
        **args: Any,
    ) -> None:
        """`g` is not used. Further keywords, such as `scope`, go to the provider's login page."""
        if None in (client_id, client_secret, auth_url, token_url):
            raise RuntimeError("OAuth needs client_id, client_secret, auth_url and token_url")
        self.client_id, self.client_secret = client_id, client_secret
        self.auth_url, self.token_url = auth_url, token_url
        self.socket_timeout, self.args = socket_timeout, args

    def get_user(self) -> Any:
        if common.session.token:
            raise HTTP(501, "This login needs a get_user method: see MIGRATION.md")

    def login_url(self, next: str = "/") -> str:
        self.__oauth_login(next)
        return next

    def logout_url(self, next: str = "/") -> str:
        del common.session["token"]
        return next

    def accessToken(self) -> Any:
        """The session's token, a renewed one, or the one for the code that has just come back."""
        session = common.session
        token = session.token or {}
        if "expires" in token and (not token["expires"] or token["expires"] > time.time()):
            return token["access_token"]
        if code := self.__returned_code():
            token = self.__fetch("authorization_code", code=code, redirect_uri=session.redirect_uri)
        elif renewal := token.get("refresh_token"):
            token = self.__fetch("refresh_token", refresh_token=renewal)
            token = token and {"refresh_token": renewal, **token}
        else:
            token = {}
        session["token"] = token or None
        return token.get("access_token")

    def __returned_code(self) -> Any:
        """A code counts once, and only for a login that this visitor began at this provider."""
        code, begun = request.params.get("code"), common.session.get(STATES) or []
        this = [self.token_url, request.params.get("state")]
        if not isinstance(code, str) or this not in begun:
            return None
        common.session[STATES] = [other for other in begun if other != this]
        return code

    def __fetch(self, grant: str, **proof: Any) -> dict[str, Any]:
        """The provider's token with the time at which it ends, or nothing if it gives none."""
        client = {"client_id": self.client_id, "client_secret": self.client_secret}
        body = urlencode({**client, "grant_type": grant, **proof}).encode()
        passwords = HTTPPasswordMgrWithDefaultRealm()
        passwords.add_password(None, self.token_url, self.client_id, self.client_secret)
        opener = build_opener(HTTPBasicAuthHandler(passwords))
        try:
            with opener.open(self.token_url, body, self.socket_timeout) as answer:
                text = answer.read().decode().strip()
            token = json.loads(text) if text.startswith("{") else dict(parse_qsl(text))
            seconds = int(token.get("expires_in") or token.get("expires") or 0)
            if not token.get("access_token"):
                raise ValueError(token.get("error", "an answer without a token"))
        except (OSError, HTTPException, ValueError) as cause:
            logging.getLogger(__name__).warning("The OAuth provider gave no token: %s", cause)
            return {}
        return {**token, "expires": seconds and time.time() + seconds}

    # Subclasses are known to reach the next two by their mangled names.
    def __redirect_uri(self, next: str | None = None) -> str:
        query = f"?{request.query_string}" if request.query_string else ""
        return absolute(next or full_path() + query, True)

    def __oauth_login(self, next: str) -> None:
        if self.accessToken():
            return
        if "code" in request.params:
            # To begin again could go round for ever.
            raise HTTP(403, "The provider did not confirm this login. Please log in again.")
        session, own = common.session, self.args.get("state")
        state = (f"{own}." if own else "") + secrets.token_urlsafe(24)
        session[STATES] = [*(session.get(STATES) or []), [self.token_url, state]][-OPEN_LOGINS:]
        session["redirect_uri"] = self.__redirect_uri(next)
        asked = {"redirect_uri": session.redirect_uri, "response_type": "code"}
        query = urlencode({**asked, "client_id": self.client_id, **self.args, "state": state})
        redirect_to(self.auth_url + ("&" if "?" in self.auth_url else "?") + query, 302)
