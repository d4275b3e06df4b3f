package org.web2py4web.verify.examples;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.emit.Conversion;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.RuleInfo;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.SyntaxException;

/** One example of a rule, taken through the whole conversion. */
public final class ExampleRun {
  private static final Pattern WORD_OR_SIGN = Pattern.compile("(?U)\\w+|\\S");

  private final RuleInfo rule;
  private final RuleInfo.Example example;
  private final Options options;
  private final Conversion conversion;

  public ExampleRun(RuleInfo rule, RuleInfo.Example example, Options options) {
    this.rule = rule;
    this.example = example;
    this.options = options;
    conversion = SampleApp.with(example, options);
  }

  /** All that the example has become, which is what an exact {@code after} holds. */
  public String result() {
    String shown = example.shows();
    return AddedLines.of(
        conversion,
        SampleApp.without(example, shown == null, options),
        path -> shown == null ? AddedLines.isCode(path) : path.equals(shown),
        Objects.requireNonNullElse(example.after(), ""));
  }

  /**
   * Why the example is false; null if it is true.
   *
   * @param exact whether {@code after} must be the whole result, and no other rule may report
   */
  public @Nullable String problem(boolean exact) {
    if (conversion.firedRules().contains(rule.id()) != example.fires()) {
      return example.fires() ? "The rule did not fire." : "The rule fired.";
    }
    String wrongFindings = wrongFindings(exact);
    if (wrongFindings != null) {
      return wrongFindings;
    }
    String after = example.after();
    if (after == null && !example.reports()) {
      return "It needs 'after', or 'reports: true'.";
    }
    if (after != null
        && !(exact ? withoutBlankLines(after).equals(result()) : holds(wholeApp(), after))) {
      return "Expected:\n" + after.strip().indent(4) + "It became:\n" + result().indent(4);
    }
    return syntaxError();
  }

  private @Nullable String wrongFindings(boolean exact) {
    if (example.reports()) {
      boolean found = conversion.findings().stream().anyMatch(one -> one.rule().equals(rule.id()));
      return found ? null : "The rule made no finding.";
    }
    for (Finding finding : conversion.findings()) {
      // An example may use names that it does not define.
      boolean counts = exact && !finding.rule().equals("undefined-name");
      if (counts || List.of(rule.id(), "unknown-api").contains(finding.rule())) {
        return "It makes a finding: [" + finding.rule() + "] " + finding.message();
      }
    }
    return null;
  }

  private static String withoutBlankLines(String text) {
    return text.lines().filter(line -> !line.isBlank()).collect(Collectors.joining("\n"));
  }

  private String wholeApp() {
    return AddedLines.withoutTodos(String.join("\n", AddedLines.texts(conversion).values()));
  }

  /** Whether the code has the part somewhere, word for word, however it is spaced. */
  public static boolean holds(String code, String part) {
    return Collections.indexOfSubList(tokens(code), tokens(part)) >= 0;
  }

  private static List<String> tokens(String text) {
    return WORD_OR_SIGN.matcher(text).results().map(MatchResult::group).toList();
  }

  private @Nullable String syntaxError() {
    for (Map.Entry<String, String> file : AddedLines.texts(conversion).entrySet()) {
      try {
        if (file.getKey().endsWith(".py")) {
          PythonSyntax.parse(new SourceFile(file.getKey(), file.getValue()));
        }
      } catch (SyntaxException e) {
        return "The new " + file.getKey() + " is not valid Python: " + e.getMessage();
      }
    }
    return null;
  }
}
