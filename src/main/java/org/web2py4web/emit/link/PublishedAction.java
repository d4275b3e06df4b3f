package org.web2py4web.emit.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/**
 * A function of a py4web app that has an {@code @action}.
 *
 * @param routes its routes without their parameters, the most telling first
 * @param firstLine where it starts, with the comments above it
 * @param templates the paths that its decorators name, as templates would have them
 */
public record PublishedAction(
    String function,
    List<String> routes,
    String file,
    int line,
    int firstLine,
    int lastLine,
    List<String> templates) {

  public static List<PublishedAction> in(SourceTree tree) {
    List<PublishedAction> actions = new ArrayList<>();
    String decorator = tree.file().path().startsWith("support/") ? null : decoratorIn(tree);
    if (decorator != null) {
      for (FunctionDef function : tree.findAll(FunctionDef.class)) {
        if (!strings(function, decorator).isEmpty()) {
          actions.add(of(function, decorator, tree.file()));
        }
      }
    }
    return actions;
  }

  public String route() {
    return routes.get(0);
  }

  /** Names it across edits that move its line. */
  public String key() {
    return "action " + file + " " + function;
  }

  /** Whether a line lies in the action, or in its template. */
  public boolean holds(String path, int lineInPath) {
    return templates.stream().anyMatch(name -> path.equals(name) || path.startsWith(name + "."))
        || (path.equals(file) && firstLine <= lineInPath && lineInPath <= lastLine);
  }

  /** The name under which a file knows py4web's action, if it does. */
  private static @Nullable String decoratorIn(SourceTree tree) {
    for (Stmt statement : tree.statements()) {
      if (statement instanceof ImportFrom from && from.module().equals("py4web")) {
        for (Alias alias : from.aliases()) {
          if (alias.name().equals("action")) {
            return Objects.requireNonNullElse(alias.asName(), "action");
          }
        }
      }
    }
    return tree.file().text().contains("@action") ? "action" : null;
  }

  private static PublishedAction of(FunctionDef function, String decorator, SourceFile file) {
    List<String> fixed =
        strings(function, decorator).stream()
            .map(route -> route.replaceFirst("[/.]?<.*", ""))
            .distinct()
            .sorted(Comparator.comparing(route -> !route.contains("/")))
            .toList();
    int first = file.line(function.start());
    while (first > 1 && file.lineText(first - 1).stripLeading().startsWith("#")) {
      first--;
    }
    List<String> templates =
        strings(function, decorator + ".uses").stream().map(name -> "templates/" + name).toList();
    return new PublishedAction(
        function.name(),
        fixed,
        file.path(),
        file.line(function.defStart()),
        first,
        file.line(function.end()),
        templates);
  }

  /** The plain strings among the positional arguments of a function's decorators of one name. */
  private static List<String> strings(FunctionDef function, String decoratorName) {
    List<String> strings = new ArrayList<>();
    for (Decorator decorator : function.decorators()) {
      if (decorator.expression() instanceof Call call
          && call.function().text().equals(decoratorName)) {
        call.positional()
            .forEach(
                argument ->
                    argument
                        .findAll(StringLiteral.class)
                        .forEach(literal -> strings.add(literal.value())));
      }
    }
    return strings;
  }
}
