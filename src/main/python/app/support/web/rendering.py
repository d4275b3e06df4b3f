"""Templates that are chosen for each request."""

import io
import mimetypes
from collections.abc import Callable
from fnmatch import fnmatch
from functools import wraps
from pathlib import Path
from typing import Any

from py4web import HTTP, request, response
from py4web.core import Fixture, Template
from yatl.helpers import CAT

from ... import common
from .requests import user_agent
from .routing import current_controller, current_extension, current_function

TEMPLATES = Path(__file__).resolve().parents[2] / "templates"


def template_named(name: str) -> str | None:
    name = f"_{name}" if name.startswith("generic.") else name
    file = (TEMPLATES / name).resolve()
    return name if file.is_file() and file.is_relative_to(TEMPLATES) else None


class View(Fixture):
    """Renders `page.view` or the template for the extension. A dict without one is a 404."""

    def __init__(self, action: str, template: Any = Template) -> None:
        self.action, self.template = action, template

    def on_request(self, context: dict[str, Any]) -> None:
        kind = mimetypes.types_map.get(f".{current_extension()}", "text/html")
        if kind != "text/html":
            response.headers["Content-Type"] = f"{kind}; charset=utf-8"

    def on_success(self, context: dict[str, Any]) -> None:
        # An HTTP that leaves on_success would keep the other fixtures from finishing.
        try:
            if isinstance(context["output"], dict):
                self.template(self.choose()).on_success(context)
                if written := request.environ.get("app.written"):
                    context["output"] = written.getvalue() + context["output"]
        except HTTP as answer:
            response.status = context["status"] = answer.status
            response.headers.update(answer.headers)
            context["output"] = str(answer.body)

    def choose(self) -> str:
        address = f"{self.action}.{current_extension()}"
        name = template_named(common.page.view or address)
        allowed = common.page.generic_patterns
        if any(
            fnmatch(address, f"*{pattern}") for pattern in (["*"] if allowed is None else allowed)
        ):
            name = name or template_named(f"generic.{current_extension()}")
        if not name:
            raise HTTP(404, "invalid view")
        return name


def written_text() -> io.StringIO:
    text: io.StringIO = request.environ.setdefault("app.written", io.StringIO())
    return text


def write_text(value: Any, escape: bool = True) -> None:
    written_text().write(CAT(value).xml() if escape else str(value))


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


def render_view(name: Any = None, values: Any = None, **more: Any) -> str:
    """Renders a template to text. The name may be left out in favour of the action's own."""
    if not isinstance(name, str):
        name, values = current_view(), name or values
    template = template_named(name)
    if not template:
        raise HTTP(404, "invalid view")
    context = {
        "output": {**(values or {}), **more},
        "template_inject": common.page.template_names(),
    }
    Template(template).on_success(context)
    return str(context["output"])
