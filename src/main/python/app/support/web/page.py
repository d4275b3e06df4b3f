"""The fixture that holds what lasts for one request: the title, the menu, the user's values."""

import datetime
import sys
from collections.abc import Callable
from typing import Any

from py4web import request, response
from py4web.core import Fixture

from ..storage import Storage
from .answers import tidy_headers
from .rendering import finish_page
from .routing import current_controller
from .values import add_posted_to_query, parse_values, restore_query

Step = Callable[[], Any]


def starting_values() -> dict[str, Any]:
    """What code may read or add to before anything has set it."""
    lists = {"menu": [], "files": [], "generic_patterns": ["*"]}
    return {**lists, "meta": Storage(), "formstyle": "table3cols", "form_label_separator": ": "}


class Page(Fixture):
    """Its attributes are private to the request. One that was never set reads as None."""

    def __init__(self) -> None:
        self.__dict__.update(steps=[], controller_steps=[], template_names=dict)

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

    def slots(self) -> list[str]:
        """The names of the attributes that have a value."""
        names = [key.partition(" ")[2] for key in self.__dict__ if key.startswith("initial ")]
        names += vars(self.local) if self.is_valid() else []
        return [name for name in dict.fromkeys(names) if getattr(self, name) is not None]

    def before_action(self, step: Step) -> None:
        self.steps.append(step)

    def before_actions_of(self, controller: str) -> Callable[[Step], None]:
        def run(step: Step) -> None:
            # The step may be a guard, so it runs if either the address or the action says so.
            found = request.environ.get("ombott.route")
            if found and (
                current_controller() == controller or found.handler.__module__ == step.__module__
            ):
                step()

        return lambda step: self.controller_steps.append(lambda: run(step))

    def run_controller_steps(self) -> None:
        """What a controller does outside its functions. An in-line component runs it too."""
        for step in self.controller_steps:
            step()

    def for_templates(self, names: Step) -> None:
        self.__dict__["template_names"] = names

    def namespace(self) -> dict[str, Any]:
        """The models' names, for code that looks them up by text. It may add names of its own."""
        names: dict[str, Any] = request.environ.setdefault("app.names", {})
        names.update(self.template_names())
        return names

    def on_request(self, context: dict[str, Any]) -> None:
        Fixture.local_initialize(self)
        began = datetime.datetime.now(datetime.timezone.utc)
        self.request_now = began.astimezone().replace(tzinfo=None)
        self.request_utcnow = began.replace(tzinfo=None)
        for name, value in starting_values().items():
            if f"initial {name}" not in self.__dict__:
                setattr(self, name, value)
        parse_values()
        for step in self.steps:
            step()
        self.run_controller_steps()
        add_posted_to_query()

    def on_success(self, context: dict[str, Any]) -> None:
        restore_query()
        # Pages may be private, and py4web would let browsers and proxies keep them.
        tidy_headers(response.headers)
        response.headers.setdefault("Cache-Control", "no-store")
        if sys.exc_info()[0] is None:  # or else a redirect is on its way
            finish_page(context)
