"""The parts of the current address: /app/controller/function.extension/arg/arg."""

import ipaddress
import os
import re
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any
from urllib.parse import unquote

from py4web import HTTP, URL, redirect, request


def route() -> SimpleNamespace:
    path = request.path
    if f"route {path}" not in request.environ:
        inside = path.removeprefix(os.environ.get("PY4WEB_URL_PREFIX", ""))
        inside = unquote(inside.removeprefix(f"/{getattr(request, 'app_name', '')}")).strip("/")
        # Stored keys were made from arguments that web2py had cleaned in this way.
        parts = re.sub(r"[^\w/.@=-]", "_", inside).split("/") if inside != "index" else [""]
        function, _, extension = (parts[1] if parts[1:] else "index").partition(".")
        request.environ[f"route {path}"] = SimpleNamespace(
            controller=parts[0] or "default",
            function=function,
            extension=extension or "html",
            args=parts[2:],
        )
    found: SimpleNamespace = request.environ[f"route {path}"]
    return found


def current_controller() -> str:
    return str(route().controller)


def current_function() -> str:
    return str(route().function)


def current_extension() -> str:
    return str(route().extension)


def full_path() -> str:
    """The current address, with the controller and function that a short one leaves out."""
    start = URL(route().controller, route().function)
    return str(URL() if URL().startswith(start) else start)


def url_args() -> list[str]:
    args: list[str] = route().args
    return args


def url_arg(index: int, default: Any = None) -> Any:
    args = url_args()
    return args[index] if -len(args) <= index < len(args) else default


def checked_url_arg(
    index: int, default: Any = ..., cast: Callable[[Any], Any] | None = None, otherwise: Any = None
) -> Any:
    """A bad argument leads to `otherwise`, an address or a function, or else to a 404."""
    value = url_arg(index)
    if value is None and default is not ...:
        return default
    try:
        value = cast(value) if cast else value
        if value or not otherwise:
            return value
    except (TypeError, ValueError):
        if otherwise is None:
            raise HTTP(404) from None
    return otherwise() if callable(otherwise) else redirect(otherwise)


def is_local() -> bool:
    """Whether the visitor is on this machine. A proxy's header alone cannot make it so."""
    try:
        addresses = (request.remote_addr, request.environ.get("REMOTE_ADDR"))
        return all(ipaddress.ip_address(address).is_loopback for address in addresses)
    except ValueError:
        return False
