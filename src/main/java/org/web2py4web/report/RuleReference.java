package org.web2py4web.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.web2py4web.emit.guide.Markdown;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.input.InputException;
import org.web2py4web.rewrite.RuleInfo;
import org.web2py4web.rewrite.engine.Templates;

/** Lists and explains rules. */
public final class RuleReference {
  private static final int HINTS = 5;

  private RuleReference() {}

  public static RuleInfo find(String id, List<RuleInfo> rules) {
    return rules.stream()
        .filter(rule -> rule.id().equals(id))
        .findFirst()
        .orElseThrow(() -> noSuchRule(id, rules));
  }

  static InputException noSuchRule(String id, List<RuleInfo> rules) {
    List<String> words =
        Arrays.stream(id.split("[-_]", -1)).filter(word -> word.length() > 2).toList();
    List<String> near =
        rules.stream()
            .map(RuleInfo::id)
            .filter(other -> words.stream().anyMatch(other::contains))
            .limit(HINTS)
            .toList();
    String hint = near.isEmpty() ? "" : " Did you mean " + String.join(", ", near) + "?";
    return new InputException(
        "no rule fits '" + id + "'." + hint + " 'web2py4web rules' lists them");
  }

  /** A line for each rule, by subject. */
  public static void list(List<RuleInfo> rules, Palette palette, Writer out) throws IOException {
    int width = rules.stream().mapToInt(rule -> rule.id().length()).max().orElse(0);
    for (Map.Entry<String, List<RuleInfo>> subject : bySubject(rules).entrySet()) {
      out.write(palette.bold(Words.visible(subject.getKey())) + "\n");
      for (RuleInfo rule : subject.getValue()) {
        out.write("  " + palette.cyan(padded(rule.id(), width)) + "  ");
        out.write(padded(Words.of(rule.level()), "review".length()) + "  ");
        out.write(Words.visible(oneLine(rule.summary())) + "\n");
      }
    }
  }

  public static void explain(RuleInfo rule, Palette palette, Writer out) throws IOException {
    out.write(palette.bold(rule.id()) + " (" + grade(rule) + ")\n\n");
    out.write(Words.visible(oneLine(rule.summary())) + "\n\n");
    out.write(palette.cyan("Why: ") + Words.visible(oneLine(rule.why())) + "\n");
    if (!rule.remedy().isBlank()) {
      out.write("\n" + palette.cyan("Remedy: ") + Words.visible(oneLine(rule.remedy())) + "\n");
    }
    for (RuleInfo.Example example : rule.examples()) {
      out.write("\nExample (" + example.place() + (example.reports() ? ", reported" : "") + "):\n");
      for (String line : diffLines(example)) {
        out.write("  " + (line.startsWith("+") ? palette.green(line) : line) + "\n");
      }
    }
  }

  /** The reference page, with each rule's first example. */
  public static void markdown(List<RuleInfo> rules, Writer out) throws IOException {
    List<Object> subjects = new ArrayList<>();
    bySubject(rules)
        .forEach(
            (name, own) ->
                subjects.add(
                    Map.of("name", name, "rules", own.stream().map(RuleReference::page).toList())));
    out.write(Templates.render("rules.md.ftl", Map.of("subjects", subjects)));
  }

  public static void json(List<RuleInfo> rules, Writer out) throws IOException {
    List<Json> entries =
        rules.stream()
            .map(
                rule ->
                    Json.of("id", rule.id())
                        .with("subject", rule.subject())
                        .with("level", Words.of(rule.level()))
                        .with("category", Words.of(rule.category()))
                        .with("summary", oneLine(rule.summary()))
                        .with("why", oneLine(rule.why()))
                        .with("remedy", oneLine(rule.remedy())))
            .toList();
    Json.write(Json.of("version", 1).with("rules", entries), out);
  }

  private static Map<String, Object> page(RuleInfo rule) {
    return Map.of(
        "id", rule.id(),
        "grade", grade(rule),
        "summary", Markdown.prose(oneLine(rule.summary())),
        "why", Markdown.prose(oneLine(rule.why())),
        "remedy", Markdown.prose(oneLine(rule.remedy())),
        "example", rule.examples().isEmpty() ? List.of() : diffLines(rule.examples().get(0)));
  }

  private static List<String> diffLines(RuleInfo.Example example) {
    String after = example.after() == null ? "" : example.after();
    String sign = after.isBlank() ? "  " : "- ";
    List<String> lines = new ArrayList<>();
    example.before().lines().forEach(line -> lines.add((sign + line).stripTrailing()));
    after.lines().forEach(line -> lines.add(("+ " + line).stripTrailing()));
    return lines.stream().map(Words::visible).toList();
  }

  private static Map<String, List<RuleInfo>> bySubject(List<RuleInfo> rules) {
    Map<String, List<RuleInfo>> subjects = new TreeMap<>();
    rules.forEach(
        rule -> subjects.computeIfAbsent(rule.subject(), s -> new ArrayList<>()).add(rule));
    return subjects;
  }

  private static String grade(RuleInfo rule) {
    return Words.of(rule.level()) + ", " + Words.of(rule.category());
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length());
  }
}
