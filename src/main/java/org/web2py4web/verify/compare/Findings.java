package org.web2py4web.verify.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.web2py4web.emit.ActionReport;
import org.web2py4web.report.AppReport;
import org.web2py4web.report.Report;
import org.web2py4web.rewrite.Category;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;
import org.web2py4web.verify.Verdict;
import org.web2py4web.verify.Verification;
import org.web2py4web.verify.Verification.ActionResult;
import org.web2py4web.verify.Verification.Failure;

/** Restates a verification as a checklist, for the formats that CI services read. */
public final class Findings {
  private static final Map<Verdict, String> REMEDIES =
      Map.of(
          Verdict.EXPOSED, "Restore the original's check before the app goes live.",
          Verdict.BROKEN, "Mend the action; `verify --format html` shows the page and traceback.",
          Verdict.DIFFERENT, "Compare the two pages in `verify --format html`.");

  private Findings() {}

  /** An action that was not reached is neither a pass nor a failure, so it makes no finding. */
  public static Report reportOf(Verification result) {
    List<ActionReport> actions = result.actions().stream().map(Findings::actionOf).toList();
    List<Finding> findings =
        result.actions().stream()
            .filter(action -> action.verdict().isFailure())
            .map(Findings::findingOf)
            .toList();
    return Report.of(AppReport.of(result.name(), result.folder(), actions, findings));
  }

  /** The differences, and the error with which the traceback ends. */
  static List<String> linesOf(Failure failure) {
    Optional<String> error =
        failure
            .traceback()
            .lines()
            .filter(line -> line.matches("[\\w.]*(Error|Exception)\\b.*"))
            .reduce((earlier, later) -> later);
    return Stream.concat(failure.differences().stream(), error.stream()).toList();
  }

  private static ActionReport actionOf(ActionResult action) {
    Level level =
        switch (action.verdict()) {
          case SAME, WORKS -> Level.READY;
          case NOT_REACHED, DIFFERENT -> Level.REVIEW;
          case BROKEN, EXPOSED -> Level.MANUAL;
        };
    return new ActionReport(action.route(), level, action.file(), action.line());
  }

  private static Finding findingOf(ActionResult action) {
    Failure worst = action.failures().get(0);
    return new Finding(
        "verify-" + action.verdict().id(),
        actionOf(action).status(),
        action.verdict() == Verdict.EXPOSED ? Category.ACCESS : Category.BEHAVIOUR,
        action.file(),
        action.line(),
        1,
        "When " + worst.visit() + ": " + String.join("; ", linesOf(worst)) + ".",
        REMEDIES.getOrDefault(action.verdict(), ""),
        null,
        0,
        List.of(action.route()));
  }
}
