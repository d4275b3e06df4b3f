"""The request in which a task or a script runs: it has no visitor."""

import sys
from types import ModuleType
from typing import Any
from wsgiref.util import setup_testing_defaults

from py4web import request, response
from py4web.core import Fixture
from pydal import DAL

from ... import common, settings

PACKAGE = common.__name__.rpartition(".")[0]
TASK = "app.task"


def current_task() -> Any:
    """The id, uuid and run_id of the task that is running; None while a visitor is served."""
    return request.environ.get(TASK)


def model_modules() -> list[ModuleType]:
    """In the order in which they ran."""
    start = f"{PACKAGE}.models."
    return [module for name, module in sys.modules.items() if f"{name}.".startswith(start)]


def of_models(name: str) -> Any:
    """The value that the models have given a name last; None if there is none."""
    holders = (common.page, *reversed(model_modules()), common)
    values = [getattr(holder, name, None) for holder in holders]
    return next((value for value in values if value is not None), None)


def usual_fixtures() -> list[Any]:
    """Those of common.py, with `page` last as in an action."""
    fixtures = [value for value in vars(common).values() if hasattr(type(value), "on_request")]
    return sorted(fixtures, key=lambda fixture: fixture is common.page)


def begin_without_visitor(fixtures: Any, controller: str = "default", task: Any = None) -> None:
    """Does what the models do for each request. The process ends with it, so nothing is undone."""
    new_request(f"{controller}/index", task)
    begin_fixtures(fixtures)
    if any(fixture is common.page for fixture in fixtures):
        common.page.current_W2P_TASK = task  # where the app's modules find it


def new_request(address: str, task: Any = None) -> None:
    path, _, query = address.partition("?")
    environ = {
        "PATH_INFO": f"/{settings.APP_NAME}/{path}",
        "QUERY_STRING": query,
        "HTTP_HOST": "127.0.0.1:8000",
        TASK: task,
        "app.is_task": task is not None,
        "app.is_shell": task is None,
    }
    setup_testing_defaults(environ)
    request.__init__(environ)
    request.app_name = settings.APP_NAME
    response.__init__()
    Fixture._local.request_ctx = {}


def begin_fixtures(fixtures: Any) -> None:
    """A database needs no beginning: it connects when it is used."""
    begun: list[Any] = []
    context = {"fixtures": begun, "processed": begun, "status": 200, "template_inject": {}}

    def begin(fixture: Any) -> None:
        for needed in getattr(fixture, "__prerequisites__", ()):
            begin(needed)
        if not any(fixture is other for other in begun) and not issubclass(type(fixture), DAL):
            fixture.on_request(context)
            begun.append(fixture)

    for fixture in fixtures:
        begin(fixture)
