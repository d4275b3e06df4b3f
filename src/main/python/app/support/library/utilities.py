"""Small functions on text, secrets and addresses."""

import hashlib
import hmac
import ipaddress
import urllib.parse
import urllib.request
import uuid
from collections.abc import Mapping
from typing import Any


def as_bytes(text: Any) -> Any:
    return text.encode() if isinstance(text, str) else text


def md5_hash(text: Any) -> str:
    return hashlib.md5(as_bytes(text)).hexdigest()


def compare(a: Any, b: Any) -> bool:
    """Whether two texts are equal, in a time that does not tell where they differ."""
    try:
        return hmac.compare_digest(as_bytes(a), as_bytes(b))
    except TypeError:
        return False


def new_uuid(ctokens: Any = None) -> str:
    return str(uuid.uuid4())


def truncate_string(text: str, length: int, dots: str = "...") -> str:
    return text if len(text) <= length else text[: length - len(dots)] + dots


def is_valid_ip_address(address: str) -> bool:
    try:
        return address.lower() == "localhost" or bool(ipaddress.ip_address(address))
    except ValueError:
        return False


def run_callbacks(actions: Any, form: Any, tablename: str | None = None) -> None:
    """One function or several, which may stand in a dictionary under the table's name."""
    chosen = actions.get(tablename) if tablename and isinstance(actions, dict) else actions
    for action in chosen if isinstance(chosen, list | tuple) else filter(None, [chosen]):
        action(form)


def fetch(
    url: str,
    data: Any = None,
    headers: Mapping[str, str] | None = None,
    cookie: Any = None,
    user_agent: str | None = "Mozilla/5.0",
) -> bytes:
    """The body at an address; `data` is posted as a form."""
    sent = dict(headers or {})
    if user_agent:
        sent["User-Agent"] = user_agent
    if cookie:
        sent["Cookie"] = "; ".join(f"{one.key}={one.value}" for one in cookie.values())
    body = None if data is None else urllib.parse.urlencode(data).encode()
    with urllib.request.urlopen(urllib.request.Request(url, body, sent)) as answer:
        return bytes(answer.read())
