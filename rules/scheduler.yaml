version: 1
parts: [tasks.TaskModule, tasks.CronTable, tasks.ShellModule]
imports:
  Scheduler: support.scheduling.core
  TaskQueue: support.scheduling.core
  JobGraph: support.scheduling.core
  run_worker: support.scheduling.core
  current_task: support.scheduling.visit
  begin_script: support.scheduling.scripts
  end_script: support.scheduling.scripts
  run_command_line: support.scheduling.shell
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
              run_worker(groups)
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

  - id: script
    summary: A script that ran in web2py's shell now runs as a module of the app.
    why: >-
      It gets the models' values with no visitor, and is committed if it ends normally. Its working
      folder is the one that holds `apps`, where it was web2py's.
    level: review
    remedy: Replace `web2py.py -S APP -M -R FILE -A ARGS` by that command and ARGS, wherever it is started.
    class: tasks.ScriptFrame
    examples:
      - before: return 'done'
        files:
          scripts/count.py: "print(db(db.auth_user).count())\n"
        shows: scripts/count.py
        after: |
          begin_script()
          print(db(db.auth_user).count())
          end_script(__name__)
        reports: true

  - id: cron-action
    summary: A line of `cron/crontab` that ran an action or a script is now for the system's cron.
    why: py4web has no cron. The job runs with no visitor, as it did before.
    level: review
    remedy: Add the lines that `python -m apps.NAME --crontab` prints to `crontab -e`.
    examples:
      - before: return 'done'
        files:
          cron/crontab: "*/5 * * * * root *default/index\n"
        reports: true

  - id: cron-script
    summary: A line of `cron/crontab` runs a command, or a script that is not in the app.
    why: It ran from web2py's folder.
    level: manual
    remedy: Add the command to the system's cron, with its full paths.
    examples:
      - before: return 'done'
        files:
          cron/crontab: "@daily root *applications/shop/cron/report.py\n"
        reports: true
