package org.web2py4web.emit.guide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.web2py4web.rewrite.Category;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;

/**
 * Findings that have one cause.
 *
 * @param findings at least one, in the order of their places
 * @param actions how many actions can reach one of them
 */
public record Cause(List<Finding> findings, Level level, int actions) {
  /** The order of findings by their place. */
  public static final Comparator<Finding> BY_PLACE =
      Comparator.comparing(Finding::file)
          .thenComparingInt(Finding::line)
          .thenComparingInt(Finding::column)
          .thenComparing(Finding::rule)
          .thenComparing(Finding::message);

  private static final Comparator<Cause> WHAT_TO_DO_FIRST =
      Comparator.comparing(Cause::category)
          .thenComparing(Cause::level, Comparator.reverseOrder())
          .thenComparing(Cause::actions, Comparator.reverseOrder())
          .thenComparing(cause -> -cause.findings().size())
          .thenComparing(Cause::first, BY_PLACE);

  /** One cause for each rule: access and data first, then what blocks most actions. */
  public static List<Cause> byRule(List<Finding> findings) {
    return group(findings, Finding::rule);
  }

  /** This cause split by message, in the same kind of order. */
  public List<Cause> byMessage() {
    return group(findings, Finding::message);
  }

  public Finding first() {
    return findings.get(0);
  }

  public Category category() {
    return first().category();
  }

  /** The weight of the cause in words, as in "manual, access; 3 places, 12 actions". */
  public String weight() {
    String stake = category() == Category.BEHAVIOUR ? "" : ", " + Words.of(category());
    String reach = actions == 0 ? "" : ", " + Words.count(actions, "action");
    return Words.of(level) + stake + "; " + Words.count(findings.size(), "place") + reach;
  }

  private static List<Cause> group(List<Finding> findings, Function<Finding, String> key) {
    Map<String, List<Finding>> groups = new LinkedHashMap<>();
    for (Finding finding : findings.stream().sorted(BY_PLACE).toList()) {
      groups.computeIfAbsent(key.apply(finding), unused -> new ArrayList<>()).add(finding);
    }
    return groups.values().stream().map(Cause::of).sorted(WHAT_TO_DO_FIRST).toList();
  }

  private static Cause of(List<Finding> findings) {
    Set<String> actions = new HashSet<>();
    Level worst = Level.READY;
    for (Finding finding : findings) {
      actions.addAll(finding.actions());
      worst = finding.level().compareTo(worst) > 0 ? finding.level() : worst;
    }
    return new Cause(List.copyOf(findings), worst, actions.size());
  }
}
