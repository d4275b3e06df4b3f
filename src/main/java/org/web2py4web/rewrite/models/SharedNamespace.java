package org.web2py4web.rewrite.models;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.scope.Mutations;
import org.web2py4web.analysis.scope.NamespaceUse;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;

/** {@code globals()}, {@code eval} and {@code exec}, which saw the names of all models. */
public final class SharedNamespace implements CodeRule<Expr> {
  private static final String DYNAMIC = "globals.";

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == Name.class || type == Compare.class || type == Call.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    CodeFile.Kind kind = context.file().kind();
    boolean shared = kind == CodeFile.Kind.MODEL || kind == CodeFile.Kind.CONTROLLER;
    if (node instanceof Name name && context.meaning(name).startsWith(DYNAMIC)) {
      return shared ? namespace(context) + ".get(" + PythonText.quote(name.id()) + ")" : name.id();
    }
    if (shared && node instanceof Compare test) {
      return knownOutcome(test, context);
    }
    if (!shared
        || !(node instanceof Call call)
        || !NamespaceUse.opens(call, context.meaning(call.function()))) {
      return null;
    }
    if (call.arguments().isEmpty()) {
      String names = Mutations.changes(call) ? namespace(context) : namespace(call, context);
      return Mutations.changes(call) || kind == CodeFile.Kind.MODEL
          ? names
          : "{**" + names + ", **globals()}";
    }
    context.report("shared-namespace", call, "The text that is evaluated here is not converted");
    return call.function().text()
        + "("
        + context.code(call.arguments().get(0))
        + ", {**"
        + namespace(context)
        + ", **globals()}, locals())";
  }

  /** Whether the rules may turn an object into functions or constants, which leaves no name. */
  public static boolean isGone(String meaning) {
    return meaning.matches("crud|service|plugins|config");
  }

  /** The models' names as a dictionary. Lookups by fixed keys are converted where they stand. */
  static String namespace(Expr place, RuleContext context) {
    if (place.parent() instanceof Subscript item && isGone(context.meaning(item))) {
      context.report("shared-namespace", place, item.text() + " is no longer among the names");
    } else if (context.app().flow().isOpenNamespace(place)) {
      context.report(
          "shared-namespace",
          place,
          place.text() + " holds the models' names, but no longer those of web2py");
    }
    return namespace(context);
  }

  private static String namespace(RuleContext context) {
    return context.use("page") + ".namespace()";
  }

  /** Answers {@code 'name' in globals()} where the app's text tells. */
  private static @Nullable String knownOutcome(Compare test, RuleContext context) {
    if (test.operands().size() != 2
        || !(test.operands().get(0) instanceof StringLiteral name)
        || !(test.operands().get(1) instanceof Call names)
        || !NamespaceUse.isNamespace(names, context.meaning(names.function()))) {
      return null;
    }
    Variable variable = context.file().scope().find(name.value());
    boolean later = !Scope.of(test).isOutermost();
    boolean defined =
        KnownNames.isRequestObject(name.value())
            || (variable != null
                && variable.bindings().stream()
                    .anyMatch(
                        binding ->
                            !CodeFile.of(binding).isInDeadCode(binding)
                                && (later || Unit.of(binding).index() < Unit.of(test).index())));
    return defined == test.operators().get(0).equals("in") ? "True" : "False";
  }
}
