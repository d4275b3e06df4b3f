version: 1
parts: [tasks.TaskModule, tasks.CronTable]
imports:
  Scheduler: support.scheduling.core
  TaskQueue: support.scheduling.core
  JobGraph: support.scheduling.core
  run_worker: support.scheduling.core
  current_task: support.scheduling.visit
rules:
  - id: scheduler
    summary: Tasks stay in the scheduler's tables, and run in a worker that `tasks.py` starts.
    why: >-
      pyDAL's own scheduler has another table, and no retries or groups. A worker runs one task at a
      time, in a process of its own, after the steps of `page.py` and with no visitor. As before, a
      task commits its own writes. The worker forks, so it needs Linux or macOS.
    level: review
    remedy: >-
      Stop `web2py.py -K`, and start `py4web call apps NAME.tasks.work`. For other groups than the
      scheduler's own, add `--args '{"groups": "mail,reports"}'`.
    class: tasks.SchedulerUse
    examples:
      - in: model
        before: |
          from gluon.scheduler import Scheduler
          scheduler = Scheduler(db)
        after: |
          def work(groups=""):
              run_worker([session, T, flash, auth, page], groups)
          scheduler = Scheduler(db)
        reports: true

  - id: scheduler-names
    summary: Keeps the states of tasks, their dependencies, and what a running task knows of itself.
    why: They came from gluon, or from the worker.
    rewrites:
      - match: gluon.scheduler.$STATE
        where:
          STATE: QUEUED|ASSIGNED|RUNNING|COMPLETED|FAILED|TIMEOUT|STOPPED|EXPIRED|ACTIVE|DISABLED|TERMINATE|KILL|PICK|STOP_TASK
        replace: '"$STATE"'
      - {match: gluon.scheduler.JobGraph, replace: JobGraph}
      - {match: W2P_TASK, replace: current_task()}
    examples:
      - before: |
          from gluon.scheduler import QUEUED
          return str([QUEUED, W2P_TASK.id])
        after: return str(["QUEUED", current_task().id])

  - id: scheduler-option
    summary: No longer reported, since `queue_task` takes all its options.
    why: The id stays valid in baselines and suppression comments.

  - id: scheduler-table
    summary: No longer reported, since the scheduler's tables are kept.
    why: The id stays valid in baselines and suppression comments.

  - id: cron-action
    summary: A line of `cron/crontab` that ran an action now fetches it, from the system's cron.
    why: py4web has no cron. The action runs as an anonymous visitor, as it did before.
    level: review
    remedy: Set APP_URL in `cron/crontab` of the new app, and add its lines to `crontab -e`.
    examples:
      - before: return 'done'
        files:
          cron/crontab: "*/5 * * * * root *default/index\n"
        reports: true

  - id: cron-script
    summary: A line of `cron/crontab` runs a script or a command, which is not converted.
    why: Such a script ran among web2py's globals, or from web2py's folder.
    level: manual
    remedy: >-
      Make the script a function in a module of the new app that imports `db` and ends with
      `db.commit()`. Have the system's cron run `py4web call apps NAME.MODULE.FUNCTION`.
    examples:
      - before: return 'done'
        files:
          cron/crontab: "@daily root *applications/shop/cron/report.py\n"
        reports: true
