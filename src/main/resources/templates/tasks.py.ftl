"""The scheduler's worker. Start it with: py4web call apps ${app}.tasks.work"""


def work(groups=""):
    run_worker(groups)
