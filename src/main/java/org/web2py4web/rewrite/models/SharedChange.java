package org.web2py4web.rewrite.models;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Mutations;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.AugAssign;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;

/** A change, during a request, to something that all requests now share. */
public final class SharedChange implements CodeRule<Stmt> {
  private static final Pattern SHARED_ATTRIBUTE =
      Pattern.compile(
          "_(format|common_filter|singular|plural|(before|after)_(insert|update|delete))|comment|required|notnull|unique|compute"
              + "|length|uploadfolder|authorize|autodelete|searchable|listable|type|virtualfields");

  private static final Pattern SHARED_LIST =
      Pattern.compile("requires|virtualfields|_(before|after)_(insert|update|delete)");

  @Override
  public Class<Stmt> nodeType() {
    return Stmt.class;
  }

  @Override
  public @Nullable String rewrite(Stmt statement, RuleContext context) {
    if (statement instanceof Assign assign
        && (assign.targets().size() == 1 || assign.value().children().isEmpty())
        && assign.targets().stream()
            .anyMatch(target -> setterOf(target, assign, context) != null)) {
      return assign.targets().stream()
          .map(target -> assignment(target, assign, context))
          .collect(Collectors.joining("\n"));
    }
    if (statement instanceof ExprStmt plain
        && plain.value() instanceof Call call
        && call.function() instanceof Attribute method
        && method.value() instanceof Attribute list
        && method.name().matches("append|extend|insert")
        && SHARED_LIST.matcher(list.name()).matches()
        && isOfTable(list, statement, context)) {
      return grown(list, method.name(), call, context);
    }
    if (statement instanceof Assign
        || statement instanceof AugAssign
        || statement instanceof ExprStmt) {
      reportSharedContainer(statement, context);
    }
    return null;
  }

  /** The support function that keeps an assignment to this request, if one is needed. */
  private static @Nullable String setterOf(Expr target, Assign assign, RuleContext context) {
    if (!(target instanceof Attribute attribute) || !isOfTable(attribute, assign, context)) {
      return null;
    } else if (SHARED_ATTRIBUTE.matcher(attribute.name()).matches() || isOfValidator(attribute)) {
      return "for_this_request";
    }
    return isTable(attribute.value(), context) ? "add_to_table" : null;
  }

  private static String assignment(Expr target, Assign assign, RuleContext context) {
    String setter = setterOf(target, assign, context);
    String value = context.code(assign.value());
    return setter != null && target instanceof Attribute attribute
        ? forThisRequest(setter, attribute, value, context)
        : context.code(target) + " = " + value;
  }

  private static boolean isOfValidator(Attribute target) {
    return target.value() instanceof Attribute owner && owner.name().equals("requires");
  }

  private static boolean isTable(Expr value, RuleContext context) {
    return (value instanceof Subscript || value instanceof Attribute)
        && !(value instanceof Attribute member && member.name().startsWith("_"))
        && context.meaning(value.children().get(0)).equals("db");
  }

  private static boolean isOfTable(Attribute attribute, Stmt statement, RuleContext context) {
    Application app = context.app();
    return context.meaning(Assignments.chainStart(attribute)).startsWith("db")
        && !context.meaning(attribute.value()).equals("db")
        && !(attribute.value() instanceof Call)
        && !(attribute.value() instanceof Subscript row
            && context.meaning(row.value()).startsWith("db.")
            && !(row.index() instanceof StringLiteral))
        && !app.runsOnce(statement)
        && !app.actionsReaching(statement).isEmpty()
        && !app.split().startUp().calls(statement);
  }

  private static String grown(Attribute list, String method, Call call, RuleContext context) {
    String old = context.code(list);
    String added = context.code(call.arguments().get(call.arguments().size() - 1));
    String first = context.code(call.arguments().get(0));
    String value =
        switch (method) {
          case "append" -> "[*" + old + ", " + added + "]";
          case "extend" -> "[*" + old + ", *" + added + "]";
          default -> "[*" + old + "[:" + first + "], " + added + ", *" + old + "[" + first + ":]]";
        };
    return list.name().equals("requires")
        ? old + " = " + value
        : forThisRequest("for_this_request", list, value, context);
  }

  private static String forThisRequest(
      String setter, Attribute target, String value, RuleContext context) {
    return context.use(setter)
        + "("
        + context.code(target.value())
        + ", "
        + PythonText.quote(target.name())
        + ", "
        + value
        + ")";
  }

  private static void reportSharedContainer(Stmt statement, RuleContext context) {
    Application app = context.app();
    if (statement.children().get(0) instanceof Expr subject
        && Assignments.chainStart(subject) instanceof Name name) {
      Variable variable = Variable.of(name);
      if (variable != null
          && app.split().isSharedContainer(variable)
          && Mutations.changes(name)
          && !app.runsOnce(statement)
          && !app.split().startUp().calls(statement)
          && (!app.split().isPerRequestCode(statement) || app.split().dependsOnUser(statement))) {
        context.report(
            "shared-state",
            statement,
            "This changes " + name.id() + ", which all requests now share");
      }
    }
  }
}
