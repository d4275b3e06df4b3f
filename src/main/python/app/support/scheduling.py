"""Background tasks, on pyDAL's scheduler."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Mapping
from contextlib import redirect_stdout
from datetime import datetime, timedelta, timezone
from functools import partial
from typing import Any
from wsgiref.util import setup_testing_defaults

from py4web import request, response
from pydal import DAL
from pydal.tools.scheduler import Scheduler, now

from .. import settings
from .storage import Storage


class TaskQueue(Scheduler):
    """The app queues tasks, and a process of its own runs them: see `work` in tasks.py."""

    shared_by_requests = True

    def __init__(self, db: Any, tasks: Mapping[str, Any] | None = None, heartbeat: Any = 3) -> None:
        logs = os.path.join(settings.DB_FOLDER, "task_logs")
        on_child_exit = signal.getsignal(signal.SIGCHLD)
        # task_run has fields, such as `log`, that the app's own check_reserved may forbid.
        reserved, db._check_reserved = db._check_reserved, None
        super().__init__(db, max_concurrent_runs=1, folder=logs, sleep_time=heartbeat or 3)
        self.runs = db.task_run
        db._check_reserved = reserved
        # pyDAL ignores that signal, which would hide the exit codes of the app's own subprocesses.
        if threading.current_thread() is threading.main_thread():
            signal.signal(signal.SIGCHLD, on_child_exit)
        self.tasks.update(tasks or {})

    def queue(
        self,
        function: Any,
        pargs: Any = (),
        pvars: Any = None,
        *,
        task_name: str = "",
        start_time: datetime | None = None,
        period: int = 60,
        repeats: int = 1,
        timeout: int = 60,
    ) -> Storage:
        """Queues a function as part of the current transaction. No repeats means for ever."""
        start = (start_time or datetime.now()).astimezone(timezone.utc).replace(tzinfo=None)
        runs = [
            self.runs.insert(
                name=getattr(function, "__name__", function),
                description=task_name,
                inputs={"args": list(pargs or ()), "vars": dict(pvars or {})},
                timeout=timeout,
                period=None if repeats else period,
                scheduled_for=start + timedelta(seconds=period * index),
            )
            for index in range(repeats or 1)
        ]
        return Storage(id=runs[0], errors={})

    def work(self, tasks: Mapping[str, Callable[..., Any]], *fixtures: Any) -> None:
        """Runs the queued tasks, one at a time, until the process is stopped."""
        for name, function in {**tasks, **self.tasks}.items():
            self.register_task(name, partial(self.run_task, function, fixtures))
        self._looping = True
        self.loop()

    def step(self) -> bool:
        """Waits for the run, where pyDAL would leave it to a daemon that has no umask."""
        run = self.next_run()
        if run and run.name not in self.tasks:
            run.update_record(status="unknown")
        elif run:
            child = multiprocessing.get_context("fork").Process(target=self.run_child, args=[run])
            self.db.recycle_connection_in_pool_or_close("commit")
            child.start()
            child.join(run.timeout or None)
            ending = "timeout" if child.is_alive() else "dead"
            child.kill()
            child.join()
            self.db.get_connection_from_pool_or_new()
            self.db(self.runs.id == run.id)(self.runs.completed_on == None).update(  # noqa: E711
                status=ending, completed_on=now(), log=self.retrieve_log(run)
            )
        self.db.commit()
        return bool(run)

    def run_child(self, run: Any) -> None:
        with open(self.get_output_filename(run), "w", 1) as log, redirect_stdout(log):
            self.safe_exec_child(run)

    def run_task(self, function: Callable[..., Any], fixtures: Any, args: Any, vars: Any) -> Any:
        try:
            begin_without_visitor(fixtures)
            return function(*args, **vars)
        except Exception:
            # pyDAL commits when it records the failure.
            self.db.rollback()
            raise


def begin_without_visitor(fixtures: Any) -> None:
    """Does what the models do for each request. The task's process ends, so nothing is undone."""
    environ = {"PATH_INFO": f"/{settings.APP_NAME}/default/index", "HTTP_HOST": "127.0.0.1:8000"}
    setup_testing_defaults(environ)
    request.__init__(environ)
    request.app_name = settings.APP_NAME
    response.__init__()
    begun: list[Any] = []
    context = {"fixtures": begun, "processed": begun, "status": 200, "template_inject": {}}

    def begin(fixture: Any) -> None:
        for needed in getattr(fixture, "__prerequisites__", ()):
            begin(needed)
        if not any(fixture is other for other in begun) and not isinstance(fixture, DAL):
            fixture.on_request(context)
            begun.append(fixture)

    for fixture in fixtures:
        begin(fixture)
