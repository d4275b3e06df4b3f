package org.web2py4web.rewrite.sessions;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Raise;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.TupleExpr;
import org.web2py4web.syntax.ast.While;

/**
 * A message for this page or for the next. py4web's {@code flash.set} is either, by whether the
 * request redirects, so it is written only where that is certain.
 */
public final class FlashMessage implements CodeRule<Assign> {
  private static final Set<String> NEVER_REDIRECT = Set.of("dict", "locals", "str", "len", "T");

  @Override
  public Class<Assign> nodeType() {
    return Assign.class;
  }

  @Override
  public @Nullable String rewrite(Assign assign, RuleContext context) {
    String method =
        switch (assign.targets().size() == 1 ? context.meaning(assign.targets().get(0)) : "") {
          case "session.flash" -> redirectsNext(assign, context) ? "set" : "set_next";
          case "response.flash" -> neverRedirects(assign, context.app()) ? "set" : "set_here";
          default -> null;
        };
    if (method == null) {
      return null;
    }
    Expr value = assign.value();
    String message = value instanceof TupleExpr ? context.operand(value) : context.code(value);
    return context.use("flash") + "." + method + "(" + message + ")";
  }

  private static boolean redirectsNext(Assign assign, RuleContext context) {
    List<Node> siblings = Objects.requireNonNull(assign.parent()).children();
    int next = siblings.indexOf(assign) + 1;
    // An empty address makes no redirect.
    return next < siblings.size()
        && siblings.get(next).children().size() == 1
        && siblings.get(next).children().get(0) instanceof Call call
        && context.meaning(call.function()).equals("redirect")
        && call.arguments().size() == 1
        && switchesPage(call.arguments().get(0).value(), context);
  }

  private static boolean switchesPage(Expr address, RuleContext context) {
    return (address instanceof Call url && context.meaning(url.function()).equals("URL"))
        || (address instanceof StringLiteral text && !text.value().isEmpty());
  }

  private static boolean neverRedirects(Assign assign, Application app) {
    Action action = app.actionOf(assign);
    if (action == null
        || action.isCalledDirectly()
        || !action.definition().equals(assign.findAncestor(FunctionDef.class))
        || assign.findAncestor(For.class) != null
        || assign.findAncestor(While.class) != null) {
      return false;
    }
    FunctionDef function = action.definition();
    return function.decorators().stream()
            .allMatch(
                decorator ->
                    decorator.expression() instanceof Call check
                        && app.meaning(check.function()).startsWith("auth.requires"))
        && function.findAll(Raise.class).stream().allMatch(raise -> raise.start() < assign.start())
        && function.findAll(Call.class).stream()
            .filter(call -> call.start() >= assign.end())
            .allMatch(call -> NEVER_REDIRECT.contains(app.meaning(call.function())))
        && app.calls("redirect").stream()
            .noneMatch(call -> app.fileOf(call).kind() == CodeFile.Kind.VIEW);
  }
}
