from datetime import datetime, timedelta

import pytest
from py4web import DAL, request

from app.support.scheduling.core import JobGraph, Scheduler
from app.support.scheduling.recurrence import next_run
from app.support.scheduling.visit import begin_without_visitor
from app.support.scheduling.worker import Worker
from app.support.storage import Storage

NOON = datetime(2030, 1, 1, 12)


@pytest.fixture
def scheduler(visit):
    visit()
    db = DAL("sqlite:memory")
    yield Scheduler(db)
    db.close()


def worker(scheduler, name, group="main"):
    scheduler.worker_name = name
    made = Worker(scheduler, [], [group])
    made.beat("ACTIVE")
    return made


class Noting:
    def __init__(self, name, notes, *needs):
        self.name, self.notes, self.__prerequisites__ = name, notes, needs

    def on_request(self, context):
        self.notes.append((self.name, request.path, request.headers.get("Cookie")))


def test_fixtures_begin_once_and_in_order_with_no_visitor(visit):
    visit("/app/shop/basket", HTTP_COOKIE="who=ann")
    notes = []
    session = Noting("session", notes)
    begin_without_visitor([Noting("flash", notes, session), session])
    assert notes == [("session", "/app/default/index", None), ("flash", "/app/default/index", None)]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        (dict(period=60), datetime(2030, 1, 1, 12, 3, 30)),
        (dict(period=60, prevent_drift=True), datetime(2030, 1, 1, 12, 3)),
        (dict(cronline="15 3 * * mon"), datetime(2030, 1, 7, 3, 15)),
        (dict(cronline="@monthly"), datetime(2030, 2, 1)),
    ],
)
def test_the_next_run(options, expected):
    task = Storage(start_time=NOON, **options)
    assert next_run(task, NOON + timedelta(seconds=150)) == expected


def test_a_bad_task_is_not_queued(scheduler):
    result = scheduler.queue_task("tidy", cronline="often", timeout=0)
    assert (result.id, set(result.errors)) == (None, {"cronline", "timeout"})


def test_a_task_goes_to_one_worker_of_its_group(scheduler):
    queued = scheduler.queue_task("tidy", group_name="night")
    assert worker(scheduler, "a").claim() is None
    assert worker(scheduler, "b", "night").claim().id == queued.id
    assert worker(scheduler, "c", "night").claim() is None


def test_a_dead_workers_task_is_queued_again(scheduler):
    queued = scheduler.queue_task("tidy")
    first, second = worker(scheduler, "a"), worker(scheduler, "b")
    first.claim()
    second.release_abandoned()
    assert scheduler.task_status(queued.uuid).status == "RUNNING"
    first.own_row.update(last_heartbeat=scheduler.now() - timedelta(hours=1))
    second.release_abandoned()
    assert second.claim().id == queued.id


def test_a_parent_waits_for_its_child(scheduler):
    parent, child = (scheduler.queue_task(name).id for name in ("parent", "child"))
    graph = JobGraph(scheduler.db, "job")
    graph.add_deps(parent, child)
    assert graph.validate() == [{child}, {parent}]
    one = worker(scheduler, "a")
    task = one.claim()
    assert (task.id, one.claim()) == (child, None)
    one.record(task, dict(status="COMPLETED", run_result="1"), NOON)
    assert one.claim().id == parent
    graph.add_deps(child, parent)
    assert graph.validate() is None


def test_a_broadcast_reaches_every_worker(scheduler):
    scheduler.queue_task("reload", broadcast=True)
    first, second = worker(scheduler, "a"), worker(scheduler, "b")
    first.perform(first.claim())
    assert [one.claim().function_name for one in (first, second)] == ["reload", "reload"]
    assert first.claim() is None


def test_workers_obey_the_app(scheduler):
    one = worker(scheduler, "a")
    scheduler.disable()
    assert one.beat("ACTIVE") == "DISABLED"
    scheduler.terminate()
    scheduler.resume()
    assert scheduler.get_workers()["a"].status == "TERMINATE"
