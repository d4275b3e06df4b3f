# The scheduler.
# docs/catalogue.md describes the format.

names:
  Scheduler: kept defines -> scheduler (db tasks migrate worker_name group_names heartbeat
    max_empty_runs discard_results utc_time use_spawn)
  W2P_TASK: rewritten request

scheduler:
  db: kept = db
  discard_results group_names heartbeat max_empty_runs tasks utc_time worker_name: kept
  disable kill resume terminate: kept writes (group_names limit worker_name)
  get_workers: kept rows (only_ticker)
  now: kept clock ()
  queue_task: kept writes (function pargs pvars **kwargs)
  stop_task: kept writes (ref)
  task_status: kept rows (ref output)
  # The inside of web2py's worker, which is a thread.
  ? adj_hibernation assign_tasks being_a_ticker daemon db_thread define_tables die do_assign_tasks
    empty_runs execute getName give_up greedy have_heartbeat ident isDaemon is_a_ticker is_alive join
    loop name native_id pop_task process process_queues report_task run send_heartbeat setDaemon
    setName set_requirements set_worker_status sleep start start_heartbeats terminate_process
    update_dependencies use_spawn w_stats w_stats_lock wrapped_assign_tasks wrapped_pop_task
    wrapped_report_task
  : reported
  (others): reported

gluon.scheduler:
  ? ACTIVE ASSIGNED COMPLETED DISABLED EXPIRED FAILED KILL PICK QUEUED RUNNING STOPPED STOP_TASK
    TERMINATE TIMEOUT
  : rewritten starred
  JobGraph: rewritten starred (db job_name)
  CronParser IS_CRONLINE TYPE Task TaskReport executor main try_rollback: reported
