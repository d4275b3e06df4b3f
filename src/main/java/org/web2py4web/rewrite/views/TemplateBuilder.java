package org.web2py4web.rewrite.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.web2py4web.rewrite.views.RenoirText.Kind;

/** Lays converted code out in tags: Renoir wants each printed value on one line of its own. */
final class TemplateBuilder {
  private static final String TEMPORARY = "_shown";

  private final RenoirText out;
  private final Nesting nesting = new Nesting();
  private final Set<String> ownFunctions;

  /** Calls of {@code ownFunctions}, which the view defines, may print. */
  TemplateBuilder(boolean isMarkup, Set<String> ownFunctions) {
    this.out = new RenoirText(isMarkup);
    this.ownFunctions = ownFunctions;
  }

  void text(String text) {
    if (!text.isEmpty()) {
      out.text(text);
      nesting.sawText(text.isBlank());
    }
  }

  /** An {@code include}. */
  void include(String directive) {
    out.tag(withoutEndMark(directive), Kind.OUTPUT);
    nesting.sawText(false);
  }

  /** Any other directive. */
  void directive(String directive) {
    out.tag(withoutEndMark(directive), Kind.STATEMENT);
    nesting.sawMovablePart();
  }

  /** Python code that stands for the start of a named block. */
  void openBlock(String header) {
    code(header);
    nesting.sawNamedBlock();
  }

  void closeBlock() {
    nesting.sawNamedBlockEnd();
    code("pass");
  }

  void code(String code) {
    code(code, false);
  }

  void code(String code, boolean outputRunsToEnd) {
    List<CodeLine> lines = new ArrayList<>();
    nesting.mend(CodeScanner.lines(code, outputRunsToEnd)).forEach(line -> unfold(line, lines));
    if (lines.isEmpty()) {
      return;
    }
    String padding = code.substring(code.stripTrailing().length());
    int last = lines.size() - 1;
    // A tag on one line stays on one line, whatever has been put in front of its last statement.
    if (last > 0 && !padding.contains("\n") && standsApart(lines)) {
      tag(lines.subList(0, last), "");
      CodeLine line = lines.get(last);
      tag(List.of(new CodeLine("", line.code(), line.comment())), padding);
    } else {
      tag(lines, padding);
    }
  }

  String finish() {
    if (nesting.isOverdrawn()) {
      out.tag(Nesting.FILLER, Kind.STATEMENT);
    }
    return out.finish();
  }

  private static boolean standsApart(List<CodeLine> lines) {
    return lines.get(lines.size() - 1).isOutput()
        || lines.subList(0, lines.size() - 1).stream()
            .allMatch(line -> line.code().isEmpty() || line.code().equals(Nesting.FILLER));
  }

  /** Moves a value that spans lines into a variable, and its comment out of the way. */
  private static void unfold(CodeLine line, List<CodeLine> lines) {
    if (line.isOutput() && line.isMultiline()) {
      String value = line.code().substring(1).strip();
      List<CodeLine> parts = CodeScanner.lines(value, false);
      boolean endsInComment = parts.stream().anyMatch(part -> !part.comment().isEmpty());
      String whole = parts.size() > 1 ? "(" + value + (endsInComment ? "\n)" : ")") : value;
      lines.add(new CodeLine(line.indent(), TEMPORARY + " = " + whole, line.comment()));
      lines.add(new CodeLine(line.indent(), "=" + TEMPORARY, ""));
    } else if (!line.comment().isEmpty() && (line.isOutput() || line.opensBlock())) {
      lines.add(new CodeLine(line.indent(), "", line.comment().strip()));
      lines.add(new CodeLine(line.indent(), line.code(), ""));
    } else {
      lines.add(line);
    }
  }

  private void tag(List<CodeLine> lines, String padding) {
    StringBuilder code = new StringBuilder();
    for (CodeLine line : lines) {
      boolean needsBreak = !code.isEmpty() && !line.indent().contains("\n");
      code.append(needsBreak ? "\n" : "").append(line.indent());
      code.append(line.code()).append(line.comment());
    }
    // Only brackets that run into the delimiter itself may stay together.
    if (!padding.isEmpty() && code.toString().endsWith("]]")) {
      code.insert(code.length() - 1, ' ');
    }
    out.tag(code + padding, kindOf(lines));
  }

  private Kind kindOf(List<CodeLine> lines) {
    if (lines.stream().allMatch(CodeLine::isOutput)) {
      return Kind.OUTPUT;
    }
    return lines.stream().anyMatch(this::prints) ? Kind.PRINTING : Kind.STATEMENT;
  }

  private boolean prints(CodeLine line) {
    return line.isOutput() || ownFunctions.contains(line.code().split("\\(", 2)[0].strip());
  }

  private static String withoutEndMark(String directive) {
    int space = directive.strip().indexOf(' ');
    if (space < 0 || !directive.strip().matches("(?s).*(]]|\\n).*")) {
      return directive;
    }
    String value = "=" + directive.strip().substring(space + 1);
    String safe = CodeScanner.lines(value, true).get(0).code().substring(1);
    return directive.strip().substring(0, space + 1) + safe.replaceAll("\\\\?\\n\\s*", " ");
  }
}
