"""Maps the addresses that visitors use onto the app's routes, before py4web looks at them."""

import re
from collections.abc import Sequence

import ombott
from py4web import request
from py4web.core import Reloader


def map_addresses(app_name: str, rules: Sequence[tuple[str, str]]) -> None:
    """Applies the first rule whose regular expression matches the whole path.

    A pattern with "://" is matched against `client:scheme://host:method path` instead. A target
    such as `303->address` redirects. The paths of the server's other apps are left alone.
    """

    def before_request() -> None:
        owner = request.path.split("/")[1]
        if owner == app_name or owner not in Reloader.MODULES:
            target = first_target(rules)
            if target and ("->" in target or app_name in (owner, first_segment(target))):
                go_to(target)

    server = ombott.default_app()
    # A reload runs this again, so the server keeps track of each app's hook.
    hooks = vars(server).setdefault("address_hooks", {})
    server.remove_hook("before_request", hooks.get(app_name))
    server.add_hook("before_request", before_request)
    hooks[app_name] = before_request


def first_segment(target: str) -> str:
    return re.split("[/?]", target.lstrip("/"))[0]


def first_target(rules: Sequence[tuple[str, str]]) -> str | None:
    url = request.urlparts
    whole = f"{request.remote_addr}:{url.scheme}://{url.hostname}:{request.method.lower()} "
    for pattern, target in rules:
        match = re.fullmatch(pattern, (whole if "://" in pattern else "") + request.path, re.DOTALL)
        if match:
            return match.expand(target)
    return None


def go_to(target: str) -> None:
    if redirection := re.fullmatch(r"(\d{3})->(.*)", target):
        raise ombott.HTTPResponse(status=int(redirection[1]), headers={"Location": redirection[2]})
    path, _, query = target.partition("?")
    request["PATH_INFO"] = path
    request["QUERY_STRING"] = "&".join(filter(None, [query, request.query_string]))
    # The request remembers what it has worked out from the old address.
    for name in ("path", "fullpath", "url", "urlparts"):
        request.environ.pop(f"ombott.request.{name}", None)
