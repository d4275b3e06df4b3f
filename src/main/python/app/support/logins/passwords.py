"""Login methods that try the name and the password on a mail server or a web server."""

import logging
import secrets
import smtplib
from base64 import b64encode
from collections.abc import Callable
from contextlib import closing
from http.client import HTTPException
from typing import Any
from urllib.error import HTTPError
from urllib.request import Request, urlopen

from ..auth.credentials import as_list

TIMEOUT = 20
logger = logging.getLogger(__name__)
LoginMethod = Callable[[str, str], bool]


def is_plain(name: Any, password: Any) -> bool:
    """A server may trim a name or cut it short, and so vouch for another than the app sees."""
    if not (isinstance(name, str) and isinstance(password, str) and name and password):
        return False
    return name.isprintable() and name == name.strip() and "\0" not in password


def email_auth(
    server: str = "smtp.gmail.com:587", domain: Any = "@gmail.com", tls_mode: bool | None = None
) -> LoginMethod:
    """`domain` is the ending, or a list of the endings, that an address must have."""

    def accepts(email: str, password: str) -> bool:
        if not is_plain(email, password) or (domain and not email.endswith(tuple(as_list(domain)))):
            return False
        host, _, port = server.rpartition(":")
        try:
            with closing(smtplib.SMTP(host, int(port), timeout=TIMEOUT)) as connection:
                if port == "587" if tls_mode is None else tls_mode:
                    connection.starttls()
                status, _ = connection.login(email, password)
                connection.quit()
        except (OSError, UnicodeError) as cause:
            logger.warning("The mail server refuses %r: %s", email, type(cause).__name__)
            return False
        return status == 235  # with 503 the server has not looked at the password

    return accepts


def basic_auth(server: str = "http://127.0.0.1") -> LoginMethod:
    def opens(username: str, password: str) -> bool:
        key = b64encode(f"{username}:{password}".encode()).decode()
        try:
            with urlopen(Request(server, None, {"Authorization": f"Basic {key}"}), None, TIMEOUT):
                return True
        except HTTPError:
            return False

    def accepts(username: str, password: str) -> bool:
        if not is_plain(username, password) or ":" in username:
            return False
        try:
            # An address that opens for a made-up user too proves nothing.
            stranger = secrets.token_hex(8)
            return opens(username, password) and not opens(stranger, stranger)
        except (OSError, HTTPException) as cause:
            logger.warning("The web server could not be asked about %r: %s", username, cause)
            return False

    return accepts
