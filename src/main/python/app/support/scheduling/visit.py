"""The request in which a task runs: it has no visitor."""

import sys
from typing import Any
from wsgiref.util import setup_testing_defaults

from py4web import request, response
from py4web.core import Fixture

from ... import common, settings

TASK = "app.task"


def current_task() -> Any:
    """The id, uuid and run_id of the task that is running; None while a visitor is served."""
    return request.environ.get(TASK)


def of_models(name: str) -> Any:
    """The value that the models have given a name last; None if there is none."""
    start = common.__name__.removesuffix("common") + "models."
    models = [module for key, module in sys.modules.items() if f"{key}.".startswith(start)]
    values = [getattr(holder, name, None) for holder in (common.page, *reversed(models), common)]
    return next((value for value in values if value is not None), None)


def begin_without_visitor(fixtures: Any, controller: str = "default", task: Any = None) -> None:
    """Does what the models do for each request. The task's process ends, so nothing is undone."""
    path = f"/{settings.APP_NAME}/{controller}/index"
    environ = {"PATH_INFO": path, "HTTP_HOST": "127.0.0.1:8000", TASK: task, "app.is_task": True}
    setup_testing_defaults(environ)
    request.__init__(environ)
    request.app_name = settings.APP_NAME
    response.__init__()
    Fixture._local.request_ctx = {}
    begun: list[Any] = []
    context = {"fixtures": begun, "processed": begun, "status": 200, "template_inject": {}}

    def begin(fixture: Any) -> None:
        for needed in getattr(fixture, "__prerequisites__", ()):
            begin(needed)
        if not any(fixture is other for other in begun):
            fixture.on_request(context)
            begun.append(fixture)

    for fixture in fixtures:
        begin(fixture)
    if any(fixture is common.page for fixture in begun):
        common.page.current_W2P_TASK = task  # where the app's modules find it
