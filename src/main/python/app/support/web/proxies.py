"""Who is asking, and at which address: what a request says is believed only where it is checked."""

import ipaddress
import re
from collections.abc import Iterable
from fnmatch import fnmatch
from typing import Any

from py4web import HTTP, request

from ... import settings

LOOPBACK = ("127.0.0.0/8", "::1")
NEARBY = (*LOOPBACK, "unix")
HOST = re.compile(r"([\w.-]+|\[[\da-fA-F:.]+\])(:\d{1,5})?", re.ASCII)
PREFIX = re.compile(r"(/[\w~-][\w.~-]*)+/?", re.ASCII)
# py4web builds its addresses from these. Each counts only if PROXY_HEADERS names it.
ADDRESS_HEADERS = {"X-Forwarded-Host": HOST, "X-Script-Name": PREFIX, "X-Py4web-Appname": PREFIX}
CLIENT_HEADERS = ("X-Forwarded-For", "X-Real-IP", "Forwarded")

host_lists: list[list[str]] = []


class Origin(str):
    """The header as it was sent, except to `URL(scheme=True)`, which would take its host."""

    def split(self, sep: Any = None, maxsplit: Any = -1) -> list[str]:
        return str.split(request.url if (sep, maxsplit) == ("/", 3) else self, sep, maxsplit)


def admit_request() -> None:
    """Checks the headers from which addresses are built, before any fixture can read them."""
    environ = request.environ
    environ["app.is_local"] = comes_from_this_machine()
    trusted = is_among(environ.get("REMOTE_ADDR"), getattr(settings, "TRUSTED_PROXIES", NEARBY))
    if not trusted:
        for name in (*CLIENT_HEADERS, "X-Forwarded-Proto"):
            environ.pop(key_of(name), None)
    believed = [key_of(name) for name in getattr(settings, "PROXY_HEADERS", ()) if trusted]
    for name, form in ADDRESS_HEADERS.items():
        key = key_of(name)
        if key not in believed or not form.fullmatch(environ.get(key, "")):
            environ.pop(key, None)
    if prefix := getattr(settings, "PROXY_PATH_PREFIX", "").strip("/"):
        environ["SCRIPT_NAME"] = f"/{prefix}"
    settle_scheme()
    forget_address()
    settle_host()
    settle_client()


def forget_address() -> None:
    """The request remembers what it has worked out from the old values."""
    for name in ("fullpath", "url", "urlparts", "script_name", "remote_route"):
        request.environ.pop(f"ombott.request.{name}", None)


def settle_scheme() -> None:
    environ = request.environ
    scheme = environ.pop("HTTP_X_FORWARDED_PROTO", "").split(",")[0].strip().lower()
    if scheme in ("http", "https"):
        environ["HTTP_X_FORWARDED_PROTO"] = scheme
    elif environ.get("HTTPS") == "on":
        environ["wsgi.url_scheme"] = "https"


def settle_host() -> None:
    host = request.environ["HTTP_HOST"] = request.urlparts.netloc
    if not HOST.fullmatch(host):
        raise HTTP(400, "Invalid Hostname")
    for patterns in (getattr(settings, "ALLOWED_HOSTS", ()), *host_lists):
        require_host(patterns)
    if request.environ.get("HTTP_ORIGIN"):
        request.environ["HTTP_ORIGIN"] = Origin(request.environ["HTTP_ORIGIN"])


def settle_client() -> None:
    first = request.environ.get("HTTP_X_FORWARDED_FOR", "").split(",")[0].strip()
    if first in ("", "unknown"):
        # A server on a Unix socket knows no address.
        first = request.environ.get("REMOTE_ADDR") or "127.0.0.1"
    client = parsed_address(first)
    if client is None:
        raise HTTP(400, "Invalid client address")
    request.environ["ombott.request.remote_route"] = [str(client)]


def restrict_hosts(patterns: Iterable[str] | None) -> None:
    """Refuses other hosts: for all requests if called at start-up, else for the current one."""
    if is_admitted():
        require_host(patterns or ())
    elif patterns and list(patterns) not in host_lists:
        host_lists.append(list(patterns))


def require_host(patterns: Iterable[str]) -> None:
    if patterns and not any(fnmatch(request.urlparts.netloc, item) for item in patterns):
        raise HTTP(403, "Invalid Hostname")


def is_admitted() -> bool:
    return bool(getattr(request, "environ", None) and request.environ.get("app.serving"))


def is_local() -> bool:
    """Whether the visitor is on this machine. One whom a proxy has passed on is not."""
    known = request.environ.get("app.is_local")
    return comes_from_this_machine() if known is None else bool(known)


def comes_from_this_machine() -> bool:
    """Every address that the request names must be a loopback one."""
    sent = request.headers
    named = [*sent.get("X-Forwarded-For", "").split(","), sent.get("X-Real-IP", "")]
    addresses = [request.environ.get("REMOTE_ADDR"), *filter(None, map(str.strip, named))]
    if any(name in sent for name in ("Forwarded", "Via", "X-Forwarded-Host")):
        return False
    if any(name.startswith("X-Forwarded-") for name in sent):
        host = re.sub(r":\d+$", "", sent.get("Host", ""))
        addresses.append("::1" if host == "localhost" else host)
    return all(is_among(address, LOOPBACK) for address in addresses)


def is_among(text: str | None, networks: Iterable[str]) -> bool:
    """The peer of a Unix socket has no address, and is listed as "unix"."""
    if not text:
        return "unix" in networks
    address = parsed_address(text)
    return address is not None and any(
        address in ipaddress.ip_network(network, False) for network in networks if network != "unix"
    )


def parsed_address(text: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    """Some proxies add the port. A zone, which may be any text, is left out."""
    with_port = re.fullmatch(r"\[(.*)\](?::\d+)?|([\d.]+):\d+", text)
    try:
        bare = with_port[1] or with_port[2] or "" if with_port else text
        address = ipaddress.ip_address(bare.partition("%")[0])
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address


def key_of(header: str) -> str:
    return "HTTP_" + header.upper().replace("-", "_")
