# The scheduler.
# docs/catalogue.md describes the format.

names:
  Scheduler: rewritten defines -> scheduler (db tasks migrate worker_name group_names heartbeat
    max_empty_runs discard_results utc_time use_spawn)

scheduler:
  queue_task: rewritten writes (function pargs pvars **kwargs)
  ? adj_hibernation assign_tasks being_a_ticker daemon db_thread define_tables die disable
    discard_results do_assign_tasks empty_runs execute getName give_up greedy group_names
    have_heartbeat heartbeat ident isDaemon is_a_ticker is_alive join kill loop max_empty_runs name
    native_id now pop_task process process_queues report_task resume run send_heartbeat setDaemon
    setName set_requirements set_worker_status sleep start start_heartbeats tasks terminate
    terminate_process update_dependencies use_spawn utc_time w_stats w_stats_lock worker_name
    wrapped_assign_tasks wrapped_pop_task wrapped_report_task
  : reported
  db: reported = db
  get_workers task_status: reported rows
  stop_task: reported writes
  (others): reported

gluon.scheduler:
  CronParser IS_CRONLINE JobGraph TYPE Task TaskReport executor main try_rollback: reported
