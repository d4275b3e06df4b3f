package org.web2py4web.report;

import java.util.List;
import java.util.stream.Stream;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.input.InputException;
import org.web2py4web.rewrite.RuleInfo;

/**
 * Chooses findings by rule. A selector is a rule's id, the first words of ids, a subject or a
 * category.
 *
 * @param select empty for all rules
 * @param ignore wins over select
 */
public record Selection(List<String> select, List<String> ignore) {
  public boolean isEverything() {
    return select.isEmpty() && ignore.isEmpty();
  }

  /**
   * Keeps the chosen findings.
   *
   * @throws InputException if a selector fits no rule, since a typing error would hide everything
   */
  public AppReport apply(AppReport app, List<RuleInfo> rules) {
    Stream.concat(select.stream(), ignore.stream()).forEach(selector -> check(selector, rules));
    List<String> selected = idsOf(select, rules);
    List<String> ignored = idsOf(ignore, rules);
    return app.keeping(
        app.findings().stream()
            .filter(finding -> select.isEmpty() || selected.contains(finding.rule()))
            .filter(finding -> !ignored.contains(finding.rule()))
            .toList());
  }

  private static void check(String selector, List<RuleInfo> rules) {
    if (idsOf(List.of(selector), rules).isEmpty()) {
      throw RuleReference.noSuchRule(selector, rules);
    }
  }

  private static List<String> idsOf(List<String> selectors, List<RuleInfo> rules) {
    return rules.stream()
        .filter(rule -> selectors.stream().anyMatch(selector -> fits(selector, rule, rules)))
        .map(RuleInfo::id)
        .toList();
  }

  /** A whole id means that rule alone, also where it opens other ids. */
  private static boolean fits(String selector, RuleInfo rule, List<RuleInfo> rules) {
    if (rules.stream().anyMatch(other -> other.id().equals(selector))) {
      return rule.id().equals(selector);
    }
    return rule.id().startsWith(selector + "-")
        || rule.subject().equals(selector)
        || Words.of(rule.category()).equals(selector);
  }
}
