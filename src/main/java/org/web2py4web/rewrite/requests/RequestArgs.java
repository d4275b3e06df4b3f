package org.web2py4web.rewrite.requests;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;

/** {@code request.args}: route parameters where they fit, and otherwise the address's segments. */
public final class RequestArgs implements CodeRule<Node> {
  private static final String ARGS = "request.args";

  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == Call.class || type == Assign.class || type == Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof Call call) {
      return isArgs(call.function(), context) ? single(call, context) : null;
    }
    if (node instanceof Assign) {
      return parameter(node, context);
    }
    if (node instanceof Attribute whole && context.meaning(whole).equals(ARGS)) {
      return context.use("url_args") + (whole.isTarget() ? "()[:]" : "()");
    }
    return null;
  }

  private static boolean isArgs(Expr function, RuleContext context) {
    return context.meaning(function).equals(ARGS)
        || (function instanceof Name alias
            && context.app().values(alias).stream()
                .anyMatch(value -> context.meaning(value).equals(ARGS)));
  }

  private static String single(Call call, RuleContext context) {
    String named = parameter(call, context);
    if (named != null) {
      return named;
    }
    boolean checked =
        call.positional().size() > 2
            || call.keyword("cast") != null
            || call.keyword("otherwise") != null;
    return context.splice(
        call, Map.of(call.function(), context.use(checked ? "checked_url_arg" : "url_arg")));
  }

  private static @Nullable String parameter(Node node, RuleContext context) {
    Action action =
        context.file().kind() == CodeFile.Kind.CONTROLLER ? context.app().actionOf(node) : null;
    return action == null || !action.readsArguments()
        ? null
        : RouteParameters.of(action, context.app()).replacement(node);
  }
}
