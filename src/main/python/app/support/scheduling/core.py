"""The queue of tasks, as the app uses it. A process of its own runs them: see tasks.py."""

import graphlib
import json
from collections.abc import Callable, Mapping
from datetime import datetime, timezone
from typing import Any, ClassVar

from pydal.objects import Query

from ..storage import Storage
from .recurrence import next_by_cron
from .tables import define_tables, new_uuid
from .visit import begin_without_visitor, usual_fixtures
from .worker import Worker


class Scheduler:
    shared_by_requests = True
    latest: ClassVar["Scheduler | None"] = None

    def __init__(
        self,
        db: Any,
        tasks: Mapping[str, Any] | None = None,
        migrate: bool | str = True,
        worker_name: str | None = None,
        group_names: list[str] | None = None,
        heartbeat: Any = 3,
        max_empty_runs: int = 0,
        discard_results: bool = False,
        utc_time: bool = False,
        use_spawn: bool = False,
    ) -> None:
        self.db, self.tasks, self.worker_name = db, tasks, worker_name
        self.group_names = group_names or ["main"]
        self.heartbeat = float(heartbeat or 3)
        self.max_empty_runs, self.discard_results = max_empty_runs, discard_results
        self.utc_time = utc_time
        define_tables(self, migrate)
        Scheduler.latest = self

    def now(self) -> datetime:
        return datetime.now(timezone.utc if self.utc_time else None).replace(tzinfo=None)

    def queue_task(self, function: Any, pargs: Any = (), pvars: Any = None, **kwargs: Any) -> Any:
        """Queues a function in the current transaction. The keywords are columns of the task."""
        name = getattr(function, "__name__", function)
        given = kwargs | {
            "function_name": name,
            "task_name": kwargs.get("task_name") or name,
            "args": kwargs.get("args") or json.dumps(pargs),
            "vars": kwargs.get("vars") or json.dumps(pvars or {}),
            "uuid": kwargs.get("uuid") or new_uuid(),
        }
        table = self.db.scheduler_task
        values, errors = {}, Storage()
        for column in filter(given.__contains__, table.fields):
            values[column], error = table[column].validate(given[column])
            if error:
                errors[column] = error
        if errors:
            return Storage(id=None, uuid=None, errors=errors)
        if values.get("cronline"):
            start = values.get("start_time") or self.now()
            values["next_run_time"] = next_by_cron(values["cronline"], start)
        elif "start_time" in values:
            values.setdefault("next_run_time", values["start_time"])
        return Storage(id=table.insert(**values), uuid=values["uuid"], errors=errors)

    def task_status(self, ref: Any, output: bool = False) -> Any:
        """The latest task with that id or uuid, or in that query. `output` adds its last run."""
        tasks, runs = self.db.scheduler_task, self.db.scheduler_run
        if not output:
            return self._named(ref).select(tasks.ALL, orderby=~tasks.id, limitby=(0, 1)).first()
        latest = dict(left=runs.on(runs.task_id == tasks.id), orderby=~tasks.id | ~runs.id)
        row = self._named(ref).select(tasks.ALL, runs.ALL, limitby=(0, 1), **latest).first()
        if row:
            row.result = json.loads(row.scheduler_run.run_result or "null") or None
        return row

    def stop_task(self, ref: Any) -> Any:
        task = self.task_status(ref)
        if task and task.status == "RUNNING":
            its_worker = self.db.scheduler_worker.worker_name == task.assigned_worker_name
            return self.db(its_worker).update(status="STOP_TASK")
        if task and task.status == "QUEUED":
            return self._named(task.id).update(
                status="STOPPED", enabled=False, stop_time=self.now()
            )
        return None

    def _named(self, ref: Any) -> Any:
        if not isinstance(ref, int | str | Query):
            raise SyntaxError("A task is named by its id, its uuid or a query")
        column = self.db.scheduler_task["id" if isinstance(ref, int) else "uuid"]
        return self.db(ref if isinstance(ref, Query) else column == ref)

    def get_workers(self, only_ticker: bool = False) -> dict[str, Any]:
        rows = self.db(self.db.scheduler_worker).select().as_list(datetime_to_str=False)
        return {r["worker_name"]: Storage(r) for r in rows if r["is_ticker"] or not only_ticker}

    def disable(self, group_names: Any = None, limit: Any = None, worker_name: Any = None) -> None:
        self._tell("DISABLED", group_names, limit, worker_name, {"KILL", "TERMINATE"})

    def resume(self, group_names: Any = None, limit: Any = None, worker_name: Any = None) -> None:
        self._tell("ACTIVE", group_names, limit, worker_name, {"KILL", "TERMINATE"})

    def terminate(
        self, group_names: Any = None, limit: Any = None, worker_name: Any = None
    ) -> None:
        """The workers end after their current tasks."""
        self._tell("TERMINATE", group_names, limit, worker_name, {"KILL"})

    def kill(self, group_names: Any = None, limit: Any = None, worker_name: Any = None) -> None:
        self._tell("KILL", group_names, limit, worker_name, set())

    def _tell(self, status: str, groups: Any, limit: Any, name: Any, stronger: set[str]) -> None:
        workers = self.db.scheduler_worker
        for group in [groups] if isinstance(groups, str) else groups or self.group_names:
            chosen = workers.worker_name == name if name else workers.group_names.contains(group)
            rows = self.db(chosen & ~workers.status.belongs({status, *stronger})).select()
            for row in list(rows)[: limit or None]:
                row.update_record(status=status)


class TaskQueue(Scheduler):
    """The names under which rule files may use it."""

    def __init__(self, db: Any, tasks: Mapping[str, Any] | None = None, heartbeat: Any = 3) -> None:
        super().__init__(db, tasks, heartbeat=heartbeat)

    queue = Scheduler.queue_task

    def work(self, tasks: Mapping[str, Callable[..., Any]]) -> None:
        self.tasks = {**tasks, **(self.tasks or {})}
        Worker(self, usual_fixtures(), self.group_names).run()


class JobGraph:
    """Lets a parent task wait until its children have completed."""

    def __init__(self, db: Any, job_name: str) -> None:
        self.db, self.job_name = db, job_name or "job_0"

    def add_deps(self, task_parent: int, task_child: int) -> None:
        edge = dict(task_parent=task_parent, task_child=task_child)
        self.db.scheduler_task_deps.insert(job_name=self.job_name, **edge)

    def validate(self, job_name: str | None = None) -> list[set[int]] | None:
        """Commits, and gives the stages in which the tasks can run. Rolls back at a circle."""
        edges = self.db.scheduler_task_deps
        graph: graphlib.TopologicalSorter[int] = graphlib.TopologicalSorter()
        for edge in self.db(edges.job_name == job_name if job_name else edges).select():
            graph.add(edge.task_parent, *{int(edge.task_child)} - {edge.task_parent})
        try:
            graph.prepare()
        except graphlib.CycleError:
            self.db.rollback()
            return None
        stages = []
        while graph.is_active():
            stages.append(set(graph.get_ready()))
            graph.done(*stages[-1])
        self.db.commit()
        return stages


def run_worker(groups: str = "") -> None:
    """Runs the tasks of those groups, or of the scheduler's own, until the process is stopped."""
    fixtures = usual_fixtures()
    if Scheduler.latest is None:  # the app makes it for each request
        begin_without_visitor(fixtures)
    scheduler = Scheduler.latest
    if scheduler is None:
        raise SystemExit("The app's models have made no Scheduler.")
    Worker(scheduler, fixtures, groups.split(",") if groups else scheduler.group_names).run()
