package org.web2py4web.emit.guide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.web2py4web.emit.ActionReport;
import org.web2py4web.rewrite.Extent;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;

/** Weighs the findings of one app: what each action's status is, and what to do first. */
public final class Ranking {
  /** The causes of one extent, in the order in which to work on them. */
  public record Section(Extent extent, String title, List<Cause> causes) {}

  private final Map<String, Level> worst = new HashMap<>();
  private final Map<String, Level> worstOwn = new HashMap<>();
  private final Map<String, Integer> itemsOfAction = new HashMap<>();
  private final long stoppers;

  /** Give it all findings, also those that a report hides: it states facts about the app. */
  public Ranking(List<Finding> findings) {
    BinaryOperator<Level> worse = BinaryOperator.maxBy(Comparator.naturalOrder());
    for (Finding finding : findings) {
      for (String route : finding.actions()) {
        worst.merge(route, finding.level(), worse);
        itemsOfAction.merge(route, 1, Integer::sum);
        if (finding.extent() == Extent.ACTIONS) {
          worstOwn.merge(route, finding.level(), worse);
        }
      }
    }
    stoppers = findings.stream().filter(finding -> finding.extent() == Extent.START).count();
  }

  public ActionReport action(String route, String file, int line) {
    return new ActionReport(
        route,
        worst.getOrDefault(route, Level.READY),
        file,
        line,
        worstOwn.getOrDefault(route, Level.READY));
  }

  public boolean starts() {
    return stoppers == 0;
  }

  /** The sentence that opens a report. */
  public String verdict() {
    return starts()
        ? "Nothing was found that keeps this app from starting."
        : "This app will not start: "
            + Words.count(stoppers, "item")
            + (stoppers == 1 ? " stops it." : " stop it.");
  }

  /** How many actions these findings alone keep from being ready. */
  public long heldBackAlone(List<Finding> findings) {
    Map<String, Integer> among = new HashMap<>();
    findings.forEach(
        finding -> finding.actions().forEach(route -> among.merge(route, 1, Integer::sum)));
    return among.entrySet().stream()
        .filter(one -> one.getValue().equals(itemsOfAction.get(one.getKey())))
        .count();
  }

  /** The weight of a cause in words, as in "manual; 1 place, 12 actions, 9 by this alone". */
  public String weight(Cause cause) {
    boolean isWide = cause.first().extent().compareTo(Extent.APP) <= 0 && cause.actions() > 0;
    return cause.weight()
        + (isWide ? ", " + heldBackAlone(cause.findings()) + " held back by this alone" : "");
  }

  public static List<Section> sections(List<Finding> shown) {
    List<Section> sections = new ArrayList<>();
    for (Extent extent : Extent.values()) {
      List<Finding> findings =
          shown.stream().filter(finding -> finding.extent() == extent).toList();
      if (!findings.isEmpty()) {
        sections.add(new Section(extent, title(extent), Cause.byRule(findings)));
      }
    }
    return sections;
  }

  private static String title(Extent extent) {
    return switch (extent) {
      case START -> "What keeps the app from starting";
      case APP -> "Items of the whole app";
      case ACTIONS -> "Items of single actions";
      case NONE -> "Items that hold no action back";
    };
  }
}
