version: 1
parts: [tasks.TaskModule, tasks.CronTable]
imports:
  TaskQueue: support.scheduling
rules:
  - id: scheduler
    summary: Tasks run on pyDAL's scheduler, in a worker that `tasks.py` starts.
    why: >-
      The queue is the table `task_run`. Rows of `scheduler_task` are not moved to it. A worker runs
      one task at a time, after the steps of `page.py`, with no visitor. It forks, so it needs Linux
      or macOS.
    level: review
    remedy: >-
      Start the worker with `py4web call apps NAME.tasks.work` instead of `web2py.py -K`, and queue
      again what still waits in `scheduler_task`. If migrations are off, turn them on for one start,
      so that pyDAL creates `task_run`.
    class: tasks.SchedulerUse
    examples:
      - in: model
        before: |
          from gluon.scheduler import Scheduler
          def tidy(days):
              return days
          scheduler = Scheduler(db)
          def later():
              scheduler.queue_task(tidy, pvars=dict(days=3), immediate=True)
        after: scheduler.queue(tidy, pvars=dict(days=3))
        reports: true

  - id: scheduler-option
    summary: A task is queued with an option that pyDAL's scheduler lacks.
    why: It has a start, a period, repeats and a timeout, and nothing that ends or retries a task.
    level: manual
    remedy: >-
      Do it in the task: return early after `stop_time`, queue it again on failure, or look in
      `db.task_run` before queueing. For a `cronline`, call the task from the system's cron with
      `py4web call`.
    examples:
      - in: model
        before: |
          from gluon.scheduler import Scheduler
          scheduler = Scheduler(db)
          def later():
              scheduler.queue_task('tidy', retry_failed=3)
        reports: true

  - id: scheduler-table
    summary: Code reads or writes the tables of web2py's scheduler.
    why: pyDAL's scheduler has the one table `task_run`, with other fields.
    level: manual
    remedy: >-
      Use `db.task_run` (name, status, inputs, output, log, scheduled_for), and
      `scheduler.queue(...)` to add a task.
    examples:
      - before: return db(db.scheduler_task).count()
        files:
          models/tasks.py: |
            from gluon.scheduler import Scheduler
            scheduler = Scheduler(db)
        reports: true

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
