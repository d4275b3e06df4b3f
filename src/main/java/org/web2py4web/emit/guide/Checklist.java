package org.web2py4web.emit.guide;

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

  private Checklist(boolean complete) {
    messageLimit = complete ? Integer.MAX_VALUE : MESSAGES_OF_A_RULE;
    placeLimit = complete ? Integer.MAX_VALUE : PLACES_OF_A_MESSAGE;
  }

  /** Unless all is asked for, a long list shows only the weightiest items of each rule. */
  public static String markdown(List<Finding> findings, boolean all) {
    Checklist checklist = new Checklist(all || findings.size() <= SHORT);
    List<?> causes = Cause.byRule(findings).stream().map(checklist::cause).toList();
    return Templates.render("checklist.md.ftl", Map.of("causes", causes));
  }

  private Map<String, Object> cause(Cause cause) {
    List<Cause> messages = cause.byMessage();
    int hidden = messages.stream().skip(messageLimit).mapToInt(m -> m.findings().size()).sum();
    return Map.of(
        "rule", Markdown.code(cause.first().rule()),
        "weight", cause.weight(),
        "remedy", Markdown.prose(cause.first().remedy()),
        "items", messages.stream().limit(messageLimit).map(this::item).toList(),
        "hidden", hidden == 0 ? "" : Words.count(hidden, "more place"));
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
    boolean lacksTodo = findings.stream().allMatch(finding -> finding.newFile() == null);
    String mark = lacksTodo ? " " + NO_TODO + message.first().rule() + " -->" : "";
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
