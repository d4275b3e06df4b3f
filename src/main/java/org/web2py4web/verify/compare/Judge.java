package org.web2py4web.verify.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.web2py4web.verify.Verdict;
import org.web2py4web.verify.crawl.Fact;
import org.web2py4web.verify.crawl.Observation;
import org.web2py4web.verify.crawl.Observation.Outcome;
import org.web2py4web.verify.crawl.Plan;
import org.web2py4web.verify.crawl.Reply;
import org.web2py4web.verify.crawl.Step;

/** Gives each step its verdict, from two runs on the original and one on the port. */
public final class Judge {
  private final Plan plan;
  private final Scoreboard scoreboard;
  private final UnaryOperator<String> mask;

  /** What each action's own pages differ in: no fault of the actions that redirect there. */
  private final Map<String, Difference> knownDifferences = new HashMap<>();

  private final Set<String> knownBroken = new HashSet<>();

  public record Trial(Step step, Observation first, Observation second, Observation port) {}

  public Judge(Plan plan, Scoreboard scoreboard, UnaryOperator<String> mask) {
    this.plan = plan;
    this.scoreboard = scoreboard;
    this.mask = mask;
  }

  public void judge(List<Trial> trials) {
    trials.stream()
        .sorted(Comparator.comparing(trial -> trial.first().reply().isRedirect()))
        .forEach(this::judge);
  }

  private void judge(Trial trial) {
    Observation old = trial.first();
    if (old.outcome() == Outcome.CRASH || old.outcome() != trial.second().outcome()) {
      boolean crashes = old.outcome() == Outcome.CRASH;
      scoreboard.miss(
          trial.step(), old, crashes ? "the original crashes" : "the original's answer varies");
    } else if (trial.step().kind() == Step.Kind.LOG_IN) {
      judgeLogin(trial);
    } else if (isDroppedWiki(trial)) {
      scoreboard.miss(trial.step(), trial.port(), "the port leaves out web2py's wiki");
    } else if (old.outcome() == Outcome.CLOSED) {
      judgeClosed(trial);
    } else if (!trial.port().isServed()) {
      knownBroken.add(routeAt(trial.step().address()));
      fail(trial, Verdict.BROKEN, List.of(answers(trial)));
    } else if (old.outcome() != trial.port().outcome()) {
      // A redirect away from a page is how many apps refuse it.
      boolean opened = old.outcome() == Outcome.REDIRECT && trial.step().filling() == null;
      boolean exposed = opened && !plan.isLoginPage(trial.step().address());
      fail(trial, exposed ? Verdict.EXPOSED : Verdict.DIFFERENT, withEffects(trial));
    } else {
      judgeContent(trial);
    }
  }

  /** Conversion drops only a wiki that the app never links to; one in use answers 501. */
  private boolean isDroppedWiki(Trial trial) {
    return trial.port().reply().status() == 404
        && plan.targetOf(trial.step().address())
            .filter(t -> t.kind() == Plan.Kind.WIKI)
            .isPresent();
  }

  private void judgeLogin(Trial trial) {
    boolean was = trial.first().outcome() == Outcome.REDIRECT;
    boolean is = trial.port().outcome() == Outcome.REDIRECT;
    if (trial.port().outcome() == Outcome.CRASH) {
      fail(trial, Verdict.BROKEN, List.of(answers(trial)));
    } else if (was && !is) {
      fail(trial, Verdict.BROKEN, List.of("the login is refused"));
    } else if (is && !was) {
      fail(trial, Verdict.EXPOSED, List.of("the login succeeds, where the original refuses it"));
    }
  }

  private void judgeClosed(Trial trial) {
    Observation port = trial.port();
    boolean writesMore = !effects(trial).added().stream().allMatch(Judge::isRedirect);
    if (port.outcome() == Outcome.PAGE || writesMore) {
      fail(trial, Verdict.EXPOSED, withEffects(trial));
    } else if (port.outcome() == Outcome.CRASH) {
      fail(trial, Verdict.BROKEN, List.of(answers(trial)));
    } else if (port.outcome() == Outcome.REDIRECT) {
      fail(trial, Verdict.DIFFERENT, List.of(answers(trial)));
    } else {
      scoreboard.miss(
          trial.step(), trial.first(), "the original answers with " + trial.first().describe());
    }
  }

  private void judgeContent(Trial trial) {
    Reply landing = trial.first().landing();
    String address = trial.first().addresses().of(landing.url());
    boolean comparable =
        landing.status() / 100 == 2 && trial.second().landing().status() / 100 == 2;
    int status = trial.port().landing().status();
    if (comparable && status / 100 != 2 && !knownBroken.contains(routeAt(address))) {
      fail(
          trial,
          Verdict.BROKEN,
          List.of("the page that it leads to answers with status " + status));
      return;
    }
    Difference difference =
        plan.isLoginPage(trial.step().address()) ? Difference.NONE : effects(trial);
    if (comparable && status / 100 == 2 && !plan.isLoginPage(address)) {
      difference = difference.plus(pageDifference(trial, routeAt(address)));
    }
    if (difference.isEmpty()) {
      scoreboard.pass(trial.step(), Verdict.SAME);
    } else {
      fail(trial, Verdict.DIFFERENT, difference.describe(mask));
    }
  }

  private Difference pageDifference(Trial trial, String route) {
    Difference found = compare(trial, seen -> Content.ofPage(seen, plan, mask));
    if (trial.first().reply().isRedirect()) {
      return found.beyond(knownDifferences.getOrDefault(route, Difference.NONE));
    }
    knownDifferences.merge(route, found, (known, more) -> known.plus(more.beyond(known)));
    return found;
  }

  private List<String> withEffects(Trial trial) {
    List<String> lines = new ArrayList<>(List.of(answers(trial)));
    Difference rows = compare(trial, seen -> new Content(seen.writes(), seen.writes()));
    lines.addAll(rows.describe(mask));
    return lines;
  }

  private String routeAt(String address) {
    return plan.targetOf(address).map(Plan.Target::route).orElse("");
  }

  private void fail(Trial trial, Verdict verdict, List<String> differences) {
    scoreboard.fail(trial.step(), verdict, differences, trial.first(), trial.port());
  }

  private static boolean isRedirect(Fact fact) {
    return fact.aspect() == Fact.Aspect.REDIRECT;
  }

  private static Difference effects(Trial trial) {
    return compare(trial, Content::ofEffects);
  }

  private static Difference compare(Trial trial, Function<Observation, Content> content) {
    return Difference.between(
        content.apply(trial.first()), content.apply(trial.second()), content.apply(trial.port()));
  }

  private static String answers(Trial trial) {
    return trial.port().describe() + ", where the original gives " + trial.first().describe();
  }
}
