package org.web2py4web.report.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.web2py4web.rewrite.Finding;

/** Tells why actions are not ready. */
final class RulesByAction {
  private RulesByAction() {}

  /** For each route, the sorted ids of the rules whose findings it can reach. */
  static Map<String, List<String>> of(List<Finding> findings) {
    Map<String, Set<String>> routesByRule = new TreeMap<>();
    for (Finding finding : findings) {
      routesByRule.computeIfAbsent(finding.rule(), id -> new HashSet<>()).addAll(finding.actions());
    }
    Map<String, List<String>> rules = new HashMap<>();
    routesByRule.forEach(
        (rule, routes) ->
            routes.forEach(
                route -> rules.computeIfAbsent(route, r -> new ArrayList<>()).add(rule)));
    return rules;
  }
}
