"""Components that run inside the page's own request, behind their own access checks."""

import inspect
import io
import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import unquote, urlencode, urlsplit

import py4web
from py4web import HTTP, URL, action, request, response
from py4web.core import Fixture
from py4web.utils.auth import Auth

from ... import common
from ..isolation.state import private_copies
from ..web.responses import to_json
from ..web.routing import find_action, route
from ..web.values import read_values
from .components import ajax_component, component_url, new_target
from .helpers import CAT, DIV, SCRIPT, XML, Element

ONCE_PER_REQUEST = (py4web.DAL, py4web.Session, py4web.Translator, py4web.Flash, Auth)


def LOAD(
    c: str | None = None,
    f: str = "index",
    args: Any = None,
    vars: Any = None,
    extension: str | None = None,
    target: str | None = None,
    ajax: bool = False,
    ajax_trap: bool = False,
    url: Any = None,
    user_signature: bool = False,
    timeout: int | None = None,
    times: int | str = 1,
    content: Any = "loading...",
    post_vars: Any = None,
    **options: Any,
) -> Element:
    """With `ajax_trap`, the component's forms are sent by Ajax and replace only the component."""
    target, is_ajax = target or new_target(), ajax or url
    url = url or component_url(c, f, args, vars, extension, user_signature)
    if is_ajax:
        return ajax_component(url, target, timeout, times, content, **options)
    with component_request(url, target, post_vars), own_page():
        # Unlike those of a real address, these values keep their types and their characters.
        route().args = [*args] if isinstance(args, list | tuple) else [] if args is None else [args]
        read_values(vars)
        content = run_action()
    box = DIV(XML(content), **options | {"_id": target})
    trap = SCRIPT(f"$.web2py.trap_form({script_text(url)},{script_text(target)});")
    return CAT(box, trap) if ajax_trap else box


def script_text(text: Any) -> str:
    """A JavaScript string that can end neither itself nor the script."""
    inside = json.dumps(str(text))[1:-1].replace("<", "\\u003c").replace("'", "\\u0027")
    return f"'{inside}'"


@contextmanager
def component_request(url: str, target: str, post_vars: Any) -> Iterator[None]:
    """Makes `request` describe the component's address for a while."""
    private_copies()  # made now, they serve both the page and the component
    outer, address = request.environ, urlsplit(url)
    inside = unquote(address.path).removeprefix(URL("").rstrip("/"))
    body = urlencode(dict(post_vars or {}), doseq=True).encode()
    parsed_for_the_page = ("ombott.request.", "route ", "app.written", "app.postprocessors")
    environ = {key: v for key, v in outer.items() if not key.startswith(parsed_for_the_page)}
    environ |= {
        "REQUEST_METHOD": "POST" if body else "GET",
        "PATH_INFO": f"{os.environ.get('PY4WEB_URL_PREFIX', '')}/{request.app_name}{inside}",
        "QUERY_STRING": address.query,
        "CONTENT_TYPE": "application/x-www-form-urlencoded",
        "CONTENT_LENGTH": str(len(body)),
        "HTTP_WEB2PY_COMPONENT_ELEMENT": target,
        "HTTP_WEB2PY_COMPONENT_LOCATION": request.path,
        "wsgi.input": io.BytesIO(body),
        "ombott.request.ext.app_name": request.app_name,
        "app.fixtures": outer.get("app.fixtures") or unwrap(outer["ombott.route"])[1],
    }
    request.environ = environ
    try:
        yield
    finally:
        request.environ = outer


@contextmanager
def own_page() -> Iterator[None]:
    """The component's title, view, files, flash message, status and headers are not the page's."""
    values, headers = vars(common.page.local), dict(response.headers)
    saved, message, status = dict(values), common.flash.message, response.status
    common.page.view, common.page.files, common.flash.message = None, [], ""
    try:
        yield
    finally:
        values.clear()
        values.update(saved)
        common.flash.message, response.status = message, status
        response.headers.clear()
        response.headers.update(headers)


def run_action() -> Any:
    """Calls the action with its fixtures, except for those that the page has already started."""
    found = find_action()
    if not found:
        raise HTTP(404)
    endpoint, segments = found
    given = {str(value): value for value in route().args}
    arguments = {name: given.get(text, text) for name, text in segments.items()}
    function, fixtures = unwrap(endpoint)
    running = request.environ["app.fixtures"]
    request.environ["app.fixtures"] = [*running, *fixtures]
    shared = [item for item in running if isinstance(item, ONCE_PER_REQUEST)]
    own = [fixture for fixture in fixtures if fixture not in shared]
    try:
        output = action.uses(*map(as_step, own))(function)(**arguments)
    finally:
        for fixture in own:
            if fixture not in running and isinstance(fixture, Fixture) and fixture.is_valid():
                Fixture.local_delete(fixture)
    return to_json(output) if isinstance(output, dict) else output


def unwrap(endpoint: Any) -> tuple[Any, list[Any]]:
    """A route's function and the fixtures of its `action.uses`, which py4web keeps in a closure."""
    handler = endpoint.handler.__wrapped__
    enclosed = inspect.getclosurevars(handler).nonlocals
    return (enclosed["func"], enclosed["fixtures"]) if "fixtures" in enclosed else (handler, [])


def as_step(fixture: Any) -> Any:
    """A fixture without its prerequisites, which `action.uses` would start a second time."""
    step = Fixture()
    if fixture is common.page:  # the models have run for the page already
        step.on_request = lambda context: fixture.run_controller_steps()
    else:
        step.on_request, step.on_error = fixture.on_request, fixture.on_error
    step.on_success = fixture.on_success
    return step
