package org.web2py4web.report.checklist;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.emit.guide.Checklist;
import org.web2py4web.emit.guide.Markdown;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.Category;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.RuleInfo;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.SyntaxException;
import org.web2py4web.syntax.ViewSyntax;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.StringLiteral;

/** One file of a converted app, with the work that is left in it. */
public final class ConvertedFile {
  private static final String TODO =
      "#[ \\t]*TODO\\(web2py4web\\) \\[([\\w-]+)\\] (?:(.*?:\\d+): )?";
  private static final Pattern TODO_IN_PYTHON = Pattern.compile(TODO + "(.*)");
  private static final Pattern TODO_IN_TEMPLATE =
      Pattern.compile("(?m)" + TODO + "(.*?)(?:\\]\\](?:\\[\\[=?(?!#))?|$)");
  private static final Pattern OPEN_ITEM =
      Pattern.compile("(?m)^- \\[ \\] (.*) " + Pattern.quote(Checklist.NO_TODO) + "([\\w-]+) -->$");

  private static final String HOME_OF_NOT_PORTED = "support/todo.py";

  private final SourceFile file;
  private final Map<String, RuleInfo> rules;
  private final List<Finding> findings = new ArrayList<>();
  private final Set<String> itemsWithTodo = new HashSet<>();
  private @Nullable SourceTree tree;

  private ConvertedFile(SourceFile file, Map<String, RuleInfo> rules) {
    this.file = file;
    this.rules = rules;
  }

  public static ConvertedFile ofCode(SourceFile file, Map<String, RuleInfo> rules) {
    ConvertedFile converted = new ConvertedFile(file, rules);
    converted.parse();
    converted.findWork();
    return converted;
  }

  /** The items of MIGRATION.md that have no TODO and whose box is not ticked. */
  public static List<Finding> openItems(SourceFile guide, Map<String, RuleInfo> rules) {
    ConvertedFile converted = new ConvertedFile(guide, rules);
    Matcher item = OPEN_ITEM.matcher(guide.text());
    while (item.find()) {
      converted.add(item.group(2), item.start(), Markdown.plain(item.group(1)));
    }
    return converted.findings;
  }

  SourceFile source() {
    return file;
  }

  @Nullable SourceTree tree() {
    return tree;
  }

  public List<Finding> findings() {
    return findings;
  }

  boolean isTemplate() {
    return file.path().startsWith("templates/");
  }

  private void parse() {
    try {
      tree = isTemplate() ? ViewSyntax.parse(file, "[[", "]]").tree() : PythonSyntax.parse(file);
    } catch (SyntaxException e) {
      // Renoir nests blocks in ways of its own, so only Python's verdict is certain.
      if (!isTemplate()) {
        add("syntax-error", e.line(), e.column(), String.valueOf(e.getMessage()));
      }
    }
  }

  private void findWork() {
    Statements statements = new Statements(file, isTemplate() ? null : tree);
    Set<Integer> withTodo = findTodos(statements);
    if (isTemplate()) {
      Leftovers.inTemplateText(file).forEach((at, message) -> add("web2py-leftover", at, message));
    }
    SourceTree code = tree;
    if (code == null || file.path().equals(HOME_OF_NOT_PORTED)) {
      return;
    }
    Leftovers.inCode(code).forEach((at, message) -> add("web2py-leftover", at, message));
    for (Call call : code.findAll(Call.class)) {
      if (call.function().text().equals("not_ported")
          && !namesItemWithTodo(call)
          && !withTodo.contains(statements.at(file.line(call.start())))) {
        add("not-ported", call.start(), "This call answers 501.");
      }
    }
  }

  /** In a template the TODO opens the tag, which may be many lines above the call. */
  private boolean namesItemWithTodo(Call call) {
    return call.findAll(StringLiteral.class).stream()
        .anyMatch(item -> itemsWithTodo.contains(item.value()));
  }

  /** Reports each TODO at the code that it is about, and gives the first lines of that code. */
  private Set<Integer> findTodos(Statements statements) {
    Set<Integer> lines = new HashSet<>();
    Matcher todo = (isTemplate() ? TODO_IN_TEMPLATE : TODO_IN_PYTHON).matcher(file.text());
    while (todo.find()) {
      int line = statements.at(file.line(todo.start()));
      int place = line == file.line(todo.end()) && isTemplate() ? todo.end() : file.lineStart(line);
      add(
          todo.group(1),
          file.lineText(line).isBlank() ? todo.start() : place,
          todo.group(3).strip());
      itemsWithTodo.add(todo.group(1) + " at " + todo.group(2));
      lines.add(line);
    }
    return lines;
  }

  private void add(String id, int offset, String message) {
    add(id, file.line(offset), file.column(offset), message);
  }

  /** A TODO may name a rule of a team's own that was not loaded this time. */
  private void add(String id, int line, int column, String message) {
    RuleInfo rule = rules.get(id);
    Level level = rule == null || rule.level() == Level.READY ? Level.MANUAL : rule.level();
    Category category = rule == null ? Category.BEHAVIOUR : rule.category();
    String remedy = rule == null ? "Do what the comment says, and remove it." : rule.remedy();
    findings.add(
        new Finding(
            id, level, category, file.path(), line, column, message, remedy, null, 0, List.of()));
  }
}
