"""What every request to this app passes first, and its answer last. Other apps are left alone."""

import inspect
import os
import re
from collections.abc import Callable
from functools import wraps
from typing import Any

from ombott.request_pkg.helpers import CookieDict
from py4web import HTTP, action, request, response
from py4web.core import Reloader, bottle, error_page

from ... import common, settings
from .answers import body_of, content_type, tidy_headers
from .paths import accept_any_letters, app_root, is_inside
from .proxies import admit_request, is_local
from .requests import request_cookies
from .routing import action_path, current_extension, find_action, is_clean_address


def open_entrance() -> None:
    """Call it in the app's `__init__.py`, when all actions are defined."""
    server, app_name = bottle.default_app(), action.app_name
    functions = []
    for rule in dict.fromkeys(entry["rule"] for entry in Reloader.ROUTES[app_name]):
        route = server.router[{rule}]
        own = [method.handler.__wrapped__ for method in route.methods.values()]
        for method, function in zip(route.methods.values(), own):
            method.handler = action.catch_errors(app_name, guarded(function))
            method.handler.__wrapped__ = function
        if set(route.methods) == {"GET", "POST"} and len(set(own)) == 1:
            route.add_method("ANY", route["POST"].handler)
        functions += own
    # The models ran for an address without an action too, and may answer it.
    missing = action.uses(*models_fixtures(functions))(no_such_action)
    serve_missing = action.catch_errors(app_name, guarded(missing))

    def unrouted(*_: Any) -> Any:
        """An address with an extension, or with segments that no route names."""
        if not is_inside(request.path, app_name):
            raise bottle.HTTPError(404, "Not Found")
        request.app_name = app_name
        try:
            found = find_action()
        except HTTP as answer:
            return body_of(answer)
        return found[0](**found[1]) if found else serve_missing()

    server.error(404, app_root(app_name) or "/")(unrouted)
    server.on_route(f"{app_root(app_name)}/static/", serve_special_file)
    accept_any_letters(app_name)


def models_fixtures(functions: list[Any]) -> list[Any]:
    """Those that the actions list, up to `page`. py4web keeps them in a closure."""
    for function in filter(inspect.isfunction, functions):
        fixtures = inspect.getclosurevars(function).nonlocals.get("fixtures", [])
        for index, fixture in enumerate(fixtures):
            if fixture is common.page:
                return list(fixtures[: index + 1])
    return []


def no_such_action() -> None:
    raise HTTP(404, error_page(404))


def guarded(function: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(function)
    def serve(**segments: Any) -> Any:
        try:
            request.environ["app.serving"] = True
            if error := request.environ.get("WEB2PY_STATUS_CODE"):
                response.status = error  # with which an error page starts out
            admit_request()
            refuse_if_disabled()
            read_cookies()
            output = with_clean_segments(function, segments)
            if response.status_code == 200:
                response.headers.pop("Location", None)  # left by a redirect that was caught
            if current_extension() != "html" and not isinstance(output, dict | list):
                tidy_headers(response.headers)
                response.headers.setdefault("Content-Type", content_type(f".{current_extension()}"))
            return output
        except HTTP as answer:
            return body_of(answer)
        finally:
            request.environ["app.serving"] = False
            tidy_headers(response.headers)

    return serve


def with_clean_segments(function: Callable[..., Any], segments: dict[str, Any]) -> Any:
    """Route parameters after `controller/function` get the values that `url_args` gives."""
    if is_clean_address() or not segments or not request.route.route.rule.startswith(action_path()):
        return function(**segments)
    found = find_action()
    return found[0].handler.__wrapped__(**found[1]) if found else no_such_action()


def read_cookies() -> None:
    pairs = {name: cookie.value for name, cookie in request_cookies().items()}
    request.environ["ombott.request.cookies"] = CookieDict(pairs)


def refuse_if_disabled() -> None:
    """A file DISABLED in the app's folder closes it for maintenance."""
    if not is_local() and os.path.exists(os.path.join(settings.APP_FOLDER, "DISABLED")):
        notice = os.path.join(settings.APP_FOLDER, "static", "503.html")
        if not os.path.exists(notice):
            raise HTTP(503, "Closed for maintenance")
        with open(notice, "rb") as file:
            raise HTTP(503, file.read())


def serve_special_file(prefix: str) -> None:
    """`?attachment` offers a download, a version lasts for years, and a space may mean `_`."""
    version, name = re.split(r"^(_\d+\.\d+\.\d+/)?", request.path.removeprefix(prefix))[1:]
    attachment = request.query_string.startswith("attachment")
    if not (version or attachment or " " in name):
        return
    folder = os.path.join(settings.APP_FOLDER, "static")
    if not os.path.exists(os.path.join(folder, name)):
        name = name.replace(" ", "_")
    answer = bottle.static_file(name, root=folder)
    if answer.status_code < 400:
        answer.headers["Cache-Control"] = "max-age=315360000" if version else "private"
        if attachment:
            answer.headers["Content-Disposition"] = "attachment"
    raise answer
