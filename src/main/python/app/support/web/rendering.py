"""How the result of an action becomes a page, and templates that are chosen for each request."""

import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fnmatch import fnmatch
from functools import wraps
from http.client import responses
from typing import Any

from py4web import HTTP, request, response
from py4web.core import Fixture
from py4web.core import Template as AnyTemplate
from pydal.objects import Row

from ... import common
from ..html.escaping import xmlescape
from ..html.template_files import is_stream, template_named
from ..html.templates import Template
from .answers import body_of
from .requests import user_agent
from .routing import current_controller, current_extension, current_function


class View(Fixture):
    """Renders `page.view` or the template for the extension. A dict without one is a 404."""

    def __init__(self, action: str, template: Any = Template) -> None:
        self.action, self.template = action, template

    def on_success(self, context: dict[str, Any]) -> None:
        with answering(context):
            if isinstance(context["output"], dict):
                self.template(self.choose()).on_success(context)
                if written := request.environ.get("app.written"):
                    context["output"] = written.getvalue() + context["output"]

    def choose(self, wanted: Any = None) -> str:
        address = f"{self.action}.{current_extension()}"
        name = template_named(wanted or common.page.view or address)
        if any(fnmatch(address, f"*{pattern}") for pattern in common.page.generic_patterns or ()):
            name = name or template_named(f"generic.{current_extension()}")
        if not name:
            raise HTTP(404, "invalid view")
        return name


@contextmanager
def answering(context: dict[str, Any]) -> Iterator[None]:
    """An HTTP that left a fixture's `on_success` would keep the other fixtures from finishing."""
    try:
        yield
    except HTTP as answer:
        context["output"] = body_of(answer)
        context["status"] = response.status_code
        response.headers.setdefault("Content-Type", "text/html; charset=utf-8")


def finish_page(context: dict[str, Any]) -> None:
    """Renders a dict as `View` does if the action names a template. Other results become text."""
    with answering(context):
        for step in postprocessors():
            context["output"] = step(context["output"])
    output = common.page._vars = context["output"]
    if isinstance(output, dict):
        context["template_inject"].update(names_for_templates())
        if action := named_template(context):
            View(action).on_success(context)
    elif isinstance(output, list | tuple | Row):  # a row's text would give away its values
        context["output"] = b"".join(
            part if isinstance(part, bytes) else str(part).encode() for part in output
        )
    elif isinstance(output, HTTP):  # returned, not raised: only its name is shown
        context["output"] = f"{output.status} {responses.get(output.status, '').upper()}".strip()
    elif not isinstance(output, str | bytes | Iterator) and not hasattr(output, "apply"):
        context["output"] = output.xml() if hasattr(output, "xml") else str(output)


def named_template(context: dict[str, Any]) -> str | None:
    """The name, without its extension, of the usual page among the action's fixtures."""
    for fixture in context["fixtures"]:
        owner = getattr(fixture.on_success, "__self__", None)
        if isinstance(owner, AnyTemplate) and type(owner) in (AnyTemplate, Template):
            is_usual = not owner.path and owner.delimiters == "[[ ]]"
            if is_usual and owner.filename.endswith(".html"):
                return str(owner.filename.removesuffix(".html"))
    return None


def names_for_templates() -> dict[str, Any]:
    return {**common.page.namespace(), **request.environ.get("app.rendered_values", {})}


def postprocessors() -> list[Callable[[Any], Any]]:
    """The functions that this request's result passes through, before its template sees it."""
    steps: list[Callable[[Any], Any]] = request.environ.setdefault("app.postprocessors", [])
    return steps


def through_caller(function: Callable[..., Any]) -> Callable[..., Any]:
    """Lets `page._caller` run the action that the address names."""

    @wraps(function)
    def calling(*args: Any, **segments: Any) -> Any:
        caller, common.page._caller = common.page._caller, None
        bound = wraps(function)(lambda: function(*args, **segments))
        return caller(bound) if caller else bound()

    return calling


def written_text() -> io.StringIO:
    text: io.StringIO = request.environ.setdefault("app.written", io.StringIO())
    return text


def write_text(data: Any, escape: bool = True) -> None:
    written_text().write(xmlescape(data) if escape else str(data))


def current_view() -> str:
    return common.page.view or f"{current_controller()}/{current_function()}.{current_extension()}"


def with_mobile_view(function: Callable[..., Any]) -> Callable[..., Any]:
    """Gives phones and tablets `name.mobile.html` in place of `name.html`."""

    @wraps(function)
    def choosing(*args: Any, **kwargs: Any) -> Any:
        if user_agent().is_mobile:
            stem, _, extension = current_view().rpartition(".")
            common.page.view = f"{stem}.mobile.{extension}"
        return function(*args, **kwargs)

    return choosing


def render_view(name: Any = None, values: Any = None, /, **more: Any) -> str:
    """Renders a template to text. The name may be left out in favour of the action's own."""
    if not isinstance(name, str) and not is_stream(name):
        name, values = None, name or values
    values = {**(values or {}), **more}
    # Later templates of this request see these values too.
    request.environ.setdefault("app.rendered_values", {}).update(values)
    context = {"output": values, "template_inject": names_for_templates()}
    Template(View(f"{current_controller()}/{current_function()}").choose(name)).on_success(context)
    return str(context["output"])
