"""A worker runs the tasks that are due, one at a time. Any number of them may share a queue."""

import inspect
import json
import logging
import math
import os
import signal
import socket
import sys
import tempfile
import time
from collections.abc import Callable
from datetime import timedelta
from pathlib import Path
from typing import Any

from ... import settings
from ..storage import Storage
from .process import TaskProcess
from .recurrence import next_run
from .visit import begin_without_visitor, of_models

WAITING = ("QUEUED", "ASSIGNED")
BEATS_UNTIL_DEAD = 45
COPIED = ("application_name", "task_name", "group_name", "function_name", "args", "vars", "timeout")


class Worker:
    def __init__(self, scheduler: Any, fixtures: list[Any], groups: list[str]) -> None:
        self.scheduler, self.db = scheduler, scheduler.db
        self.fixtures, self.groups = fixtures, list(groups)
        self.name = scheduler.worker_name or f"{socket.gethostname()}#{os.getpid()}"
        self.tasks, self.workers = self.db.scheduler_task, self.db.scheduler_worker
        self.own_row = self.db(self.workers.worker_name == self.name)

    def run(self) -> None:
        signal.signal(signal.SIGTERM, lambda *_: sys.exit())
        self.transact(self.own_row.delete)
        idle_beats = 0
        try:
            while (order := self.transact(self.beat, "ACTIVE")) not in ("TERMINATE", "KILL"):
                self.transact(self.release_abandoned)
                task = order != "DISABLED" and self.transact(self.claim)
                idle_beats = 0 if task or order == "DISABLED" else idle_beats + 1
                if task:
                    self.perform(task)
                elif 0 < self.scheduler.max_empty_runs < idle_beats:
                    break
                else:
                    time.sleep(self.scheduler.heartbeat)
        finally:
            self.db.rollback()
            self.transact(self.own_row.delete)

    def transact(self, step: Callable[..., Any], *arguments: Any) -> Any:
        """None if it fails: the database may be locked, or away for a while."""
        try:
            result = step(*arguments)
            self.db.commit()
            return result
        except Exception:
            logging.exception("The scheduler's worker will try again")
            self.db._adapter.close("rollback")
            return None

    def beat(self, activity: str) -> str:
        """Shows that the worker lives, and gives what the app has told it to do."""
        now = self.scheduler.now()
        alive = dict(last_heartbeat=now, worker_stats=dict(status=activity))
        if not self.own_row.update(**alive):
            new = dict(worker_name=self.name, first_heartbeat=now, group_names=self.groups)
            self.workers.insert(status="ACTIVE", is_ticker=True, **new, **alive)
        order: str = self.own_row.select().first().status
        self.own_row(self.workers.status.belongs(("PICK", "STOP_TASK"))).update(status="ACTIVE")
        return order

    def release_abandoned(self) -> None:
        """Queues again what a dead worker had taken, or this one before a restart."""
        db, tasks, now = self.db, self.tasks, self.scheduler.now()
        silence = timedelta(seconds=max(self.scheduler.heartbeat, 1) * BEATS_UNTIL_DEAD)
        db(self.workers.last_heartbeat < now - silence).delete()
        holder = tasks.assigned_worker_name
        abandoned = ~holder.belongs(db(self.workers)._select(self.workers.worker_name))
        running = (tasks.status == "RUNNING") & (abandoned | (holder == self.name))
        db(running | (tasks.status == "ASSIGNED") & abandoned).update(
            status="QUEUED", assigned_worker_name=""
        )
        db(tasks.status.belongs(WAITING) & (tasks.stop_time < now)).update(status="EXPIRED")

    def claim(self) -> Any:
        db, tasks, edges = self.db, self.tasks, self.db.scheduler_task_deps
        now = self.scheduler.now()
        assigned = (tasks.status == "ASSIGNED") & (tasks.assigned_worker_name == self.name)
        held_back = db(edges.can_visit == False)._select(edges.task_parent)  # noqa: E712
        due = db((tasks.status == "QUEUED") | assigned)(tasks.next_run_time <= now)
        due = due(tasks.group_name.belongs(self.groups))(tasks.enabled == True)  # noqa: E712
        for (app,) in db.executesql(due._select(tasks.application_name, distinct=True)):
            if is_other_app(app):
                due = due(tasks.application_name.coalesce("") != app)
        first = dict(orderby=tasks.next_run_time | tasks.id, limitby=(0, 1))
        task = due(~tasks.id.belongs(held_back)).select(**first).first()
        taken = dict(status="RUNNING", assigned_worker_name=self.name, last_run_time=now)
        # Of several workers that have picked it, only one changes the row.
        if not task or not due(tasks.id == task.id).update(**taken):
            return None
        task.update(taken, run_id=0)
        if not self.scheduler.discard_results and not task.broadcast:
            task.run_id = db.scheduler_run.insert(
                task_id=task.id, status="RUNNING", start_time=now, worker_name=self.name
            )
        return task

    def perform(self, task: Any) -> None:
        try:
            following = next_run(task, task.last_run_time)
        except (ImportError, ValueError) as error:
            task.retry_failed = 0
            self.record(task, dict(status="FAILED", traceback=str(error)), task.next_run_time)
            return
        if task.broadcast:
            self.transact(self.hand_to_all, task, following)
            return
        with tempfile.TemporaryDirectory() as folder:
            process = TaskProcess(lambda: self.call(task), Path(folder))
            ending = "STOPPED"
            try:
                ending = self.watch(task, process)
            finally:
                self.record(task, process.outcome(ending), following)

    def call(self, task: Any) -> Any:
        controller = (task.application_name or "").partition("/")[2].partition("/")[0]
        facts = Storage(id=task.id, uuid=task.uuid, run_id=task.run_id)
        begin_without_visitor(self.fixtures, controller or "default", facts)
        listed = self.scheduler.tasks
        function = listed.get(task.function_name) if listed else of_models(task.function_name)
        if not inspect.isroutine(function):
            raise NameError(f"The app has no task {task.function_name!r}")
        return function(*json.loads(task.args), **json.loads(task.vars))

    def watch(self, task: Any, process: TaskProcess) -> str:
        """Waits for the task, and gives its status for the case that it leaves none."""
        limit = time.monotonic() + (task.timeout or math.inf)
        while not process.ends_within(min(self.scheduler.heartbeat, limit - time.monotonic())):
            if time.monotonic() >= limit:
                return "TIMEOUT"
            if task.sync_output:
                self.transact(lambda: self.run_of(task).update(run_output=process.output()))
            if self.transact(self.beat, "RUNNING") in ("STOP_TASK", "KILL"):
                break
        return "STOPPED"

    def run_of(self, task: Any) -> Any:
        return self.db(self.db.scheduler_run.id == task.run_id)

    def record(self, task: Any, outcome: dict[str, Any], following: Any) -> None:
        def write() -> bool:
            if outcome.get("run_result") == "null":
                self.run_of(task).delete()  # apps count on None leaving no run behind
            else:
                self.run_of(task).update(stop_time=self.scheduler.now(), **outcome)
            changes = after_run(task, outcome["status"], following)
            self.db(self.tasks.id == task.id).update(**changes)
            if changes["status"] == "COMPLETED":
                self.db(self.db.scheduler_task_deps.task_child == task.id).update(can_visit=True)
            return True

        while not self.transact(write):
            time.sleep(self.scheduler.heartbeat)

    def hand_to_all(self, task: Any, following: Any) -> None:
        group = self.db(self.workers.group_names.contains(task.group_name))
        for worker in group(self.workers.status == "ACTIVE").select():
            copy = {name: task[name] for name in (*COPIED, "retry_failed", "sync_output")}
            self.tasks.insert(status="ASSIGNED", assigned_worker_name=worker.worker_name, **copy)
        self.db(self.tasks.id == task.id).update(**after_run(task, "COMPLETED", following))


def after_run(task: Any, ending: str, following: Any) -> dict[str, Any]:
    """The task's new columns."""
    if ending != "COMPLETED":
        retries = task.retry_failed == -1 or task.times_failed < (task.retry_failed or 0)
        status = "QUEUED" if retries else ending.replace("STOPPED", "FAILED")
        return dict(status=status, times_failed=task.times_failed + 1, next_run_time=following)
    status = "COMPLETED"
    if not task.repeats or task.times_run + 1 < task.repeats:
        status = "EXPIRED" if task.stop_time and following > task.stop_time else "QUEUED"
    return dict(
        status=status, times_run=task.times_run + 1, times_failed=0, next_run_time=following
    )


def is_other_app(origin: str | None) -> bool:
    """Apps may share a database. A name that no app has here is this app's old one."""
    name = (origin or "").partition("/")[0]
    folder = Path(settings.APP_FOLDER).parent / name
    return name not in ("", settings.APP_NAME) and folder.is_dir()
