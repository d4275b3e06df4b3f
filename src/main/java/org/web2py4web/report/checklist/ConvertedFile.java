package org.web2py4web.report.checklist;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.emit.guide.Todos;
import org.web2py4web.emit.link.Linker;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.StringLiteral;

/** The comments and calls with which one file of a converted app marks its open work. */
public final class ConvertedFile {
  /**
   * One such mark.
   *
   * @param offset where the comment or call starts
   * @param place where the code starts that it is about
   * @param item for a comment, its {@link Todos#HEAD}; for a call, the text that it names
   */
  public record Mark(
      SourceFile file, int offset, int place, String rule, String item, String message) {}

  private static final String TODO =
      "#[ \\t]*TODO\\(web2py4web\\) \\[([\\w-]+)\\] (?:(.*?:\\d+): )?";
  private static final Pattern TODO_IN_PYTHON = Pattern.compile(TODO + "(.*)");
  private static final Pattern TODO_IN_TEMPLATE =
      Pattern.compile("(?m)" + TODO + "(.*?)(?:\\]\\](?:\\[\\[=?(?!#))?|$)");

  private final SourceFile file;
  private final List<Mark> todos = new ArrayList<>();
  private final List<Mark> calls = new ArrayList<>();
  private final Set<String> itemsWithTodo = new HashSet<>();

  public ConvertedFile(SourceFile file, @Nullable SourceTree tree) {
    this.file = file;
    if (file.text().contains("TODO(web2py4web)") || file.text().contains("not_ported")) {
      Statements statements = new Statements(file, isTemplate() ? null : tree);
      Set<Integer> withTodo = findTodos(statements);
      if (tree != null && !file.path().startsWith("support/")) {
        findCalls(tree, statements, withTodo);
      }
    }
  }

  public List<Mark> todos() {
    return todos;
  }

  /** The calls of {@code not_ported} that no TODO of this file speaks for. */
  public List<Mark> calls() {
    return calls;
  }

  private boolean isTemplate() {
    return file.path().startsWith("templates/");
  }

  private void findCalls(SourceTree tree, Statements statements, Set<Integer> withTodo) {
    for (Call call : tree.findAll(Call.class)) {
      if (call.function() instanceof Name function && function.id().equals("not_ported")) {
        String item =
            call.findAll(StringLiteral.class).stream()
                .map(StringLiteral::value)
                .findFirst()
                .orElse("");
        // In a template the TODO opens the tag, which may be many lines above the call.
        if (!itemsWithTodo.contains(item)
            && !withTodo.contains(statements.at(file.line(call.start())))) {
          calls.add(
              new Mark(
                  file, call.start(), call.start(), "not-ported", item, "This call answers 501."));
        }
      }
    }
  }

  /** Notes each TODO with the code that it is about, and gives the first lines of that code. */
  private Set<Integer> findTodos(Statements statements) {
    Set<Integer> lines = new HashSet<>();
    Matcher todo = (isTemplate() ? TODO_IN_TEMPLATE : TODO_IN_PYTHON).matcher(file.text());
    while (todo.find()) {
      int line =
          Linker.isCode(file.path())
              ? statements.at(file.line(todo.start()))
              : file.line(todo.start());
      int place = line == file.line(todo.end()) && isTemplate() ? todo.end() : file.lineStart(line);
      Matcher head = Todos.HEAD.matcher(todo.group());
      todos.add(
          new Mark(
              file,
              todo.start(),
              file.lineText(line).isBlank() ? todo.start() : place,
              todo.group(1),
              head.lookingAt() ? head.group() : "",
              todo.group(3).strip()));
      itemsWithTodo.add(todo.group(1) + " at " + todo.group(2));
      lines.add(line);
    }
    return lines;
  }
}
