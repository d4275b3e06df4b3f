package org.web2py4web.report.checklist;

import java.util.ArrayList;
import java.util.List;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.StringLiteral;

/**
 * A function of a converted app that has an {@code @action}.
 *
 * @param firstLine where it starts, with the comments above it
 * @param templates the paths that its decorators name, as templates would have them
 */
public record ConvertedAction(
    String route, String file, int line, int firstLine, int lastLine, List<String> templates) {

  public static List<ConvertedAction> in(ConvertedFile converted) {
    SourceTree tree = converted.tree();
    List<ConvertedAction> actions = new ArrayList<>();
    if (tree != null) {
      for (FunctionDef function : tree.findAll(FunctionDef.class)) {
        List<String> routes = strings(function, "action");
        if (!routes.isEmpty()) {
          actions.add(of(function, routes, converted.source()));
        }
      }
    }
    return actions;
  }

  public boolean holds(Finding finding) {
    return templates.contains(finding.file())
        || (finding.file().equals(file)
            && firstLine <= finding.line()
            && finding.line() <= lastLine);
  }

  private static ConvertedAction of(FunctionDef function, List<String> routes, SourceFile file) {
    List<String> fixed = routes.stream().map(route -> route.replaceFirst("[/.]?<.*", "")).toList();
    String route = fixed.stream().filter(one -> one.contains("/")).findFirst().orElse(fixed.get(0));
    int first = file.line(function.start());
    while (first > 1 && file.lineText(first - 1).stripLeading().startsWith("#")) {
      first--;
    }
    List<String> templates =
        strings(function, "action.uses").stream().map(name -> "templates/" + name).toList();
    return new ConvertedAction(
        route,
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
