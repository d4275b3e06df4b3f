package org.web2py4web.rewrite.engine;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.RuleSet;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;

/**
 * What becomes of a name or attribute that no rule matched. Unknown parts of web2py make findings.
 */
final class Unmatched {
  private static final String UNKNOWN = "unknown-api";

  /** Objects of web2py with a fixed set of members, each of which some rule must know. */
  private static final Set<String> CLOSED =
      Set.of(
          "request",
          "response",
          "auth",
          "crud",
          "service",
          "mail",
          "scheduler",
          "T",
          "cache",
          "SQLFORM",
          "URL",
          "Auth",
          "Crud");

  private Unmatched() {}

  static @Nullable String rewrite(Expr node, FileRewriter context, RuleSet rules) {
    Variable variable = Variable.of(node);
    if (variable != null && !variable.isFromGluon()) {
      return ownVariable(node, variable, context);
    }
    String meaning = context.meaning(node);
    if (meaning.isEmpty()
        || (node instanceof Name && variable == null && KnownNames.isBuiltin(meaning))) {
      return null;
    }
    if (node instanceof Attribute attribute && !isReachedThroughGluon(attribute, context)) {
      return member(attribute, meaning, context, rules);
    }
    if (Symbol.isRole(meaning) || rules.symbol(meaning) != null) {
      return context.use(meaning);
    }
    return unknown(node, context);
  }

  private static @Nullable String ownVariable(Expr node, Variable variable, FileRewriter context) {
    boolean inView = context.file().kind() == CodeFile.Kind.VIEW;
    if (!inView && context.app().split().isOnPage(variable)) {
      return context.onPage(variable);
    }
    Variable inModels =
        inView && variable.scope().isOutermost()
            ? context.app().models().own(variable.name())
            : variable;
    if (inModels != null && inModels.isInModels() && !inModels.isFromGluon() && !node.isTarget()) {
      context.effects().variables.add(inModels);
    }
    return null;
  }

  private static boolean isReachedThroughGluon(Attribute attribute, RuleContext context) {
    String owner = context.meaning(attribute.value());
    return owner.equals("current") || KnownNames.isGluon(owner);
  }

  private static @Nullable String member(
      Attribute node, String meaning, FileRewriter context, RuleSet rules) {
    if (!CLOSED.contains(context.meaning(node.value())) || rules.keeps(meaning)) {
      return null;
    }
    for (Node outer = node.parent(); outer instanceof Attribute longer; outer = longer.parent()) {
      if (rules.keeps(context.meaning(longer))) {
        return null;
      }
    }
    return unknown(node, context);
  }

  private static String unknown(Expr node, RuleContext context) {
    Node whole = node;
    if (node.parent() instanceof Attribute longer && !context.meaning(longer).isEmpty()) {
      whole = longer;
    }
    return context.notPorted(UNKNOWN, node, "No rule converts web2py's " + context.meaning(whole));
  }
}
