package org.web2py4web.rewrite.forms;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Conditional;
import org.web2py4web.syntax.ast.DictEntry;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.Return;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.ViewOutput;

/** Tells whether a {@code FORM} is only ever markup, so that it can stay a plain helper. */
final class Printing {
  private final Application app;
  private final Set<Node> seen = new HashSet<>();

  Printing(Application app) {
    this.app = app;
  }

  /** Whether printing, and what any helper allows, is all that is done with the value. */
  boolean isAll(Node form) {
    Node use = form.parent();
    if (!seen.add(form) || use instanceof ViewOutput || use instanceof ExprStmt) {
      return true;
    } else if (use instanceof Attribute member) {
      return Catalogue.listed("helper", member.name()) != null
          && !Processing.happensUnseen(app); // some give the helper itself
    } else if (use instanceof Subscript item) {
      return item.value() == form;
    } else if (use instanceof Paren || use instanceof Conditional) {
      return isAll(use);
    } else if (use instanceof Return) {
      return isResultOfAction(use);
    } else if (use instanceof DictEntry entry) {
      return entry.key() instanceof StringLiteral key && isOnlyShown(entry.parent(), key.value());
    } else if (use instanceof Argument argument && argument.parent() instanceof Call call) {
      return isPrintedBy(call, argument);
    }
    Name variable = form instanceof Expr value ? Syntax.variableOf(value) : null;
    return variable != null && isPrintedThrough(variable);
  }

  private boolean isPrintedBy(Call call, Argument argument) {
    String function = app.meaning(call.function());
    String keyword = argument.keyword();
    if (function.equals("dict")) {
      return keyword != null && isOnlyShown(call, keyword);
    }
    return Catalogue.result(function).equals("helper") && !Processing.happensUnseen(app);
  }

  private boolean isPrintedThrough(Name target) {
    Variable variable = Variable.of(target);
    FunctionDef function = target.findAncestor(FunctionDef.class);
    if (variable == null || function == null || variable.scope().isOutermost()) {
      return false;
    }
    return variable.reads().stream().allMatch(this::isAll)
        && function.findAll(Call.class).stream()
            .filter(call -> Set.of("locals", "vars").contains(app.meaning(call.function())))
            .allMatch(names -> isOnlyShown(names, target.id()));
  }

  /** An entry of the dict that an action returns is read by its views, under its key. */
  private boolean isOnlyShown(@Nullable Node dict, String key) {
    Action action = dict == null ? null : app.actionOf(dict);
    if (dict == null || action == null || !isResultOfAction(dict.parent())) {
      return false;
    }
    return app.files(CodeFile.Kind.VIEW).stream()
        .flatMap(view -> view.tree().findAll(Name.class).stream())
        .filter(name -> name.id().equals(key) && !name.isTarget())
        .filter(name -> app.actionsReaching(name).contains(action))
        .allMatch(this::isAll);
  }

  /** An action that other code calls too is a function like any other. */
  private boolean isResultOfAction(@Nullable Node statement) {
    Action action = statement instanceof Return ? app.actionOf(statement) : null;
    return statement instanceof Return result
        && action != null
        && action.results().contains(result.value())
        && app.actionsReaching(statement).size() == 1;
  }
}
