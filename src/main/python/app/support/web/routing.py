"""The parts of the current address: /app/controller/function.extension/arg/arg."""

import re
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any
from urllib.parse import unquote

from py4web import HTTP, URL, redirect, request
from py4web.core import bottle

from ... import settings
from .paths import app_root
from .proxies import is_local as is_local

ADDRESS = re.compile(r"([^/]*)(?:/(\w+)(?:\.([\w.]+))?)?/?(.*)", re.DOTALL)


class Segments(list[Any]):
    """The further segments of an address. Calling it gives one of them, or None."""

    def __call__(
        self,
        i: int,
        default: Any = ...,
        cast: Callable[[Any], Any] | None = None,
        otherwise: Any = None,
    ) -> Any:
        """A bad segment leads to `otherwise`, an address or a function, or else to a 404."""
        is_present = -len(self) <= i < len(self)
        if not is_present and default is not ...:
            return default
        value = self[i] if is_present else None
        try:
            value = cast(value) if cast else value
            if value or not otherwise:
                return value
        except (TypeError, ValueError):
            if otherwise is None:
                raise HTTP(404) from None
        return otherwise() if callable(otherwise) else redirect(otherwise)


def route() -> SimpleNamespace:
    key = f"route {request.path}"
    if key not in request.environ:
        inside = unquote(own_path()).replace("\\", "/").removesuffix("/")
        # py4web serves the first page as "index" too, unless a controller has that name.
        if inside == "index" and not bottle.default_app().router.resolve(f"{request.path}/index"):
            inside = ""
        controller, function, extension, rest = ADDRESS.findall(inside)[0]
        request.environ[key] = SimpleNamespace(
            controller=cleaned(controller) or "default",
            function=function or "index",
            extension=extension or "html",
            raw_extension=extension or None,
            raw_args=rest,
            args=segments_of(rest),
        )
    found: SimpleNamespace = request.environ[key]
    return found


def own_path() -> str:
    root = app_root(getattr(request, "app_name", "_default"))
    return str(request.path.removeprefix(root).removeprefix("/"))


def segments_of(text: str) -> Segments:
    """Where web2py's router was in use, odd segments were refused, not cleaned."""
    if not request.environ.get("app.checks_segments"):
        return Segments(cleaned(text).split("/") if text else [])
    if re.search(r"[^\w/.@ =-]|(^|[/.])\.", text):
        raise HTTP(400, "Invalid segment in the address")
    return Segments(text.split("/") if text else [])


def cleaned(text: str) -> str:
    """Pages and stored keys rely on this. Python 2 replaced each byte of a letter outside ASCII."""
    if getattr(settings, "ASCII_SEGMENTS", False):
        text = text.encode().decode("ascii", "replace")
    return re.sub(r"[^\w/.@=-]", "_", text)


def is_clean_address() -> bool:
    return bool("/".join(own_path().split("/")[2:]) == "/".join(route().args))


def action_path() -> str:
    return f"{app_root(request.app_name)}/{route().controller}/{route().function}/"


def find_action() -> tuple[Any, dict[str, Any]] | None:
    """The route for the current address, whatever its extension and its surplus segments."""
    here = route()
    for count in range(len(here.args), -1, -1):
        path = action_path() + "/".join(map(str, here.args[:count]))
        found, _ = bottle.default_app().to_route(path, request.method)
        if found and here.controller != "static":
            request.environ.update({"ombott.route": found[0], "route.url_args": found[1]})
            return found[0], found[1]
    return None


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


def url_args() -> Segments:
    here = route()
    if not isinstance(here.args, Segments):
        here.args = Segments(here.args or [])
    args: Segments = here.args
    return args


def url_arg(index: int, default: Any = None) -> Any:
    return url_args()(index, default)


def checked_url_arg(
    index: int, default: Any = ..., cast: Callable[[Any], Any] | None = None, otherwise: Any = None
) -> Any:
    return url_args()(index, default, cast, otherwise)
