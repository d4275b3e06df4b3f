"""The scheduler's tables. Their columns are web2py's, so that waiting tasks survive the move."""

import json
import uuid
from collections.abc import Callable
from typing import Any

from py4web import Field, request
from pydal.validators import (
    IS_EMPTY_OR,
    IS_IN_SET,
    IS_INT_IN_RANGE,
    IS_NOT_IN_DB,
    ValidationError,
    Validator,
)

from ... import settings
from ..web.routing import current_controller
from .recurrence import next_by_cron

RUN_STATES = ("RUNNING", "COMPLETED", "FAILED", "TIMEOUT", "STOPPED")
TASK_STATES = ("QUEUED", *RUN_STATES, "EXPIRED")
WORKER_STATES = ("ACTIVE", "PICK", "DISABLED", "TERMINATE", "KILL", "STOP_TASK")


class Passes(Validator):
    """Takes a text for which the test is true, and raises no ValueError."""

    def __init__(self, test: Callable[[str], Any], error_message: str) -> None:
        self.test, self.error_message = test, error_message

    def validate(self, value: Any, record_id: Any = None) -> Any:
        try:
            if self.test(value):
                return value
        except (TypeError, ValueError):
            pass
        raise ValidationError(self.translator(self.error_message))


def define_tables(scheduler: Any, migrate: bool | str) -> None:
    db = scheduler.db

    def define(name: str, *fields: Field, **options: Any) -> None:
        file = f"{migrate}{name}.table" if isinstance(migrate, str) else migrate is not False
        if name not in db:
            db.define_table(name, *fields, migrate=file, **options)

    define("scheduler_task", *task_fields(scheduler), format="(%(id)s) %(task_name)s")
    define(
        "scheduler_run",
        Field("task_id", "reference scheduler_task"),
        Field("status", requires=IS_IN_SET(RUN_STATES)),
        *[Field(name, "datetime") for name in ("start_time", "stop_time")],
        *[Field(name, "text") for name in ("run_output", "run_result", "traceback")],
        Field("worker_name"),
    )
    define(
        "scheduler_worker",
        Field("worker_name", length=255, unique=True),
        *[Field(name, "datetime") for name in ("first_heartbeat", "last_heartbeat")],
        Field("status", requires=IS_IN_SET(WORKER_STATES)),
        Field("is_ticker", "boolean", default=False, writable=False),
        Field("group_names", "list:string", default=list(scheduler.group_names)),
        Field("worker_stats", "json"),
    )
    define(
        "scheduler_task_deps",
        Field("job_name", default="job_0"),
        Field("task_parent", "integer"),
        Field("task_child", "reference scheduler_task"),
        Field("can_visit", "boolean", default=False),
    )
    if migrate is not False:
        db.commit()


def task_fields(scheduler: Any) -> list[Field]:
    def number(name: str, default: int, least: int, comment: str) -> Field:
        valid = IS_INT_IN_RANGE(least, None)
        return Field(name, "integer", default=default, requires=valid, comment=comment)

    def json_text(name: str, kind: type) -> Field:
        valid = Passes(lambda text: type(json.loads(text)) is kind, f"Enter a JSON {kind.__name__}")
        return Field(name, "text", default=json.dumps(kind()), requires=valid)

    now = scheduler.now
    known = {"requires": IS_IN_SET(sorted(scheduler.tasks))} if scheduler.tasks else {}
    unused = IS_NOT_IN_DB(scheduler.db, "scheduler_task.uuid")
    cron_line = Passes(lambda line: next_by_cron(line, now()), "Enter a cron line")
    return [
        Field("application_name", default=origin, writable=False),
        Field("task_name"),
        Field("group_name", default="main"),
        Field("status", default="QUEUED", requires=IS_IN_SET(TASK_STATES), writable=False),
        Field("broadcast", "boolean", default=False),
        Field("function_name", **known),
        Field("uuid", length=255, unique=True, default=new_uuid, requires=unused),
        json_text("args", list),
        json_text("vars", dict),
        Field("enabled", "boolean", default=True),
        *[Field(name, "datetime", default=now) for name in ("start_time", "next_run_time")],
        Field("stop_time", "datetime"),
        number("repeats", 1, 0, "0=unlimited"),
        number("retry_failed", 0, -1, "-1=unlimited"),
        number("period", 60, 0, "seconds"),
        Field("prevent_drift", "boolean", default=False),
        Field("cronline", requires=IS_EMPTY_OR(cron_line)),
        number("timeout", 60, 1, "seconds"),
        number("sync_output", 0, 0, "seconds"),
        *[
            Field(f"times_{name}", "integer", default=0, writable=False)
            for name in ("run", "failed")
        ],
        Field("last_run_time", "datetime", writable=False, readable=False),
        Field("assigned_worker_name", default="", writable=False),
    ]


def new_uuid() -> str:
    return str(uuid.uuid4())


def origin() -> str:
    """The app and controller that queue a task. It runs after that controller's models."""
    serving = "PATH_INFO" in (getattr(request, "environ", None) or {})
    return f"{settings.APP_NAME}/{current_controller() if serving else 'default'}"
