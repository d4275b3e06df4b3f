"""When a task runs next."""

from datetime import datetime, timedelta
from typing import Any

NAMED_LINES = {
    "@hourly": "0 * * * *",
    "@daily": "0 0 * * *",
    "@midnight": "0 0 * * *",
    "@weekly": "0 0 * * 0",
    "@monthly": "0 0 1 * *",
    "@yearly": "0 0 1 1 *",
    "@annually": "0 0 1 1 *",
}


def next_by_cron(line: str, after: datetime) -> datetime:
    """Raises ValueError for a line that is malformed, or that no day matches."""
    from cronsim import CronSim, CronSimError

    try:
        found: datetime = next(CronSim(NAMED_LINES.get(line.strip(), line), after))
    except (CronSimError, StopIteration) as error:
        raise ValueError(f"Bad cron line {line!r}: {error}") from None
    return found


def next_run(task: Any, started: datetime) -> datetime:
    if task.cronline:
        return next_by_cron(task.cronline, started)
    period = timedelta(seconds=task.period or 0)
    if task.prevent_drift and period:
        first: datetime = task.start_time
        return first + period * ((started - first) // period + 1)
    return started + period
