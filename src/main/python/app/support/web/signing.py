"""Links that carry a signature, in the form that links already handed out have."""

import hmac
import re
from typing import Any
from urllib.parse import parse_qsl, quote, unquote, urlencode, urlsplit

from py4web import URL, request
from pydal.validators import simple_hash

from ... import common


def url_signature(url: str, key: str, salt: Any, hash_vars: Any, hash_extension: bool) -> str:
    parts = urlsplit(url)
    # The function's extension is signed, also where the address leaves it out.
    extension = (lambda found: found[2] or ".html") if hash_extension else (lambda found: "")
    path = quote(unquote(parts.path))
    path = re.sub(r"^((?:/\w+){3})(\.\w+)?", lambda found: found[1] + extension(found), path)
    names = [hash_vars] if isinstance(hash_vars, str) else hash_vars or []
    pairs = parse_qsl(parts.query, keep_blank_values=True)
    signed = [p for p in pairs if p[0] != "_signature" and (names is True or p[0] in names)]
    return str(simple_hash(f"{path}?{urlencode(sorted(signed))}", str(key), salt or "", "sha1"))


def login_key() -> str | None:
    """A key that is new with each login."""
    return (common.session.get("auth") or {}).get("hmac_key")


def sign_url(
    url: str,
    user_signature: Any = False,
    hmac_key: Any = None,
    salt: Any = None,
    hash_vars: Any = True,
    hash_extension: bool = True,
) -> str:
    key = (user_signature and login_key()) or hmac_key
    if not key:
        return url
    parts = urlsplit(url)
    kept = [pair for pair in parts.query.split("&") if pair and not pair.startswith("_signature=")]
    kept.append("_signature=" + url_signature(url, key, salt, hash_vars, hash_extension))
    return parts._replace(query="&".join(kept)).geturl()


def verify_url(
    hmac_key: Any = None,
    hash_vars: Any = True,
    salt: Any = None,
    user_signature: Any = False,
    hash_extension: bool = True,
) -> bool:
    """Whether this request's address was signed with the key, or for this user's login."""
    key, given = login_key() if user_signature else hmac_key, request.query.get("_signature")
    if not key or not isinstance(given, str):
        return False
    here = f"{quote(URL())}?{request.query_string}"
    expected = url_signature(here, key, salt, hash_vars, hash_extension)
    return hmac.compare_digest(given.encode(), expected.encode())
