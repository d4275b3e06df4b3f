package org.web2py4web.emit.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.engine.Templates;

/** The findings as a Markdown task list, grouped by cause. */
public final class Checklist {
  /** Marks, with its rule, an item that has no TODO: only its box says whether it is done. */
  public static final String NO_TODO = "<!-- no TODO: ";

  /** A checklist of up to this many findings is shown in full. */
  private static final int SHORT = 300;

  private static final int MESSAGES_OF_A_RULE = 15;
  private static final int PLACES_OF_A_MESSAGE = 4;

  private final int messageLimit;
  private final int placeLimit;
  private final Ranking ranking;
  private final boolean keepsBoxes;

  private Checklist(Ranking ranking, boolean complete, boolean keepsBoxes) {
    this.keepsBoxes = keepsBoxes;
    this.ranking = ranking;
    messageLimit = complete ? Integer.MAX_VALUE : MESSAGES_OF_A_RULE;
    placeLimit = complete ? Integer.MAX_VALUE : PLACES_OF_A_MESSAGE;
  }

  /** Unless all is asked for, a long list shows only the weightiest items of each rule. */
  public static String markdown(List<Finding> findings, Ranking ranking, boolean all) {
    return new Checklist(ranking, all || findings.size() <= SHORT, false).render(findings);
  }

  /** In the guide, an item with a box to tick is never left out, or nobody could close it. */
  static String forGuide(List<Finding> findings, Ranking ranking) {
    return new Checklist(ranking, findings.size() <= SHORT, true).render(findings);
  }

  private String render(List<Finding> findings) {
    List<?> sections =
        Ranking.sections(findings).stream()
            .map(
                section ->
                    Map.of(
                        "title",
                        section.title(),
                        "causes",
                        section.causes().stream().map(this::cause).toList()))
            .toList();
    return Templates.render("checklist.md.ftl", Map.of("sections", sections));
  }

  private Map<String, Object> cause(Cause cause) {
    List<String> items = new ArrayList<>();
    int hidden = 0;
    for (Cause message : cause.byMessage()) {
      if (items.size() < messageLimit || (keepsBoxes && lacksTodo(message))) {
        items.add(item(message));
      } else {
        hidden += message.findings().size();
      }
    }
    return Map.of(
        "rule", Markdown.code(cause.first().rule()),
        "weight", ranking.weight(cause),
        "remedy", Markdown.prose(cause.first().remedy()),
        "items", items,
        "hidden", hidden == 0 ? "" : Words.count(hidden, "more place"));
  }

  private static boolean lacksTodo(Cause message) {
    return message.findings().stream().anyMatch(finding -> finding.newFile() == null);
  }

  private String item(Cause message) {
    List<Finding> findings = message.findings();
    String places =
        findings.stream()
            .map(Checklist::place)
            .distinct()
            .limit(placeLimit)
            .collect(Collectors.joining(", "));
    if (findings.size() > placeLimit) {
      places += " and " + (findings.size() - placeLimit) + " more";
    }
    String mark = lacksTodo(message) ? " " + NO_TODO + message.first().rule() + " -->" : "";
    return places + ": " + Markdown.text(message.first().message()) + mark;
  }

  private static String place(Finding finding) {
    String old = Markdown.code(finding.file() + (finding.line() > 0 ? ":" + finding.line() : ""));
    if (finding.newFile() == null) {
      return old;
    }
    return old + " (now " + Markdown.code(finding.newFile() + ":" + finding.newLine()) + ")";
  }
}
