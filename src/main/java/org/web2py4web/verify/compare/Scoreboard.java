package org.web2py4web.verify.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;
import org.web2py4web.verify.Verdict;
import org.web2py4web.verify.Verification.ActionResult;
import org.web2py4web.verify.Verification.Failure;
import org.web2py4web.verify.crawl.Observation;
import org.web2py4web.verify.crawl.Plan;
import org.web2py4web.verify.crawl.Reply;
import org.web2py4web.verify.crawl.Step;
import org.web2py4web.verify.servers.Addresses;
import org.web2py4web.verify.servers.Child;

/** Gathers the steps' verdicts by action; an action's worst step decides. */
public final class Scoreboard {
  private static final String NEVER_VISITED = "a limit was reached before its turn";
  private static final int FAILURES_PER_ACTION = 3;
  private static final int PAGE_CHARACTERS = 200_000;

  private final Plan plan;
  private final UnaryOperator<String> mask;
  private final Map<String, Score> scores = new TreeMap<>();

  private static final class Score {
    private final Plan.Target target;
    private final List<Failure> failures = new ArrayList<>();
    private Verdict verdict = Verdict.NOT_REACHED;
    private String reason = NEVER_VISITED;

    Score(Plan.Target target) {
      this.target = target;
    }

    void raiseTo(Verdict other) {
      verdict = Collections.max(List.of(verdict, other));
    }
  }

  public Scoreboard(Plan plan, UnaryOperator<String> mask) {
    this.plan = plan;
    this.mask = mask;
    plan.targets().forEach(target -> scores.put(target.route(), new Score(target)));
  }

  public void pass(Step step, Verdict verdict) {
    scoreOf(step).raiseTo(verdict);
  }

  /** The step showed nothing to judge. What happens past the login says more than the login. */
  public void miss(Step step, Observation seen, String reason) {
    Score score = scoreOf(step);
    if (!seen.asksForLogin() || score.reason.equals(NEVER_VISITED)) {
      score.reason = reason;
    }
  }

  public void fail(
      Step step,
      Verdict verdict,
      List<String> differences,
      @Nullable Observation original,
      Observation port) {
    Score score = scoreOf(step);
    List<String> masked = differences.stream().map(mask).toList();
    score.raiseTo(verdict);
    if (score.failures.stream().noneMatch(known -> known.differences().equals(masked))) {
      String traceback = port.landing().status() == 500 ? Child.tail(port.log()) : "";
      score.failures.add(
          new Failure(
              verdict,
              mask.apply(step.describe()),
              masked,
              original == null ? "" : pageOf(original),
              pageOf(port),
              mask.apply(traceback)));
    }
  }

  /** The app did not load, which breaks every action. */
  public void failAll(String traceback) {
    Failure failure =
        new Failure(
            Verdict.BROKEN,
            "py4web starts",
            List.of("the app does not load"),
            "",
            "",
            mask.apply(traceback));
    for (Score score : scores.values()) {
      if (score.target.isAction()) {
        score.raiseTo(Verdict.BROKEN);
        score.failures.add(failure);
      }
    }
  }

  public List<ActionResult> results() {
    return scores.values().stream()
        .filter(score -> score.target.isAction() || score.verdict.isFailure())
        .map(this::result)
        .toList();
  }

  private ActionResult result(Score score) {
    List<Failure> worst =
        score.failures.stream()
            .sorted(Comparator.comparing(Failure::verdict).reversed())
            .limit(FAILURES_PER_ACTION)
            .toList();
    String reason = score.verdict == Verdict.NOT_REACHED ? mask.apply(score.reason) : "";
    Plan.Target target = score.target;
    return new ActionResult(
        target.route(), target.file(), target.line(), score.verdict, reason, worst);
  }

  /** An address from the user's list may belong to no function; it then stands for itself. */
  private Score scoreOf(Step step) {
    Plan.Target target =
        plan.targetOf(step.address())
            .orElseGet(
                () ->
                    new Plan.Target(
                        Addresses.path(step.address()), ".", 1, List.of(), Plan.Kind.HELPER));
    return scores.computeIfAbsent(target.route(), route -> new Score(target));
  }

  private String pageOf(Observation seen) {
    Reply page = seen.landing();
    String text =
        page.isText() ? mask.apply(page.text()) : "(a file of " + page.body().length + " bytes)";
    String shown = text.substring(0, Math.min(text.length(), PAGE_CHARACTERS));
    return page.isHtml() ? shown : "<pre>" + Entities.escape(shown) + "</pre>";
  }
}
