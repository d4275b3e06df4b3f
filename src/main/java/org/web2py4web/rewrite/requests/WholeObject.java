package org.web2py4web.rewrite.requests;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.reach.Reach;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Arguments;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Handler;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.TupleExpr;

/** One of web2py's objects that goes, whole, to code that the analysis cannot follow. */
public final class WholeObject implements CodeRule<Expr> {
  private record Form(String adapter, String nativeForm) {}

  private static final Map<String, Form> FORMS =
      Map.of(
          "request", new Form("request_adapter", "py4web's request, or the values that are needed"),
          "response", new Form("response_adapter", "py4web's response, and page"),
          "current", new Form("current_adapter", "imports from py4web and from common.py"),
          "URL", new Form("url_adapter", "URL(\"controller/function\", *args, vars=...)"),
          "HTTP", new Form("HttpAdapter", "HTTP(status, body, headers={...})"),
          "redirect", new Form("redirect_to", "redirect(location)"));

  /** The parameters through which web2py's own functions take these objects. */
  private static final Set<String> TAKEN_AS =
      Set.of("r", "request", "response", "request_vars", "environment");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == Name.class || type == Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    String meaning = context.meaning(node);
    if (!FORMS.containsKey(meaning) || !isSource(node, context.app())) {
      return null;
    }
    if (escapes(node, context.app())) {
      return adapt(node, meaning, context);
    }
    // py4web has no current, so even a variable that is followed needs this value.
    return meaning.equals("current") ? context.use("current_adapter") : null;
  }

  /** The adapter for an object, at a place that the report then lists. */
  public static String adapt(Node place, String meaning, RuleContext context) {
    Form form = FORMS.get(meaning);
    if (form == null) {
      return context.use(meaning);
    }
    context.adapted(place, meaning, form.nativeForm());
    return context.use(form.adapter());
  }

  /** The units that hand the object to code which may do anything with it. */
  public static BitSet unitsHandingOn(String meaning, Application app) {
    return app.derived(
        List.of(WholeObject.class, meaning),
        () ->
            Reach.unitsOf(
                app.uses(meaning).stream()
                    .filter(use -> isSource(use, app) && escapes(use, app))
                    .toList()));
  }

  /** Whether it names the object itself. A variable holds what its source has become. */
  private static boolean isSource(Expr node, Application app) {
    if (node.isTarget()) {
      return false;
    }
    if (node instanceof Attribute member) {
      String owner = app.meaning(member.value());
      return owner.equals("current") || KnownNames.isGluon(owner);
    }
    Variable variable = Variable.of(node);
    return node instanceof Name && (variable == null || variable.isFromGluon());
  }

  private static boolean escapes(Expr node, Application app) {
    if (app.meaning(node).equals("HTTP") && node.parent() instanceof Attribute) {
      return true;
    }
    Node user = node.parent() instanceof TupleExpr several ? several.parent() : node.parent();
    if (app.isFollowed(node) || user instanceof Handler) {
      return false;
    }
    if (user instanceof Argument argument && argument.parent() instanceof Call call) {
      String function = app.meaning(call.function());
      String parameter = Arguments.of(call, function).nameOf(argument);
      return !function.equals("isinstance")
          && !(Arguments.of(call, function).signature().named(parameter) != null
              && TAKEN_AS.contains(parameter));
    }
    return true;
  }
}
