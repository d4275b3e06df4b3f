"""One run of a task, in a process of its own: what it changes in memory ends with it."""

import json
import multiprocessing
import signal
import traceback
from collections.abc import Callable
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

from pydal.connection import ConnectionPool

CLEAR = "!clear!"


class TaskProcess:
    def __init__(self, call: Callable[[], Any], folder: Path) -> None:
        self.call = call
        self.output_file, self.outcome_file = folder / "output", folder / "outcome"
        self.output_file.touch()
        self.child = multiprocessing.get_context("fork").Process(target=self.run)
        self.child.start()

    def run(self) -> None:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        # The pooled connections are the worker's. They are kept, since freeing one would close it.
        self.inherited = dict(ConnectionPool.POOLS)
        ConnectionPool.POOLS.clear()
        with self.output_file.open("w", 1, "utf-8") as output, redirect_stdout(output):
            try:
                outcome = dict(status="COMPLETED", run_result=json.dumps(self.call()))
            except BaseException:  # a redirect or an exit fails the task too
                outcome = dict(status="FAILED", traceback=traceback.format_exc())
        self.outcome_file.write_text(json.dumps(outcome))

    def ends_within(self, seconds: float) -> bool:
        self.child.join(seconds)
        return not self.child.is_alive()

    def output(self) -> str:
        """What the task has printed since it last asked to clear that."""
        return self.output_file.read_text("utf-8", "replace").rpartition(CLEAR)[2]

    def outcome(self, if_unfinished: str) -> dict[str, Any]:
        """Ends the process, and gives the columns of its run."""
        self.child.kill()
        self.child.join()
        try:
            outcome: dict[str, Any] = json.loads(self.outcome_file.read_text())
        except (OSError, ValueError):
            outcome = dict(status=if_unfinished)
        return outcome | dict(run_output=self.output())
