"""The fixture that holds what lasts for one request: the title, the menu, the user's values."""

from collections.abc import Callable, Iterator
from typing import Any

from py4web import request, response
from py4web.core import Fixture
from pydal.objects import Row

from .answers import tidy_headers
from .routing import current_controller

Step = Callable[[], Any]


class Page(Fixture):
    """Its attributes are private to the request. One that was never set reads as None."""

    def __init__(self) -> None:
        self.__dict__.update(steps=[], template_names=dict)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        at_start_up = self.__dict__.get(f"initial {name}")
        return getattr(self.local, name, at_start_up) if self.is_valid() else at_start_up

    def __setattr__(self, name: str, value: Any) -> None:
        if self.is_valid():
            setattr(self.local, name, value)
        else:
            self.__dict__[f"initial {name}"] = value

    def __delattr__(self, name: str) -> None:
        setattr(self, name, None)

    def before_action(self, step: Step) -> None:
        self.steps.append(step)

    def before_actions_of(self, controller: str) -> Callable[[Step], None]:
        def run(step: Step) -> None:
            # The step may be a guard, so it runs if either the address or the action says so.
            if (
                current_controller() == controller
                or request.route.handler.__module__ == step.__module__
            ):
                step()

        return lambda step: self.steps.append(lambda: run(step))

    def for_templates(self, names: Step) -> None:
        self.__dict__["template_names"] = names

    def namespace(self) -> dict[str, Any]:
        """The models' names, for code that looks them up by text. It may add names of its own."""
        names: dict[str, Any] = request.environ.setdefault("app.names", {})
        names.update(self.template_names())
        return names

    def on_request(self, context: dict[str, Any]) -> None:
        Fixture.local_initialize(self)
        for step in self.steps:
            step()

    def on_success(self, context: dict[str, Any]) -> None:
        # Pages may be private, and py4web would let browsers and proxies keep them.
        tidy_headers(response.headers)
        response.headers.setdefault("Cache-Control", "no-store")
        output = context["output"]
        if isinstance(output, dict):
            context["template_inject"].update(request.environ.get("app.names") or {})
            context["template_inject"].update(self.template_names())
        elif isinstance(output, list | tuple | Row):  # a row's text would give away its values
            context["output"] = "".join(map(str, output))
        elif not isinstance(output, str | bytes | Iterator) and not hasattr(output, "apply"):
            context["output"] = output.xml() if hasattr(output, "xml") else str(output)
