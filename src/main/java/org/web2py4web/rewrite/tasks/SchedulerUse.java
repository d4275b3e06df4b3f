package org.web2py4web.rewrite.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** Making a {@code Scheduler}, queueing tasks, and reaching into its tables. */
public final class SchedulerUse implements CodeRule<Expr> {
  private static final Set<String> TABLES =
      Set.of(
          "db.scheduler_task", "db.scheduler_run", "db.scheduler_worker", "db.scheduler_task_deps");
  private static final Set<String> SETUP_OPTIONS = Set.of("db", "tasks", "heartbeat");
  private static final Set<String> TASK_OPTIONS =
      Set.of(
          "function", "pargs", "pvars", "task_name", "start_time", "period", "repeats", "timeout");

  /** These tune when and where web2py's workers pick a task up, not what it does. */
  private static final Set<String> TUNING =
      Set.of("immediate", "sync_output", "group_name", "prevent_drift", "application_name");

  private static final Map<String, String> SYNONYMS = Map.of("next_run_time", "start_time");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Call call) {
      return switch (context.meaning(call.function())) {
        case "Scheduler" -> setup(call, context);
        case "scheduler.queue_task" -> queue(call, context);
        default -> null;
      };
    }
    if (node instanceof Attribute table
        && table.name().startsWith("scheduler_")
        && TABLES.contains(context.meaning(table))
        && !context.app().calls("Scheduler").isEmpty()) {
      return context.notPorted("scheduler-table", node, table.name() + " is now db.task_run.");
    }
    return null;
  }

  private static String setup(Call call, RuleContext context) {
    List<String> kept = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      String keyword = argument.keyword();
      if (keyword == null
          ? kept.size() < 2 && argument.stars() == 0
          : SETUP_OPTIONS.contains(keyword)) {
        kept.add(context.code(argument));
      }
    }
    List<String> tasks = Tasks.names(context.app());
    String listed = tasks.isEmpty() ? "" : " It runs " + String.join(", ", tasks) + ".";
    context.report("scheduler", call, "The tasks need the new worker." + listed);
    return context.use("TaskQueue") + "(" + String.join(", ", kept) + ")";
  }

  private static @Nullable String queue(Call call, RuleContext context) {
    if (!(call.function() instanceof Attribute method)) {
      return null;
    }
    List<String> lacking =
        call.arguments().stream()
            .filter(SchedulerUse::isLacking)
            .map(SchedulerUse::nameOf)
            .toList();
    if (!lacking.isEmpty()) {
      String message = "queue_task has no counterpart for " + String.join(", ", lacking) + ".";
      return context.notPorted("scheduler-option", call, message);
    }
    List<String> kept = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      String keyword = nameOf(argument);
      String synonym = SYNONYMS.get(keyword);
      if (synonym != null && call.keyword(synonym) == null) {
        kept.add(synonym + "=" + context.code(argument.value()));
      } else if (synonym == null && !TUNING.contains(keyword)) {
        kept.add(context.code(argument));
      }
    }
    context.report("scheduler", call, "This task waits until the new worker runs.");
    return context.operand(method.value()) + ".queue(" + String.join(", ", kept) + ")";
  }

  private static boolean isLacking(Argument argument) {
    String keyword = argument.keyword();
    return keyword == null
        ? argument.stars() == 2
        : !TASK_OPTIONS.contains(keyword)
            && !TUNING.contains(keyword)
            && !SYNONYMS.containsKey(keyword);
  }

  private static String nameOf(Argument argument) {
    String keyword = argument.keyword();
    return keyword != null ? keyword : "**options";
  }
}
