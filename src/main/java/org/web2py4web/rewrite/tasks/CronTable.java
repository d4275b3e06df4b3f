package org.web2py4web.rewrite.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Secrets;
import org.web2py4web.input.InputProblem;
import org.web2py4web.input.SourceFile;
import org.web2py4web.input.UnreadableFileException;
import org.web2py4web.rewrite.engine.AppPart;
import org.web2py4web.rewrite.engine.NewApp;

/** Turns {@code cron/crontab} into lines for the system's cron. */
public final class CronTable implements AppPart {
  private static final String PATH = "cron/crontab";
  private static final Pattern JOB =
      Pattern.compile("(?<when>@[a-z]+|(?:[-\\w*/,]+\\s+){4}[-\\w*/,]+)\\s+\\S+\\s+(?<command>.+)");
  private static final Pattern ACTION = Pattern.compile("\\*{1,2}([-\\w]+(?:/[-\\w]+)+)");
  private static final Pattern SCRIPT = Pattern.compile("\\*{1,2}applications/(\\w+)/(.+\\.py)");
  private static final String RUN = " cd \"$SITE\" && \"$PYTHON\" -m \"$APP\"";

  @Override
  public void addTo(NewApp plan) {
    if (!plan.app().source().has(PATH)) {
      return;
    }
    List<String> lines = new ArrayList<>();
    try {
      SourceFile table = plan.app().source().read(PATH);
      for (int line = 1; line <= table.lineCount(); line++) {
        convert(table.lineText(line).strip(), line, lines, plan);
      }
    } catch (UnreadableFileException failure) {
      InputProblem problem = failure.problem();
      plan.report(problem.rule(), PATH, problem.line(), problem.message());
      return;
    }
    plan.claim(PATH);
    plan.claim("cron/crontab.example");
    if (!lines.isEmpty()) {
      String app = "apps." + plan.name();
      lines.addAll(
          0,
          List.of(
              "# For `crontab -e`. `python -m " + app + " --crontab` fills in these three values.",
              "SITE=/the/folder/that/holds/apps",
              "PYTHON=python3",
              "APP=" + app));
      plan.addText(PATH, PATH, String.join("\n", lines) + "\n");
    }
  }

  private static void convert(String text, int line, List<String> lines, NewApp plan) {
    if (text.isEmpty() || text.startsWith("#")) {
      return;
    }
    if (text.endsWith("/expire_sessions.py")) {
      plan.dropped("the cron job that removed old session files");
      return;
    }
    Matcher job = JOB.matcher(text);
    String command = job.matches() ? job.group("command") : "";
    String arguments = arguments(command, plan);
    if (arguments != null) {
      // In web2py's table, a minute of -1 meant "at start".
      String when = job.group("when").startsWith("-1") ? "@reboot" : job.group("when");
      lines.add(when + RUN + arguments + " >/dev/null");
      String name = command.replaceFirst("^\\*+", "");
      plan.report("cron-action", PATH, line, name + " needs the system's cron.");
    } else {
      String shown = Secrets.of(plan.app()).mask(text);
      lines.add("# TODO(web2py4web) [cron-script] " + PATH + ":" + line + ": " + shown);
      plan.report("cron-script", PATH, line, "This job is no longer run.");
    }
  }

  /** What follows the app's package on the command line; null if the job is none of the app's. */
  private static @Nullable String arguments(String command, NewApp plan) {
    Matcher action = ACTION.matcher(command);
    if (action.matches()) {
      return " " + action.group(1);
    }
    Matcher script = SCRIPT.matcher(command);
    boolean own =
        script.matches()
            && !script.group(1).equals("admin")
            && plan.app().source().has(script.group(2))
            && !script.group(2).matches("(models|controllers|modules)/.*");
    String module = own ? ScriptFrame.moduleOf(script.group(2)) : null;
    return module == null ? null : "." + module;
  }
}
