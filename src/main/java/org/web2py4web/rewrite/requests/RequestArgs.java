package org.web2py4web.rewrite.requests;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.api.Arguments;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Node;

/** {@code request.args}: route parameters where they fit, and otherwise the address's segments. */
public final class RequestArgs implements CodeRule<Node> {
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
      return isSource(call.function(), context) ? single(call, context) : null;
    }
    if (node instanceof Attribute whole && isSource(whole, context)) {
      return whole.isTarget() ? context.use("route") + "().args" : context.use("url_args") + "()";
    }
    return node instanceof Assign ? parameter(node, context) : null;
  }

  /** The list can be called as web2py's could, so whatever else holds it needs no change. */
  private static boolean isSource(Node node, RuleContext context) {
    return node instanceof Attribute member
        && member.name().equals("args")
        && context.meaning(member.value()).equals("request");
  }

  private static @Nullable String single(Call call, RuleContext context) {
    String named = parameter(call, context);
    if (named != null || call.keyword("i") != null || call.hasStars()) {
      return named;
    }
    Arguments given = Arguments.of(call, "request.args");
    boolean checked = given.mayGive("cast") || given.mayGive("otherwise");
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
