"""Maps the addresses that visitors use onto the app's routes, before py4web looks at them."""

import re
from collections.abc import Sequence

import ombott
from py4web import request
from py4web.core import Reloader

from .environment import request_uri
from .paths import accept_any_letters
from .proxies import forget_address

Rules = Sequence[tuple[str, str]]


def map_addresses(app_name: str, rules: Rules, checks_segments: bool = False) -> None:
    """Applies the first rule whose regular expression matches the whole path.

    A pattern with "://" is matched against `client:scheme://host:method path` instead. A target
    such as `303->address` redirects. The paths of the server's other apps are left alone. With
    `checks_segments`, a segment may hold spaces, and one with other odd characters is refused.
    """

    def own_target(path: str, sender: str) -> str | None:
        owner = first_segment(path)
        if owner != app_name and owner in Reloader.MODULES:
            return None
        target = first_target(rules, path, sender)
        is_own = target and ("->" in target or app_name in (owner, first_segment(target)))
        return target if is_own else None

    def before_request() -> None:
        if target := own_target(request.path, describe_sender()):
            go_to(target)
        if checks_segments and first_segment(request.path) == app_name:
            request.environ["app.checks_segments"] = True

    server = ombott.default_app()
    # A reload runs this again, so the server keeps track of each app's hook.
    hooks = vars(server).setdefault("address_hooks", {})
    server.remove_hook("before_request", hooks.get(app_name))
    server.add_hook("before_request", before_request)
    hooks[app_name] = before_request
    accept_any_letters(app_name, lambda path: own_target(path, ""))


def first_segment(target: str) -> str:
    return re.split("[/?]", target.lstrip("/"))[0]


def describe_sender() -> str:
    """From the connection itself: a rule may keep visitors out, and anybody can send headers."""
    get = request.environ.get
    host = re.sub(r"[^\w.-].*", "", get("HTTP_HOST", "localhost").lower(), flags=re.DOTALL)
    return f"{get('REMOTE_ADDR')}:{get('wsgi.url_scheme')}://{host}:{request.method.lower()} "


def first_target(rules: Rules, path: str, sender: str) -> str | None:
    for pattern, target in rules:
        if match := re.fullmatch(pattern, (sender if "://" in pattern else "") + path, re.DOTALL):
            return match.expand(target)
    return None


def go_to(target: str) -> None:
    if redirection := re.fullmatch(r"(\d{3})->(.*)", target):
        raise ombott.HTTPResponse(status=int(redirection[1]), headers={"Location": redirection[2]})
    request.environ.setdefault("app.original_uri", request_uri())
    path, _, query = target.partition("?")
    request["PATH_INFO"] = path
    request["QUERY_STRING"] = "&".join(filter(None, [query, request.query_string]))
    forget_address()
