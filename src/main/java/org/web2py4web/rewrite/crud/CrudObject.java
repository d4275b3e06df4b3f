package org.web2py4web.rewrite.crud;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.TupleExpr;

/** Removes {@code crud = Crud(db)}, unless the app needs the object itself. */
public final class CrudObject implements CodeRule<Node> {
  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof Assign assign) {
      boolean isIdle = isPlainSetUp(assign, context.app()) && !isNeeded(context.app());
      return isIdle ? withoutCrud(assign, context) : null;
    } else if (node instanceof Call call && context.meaning(call.function()).equals("Crud")) {
      context.adapted(call, "crud", "create_form, update_form and the like");
    }
    return null;
  }

  /** Whether there are several, each with its settings, or one for which no function will do. */
  static boolean isNeeded(Application app) {
    return app.derived(CrudObject.class, () -> isUsedAsObject(app));
  }

  private static boolean isUsedAsObject(Application app) {
    List<Expr> makers = app.uses("Crud");
    for (Expr use : makers) {
      Assign assign = use.findAncestor(Assign.class);
      if (makers.size() > 1
          || assign == null
          || !isPlainSetUp(assign, app)
          || isLost(assign, app)) {
        return true;
      }
    }
    return !app.uses("crud").stream().allMatch(use -> hasFunction(use, app));
  }

  /** Whether the variable is read where it is not certainly this object. */
  private static boolean isLost(Assign assign, Application app) {
    List<Expr> values = parts(assign.value());
    for (int i = 0; i < values.size(); i++) {
      Variable variable = Variable.of(parts(assign.targets().get(0)).get(i));
      if (variable != null
          && isPlainCrud(values.get(i), app)
          && variable.reads().stream()
              .anyMatch(
                  read -> !app.fileOf(read).isInDeadCode(read) && app.meaning(read).isEmpty())) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasFunction(Expr use, Application app) {
    if (use.isTarget() || use instanceof Call) {
      return true;
    }
    Expr whole = use.parent() instanceof Attribute member ? member : use;
    String meaning = app.meaning(whole);
    return CrudSetting.VALUES.containsKey(meaning)
        ? !whole.isTarget()
        : CrudCall.FUNCTIONS.containsKey(meaning)
            && whole.parent() instanceof Call call
            && call.arguments().stream().noneMatch(argument -> argument.stars() == 1);
  }

  /** {@code crud = Crud(db)} at the top of a model or controller, also as part of a tuple. */
  private static boolean isPlainSetUp(Assign assign, Application app) {
    List<Expr> values = parts(assign.value());
    List<Expr> targets = parts(assign.targets().get(0));
    return assign.parent() instanceof SourceTree
        && values.stream().anyMatch(value -> isPlainCrud(value, app))
        && assign.targets().size() == 1
        && targets.size() == values.size()
        && targets.stream().allMatch(Name.class::isInstance)
        && app.fileOf(assign).kind() != CodeFile.Kind.MODULE;
  }

  private static boolean isPlainCrud(Expr value, Application app) {
    return value instanceof Call call
        && app.meaning(call.function()).equals("Crud")
        && !call.arguments().isEmpty()
        && call.arguments().size() <= 2
        && call.arguments().get(call.arguments().size() - 1).value().text().equals("db");
  }

  private static String withoutCrud(Assign assign, RuleContext context) {
    List<Expr> values = parts(assign.value());
    List<Expr> targets = parts(assign.targets().get(0));
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Expr value = values.get(i);
      String meaning = context.meaning(value);
      boolean isLive = meaning.isEmpty() || context.app().uses(meaning).contains(value);
      if (isLive && !meaning.equals("crud")) {
        kept.add(context.code(targets.get(i)) + " = " + context.code(value));
      }
    }
    return String.join("\n", kept);
  }

  private static List<Expr> parts(Expr expression) {
    return expression instanceof TupleExpr tuple ? tuple.elements() : List.of(expression);
  }
}
