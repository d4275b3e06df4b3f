package org.web2py4web.rewrite.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Arguments;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Fate;
import org.web2py4web.api.KnownNames;
import org.web2py4web.api.Member;
import org.web2py4web.rewrite.RuleSet;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Subscript;

/**
 * What becomes of a name, attribute, item or call that no rule matched. A part of web2py makes a
 * finding, unless the catalogue says that it is kept.
 */
final class Unmatched {
  private static final String UNKNOWN = "unknown-api";

  private Unmatched() {}

  static @Nullable String rewrite(Expr node, FileRewriter context, RuleSet rules) {
    if (node instanceof Call call) {
      return keywords(call, context);
    }
    Variable variable = Variable.of(node);
    if (variable != null && !variable.isFromGluon()) {
      return ownVariable(node, variable, context);
    }
    boolean borrowed = !node.isTarget() && context.app().flow().isBorrowed(node);
    if (node instanceof Subscript && !borrowed) {
      return null;
    }
    String meaning = context.meaning(node);
    if (node instanceof Attribute attribute
        && context.meaning(attribute.value()).isEmpty()
        && !borrowed) {
      return ofKind(attribute, context, rules);
    }
    if (meaning.isEmpty()
        || (node instanceof Name && variable == null && KnownNames.isBuiltin(meaning))) {
      return null;
    }
    if (node instanceof Attribute attribute
        && !borrowed
        && !isReachedThroughGluon(attribute, context)) {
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
    if (mayStay(context.meaning(node.value()), node.name()) || rules.keeps(meaning)) {
      return null;
    }
    for (Node outer = node.parent(); outer instanceof Attribute longer; outer = longer.parent()) {
      String whole = context.meaning(longer);
      Member member = Catalogue.listed(context.meaning(longer.value()), longer.name());
      if (rules.keeps(whole) || (member != null && member.fate() == Fate.KEPT)) {
        return null;
      }
    }
    return unknown(node, context);
  }

  /** A member of a helper, a validator or the like, which has no dotted name. */
  private static @Nullable String ofKind(Attribute node, RuleContext context, RuleSet rules) {
    Member member = Catalogue.listed(context.app().flow().kind(node.value()), node.name());
    if (member == null || member.fate() != Fate.REPORTED || rules.keeps(member.meaning())) {
      return null;
    }
    return context.notPorted(UNKNOWN, node, "No rule converts web2py's " + member.meaning());
  }

  /** A spelling that the rules left stays only on an object that takes any other member too. */
  private static boolean mayStay(String owner, String name) {
    Member member = Catalogue.of(owner, name);
    if (member == null || member.fate() == Fate.KEPT) {
      return true;
    }
    Member others = Catalogue.of(owner, Catalogue.OTHERS);
    return member.fate() == Fate.REWRITTEN && (others == null || others.fate() == Fate.KEPT);
  }

  private static @Nullable String keywords(Call call, RuleContext context) {
    String function = context.meaning(call.function());
    Member member = call.arguments().isEmpty() ? null : Catalogue.of(function);
    if (member == null || member.fate() != Fate.KEPT) {
      return null;
    }
    List<String> lacking = Arguments.of(call, member.signature()).withFate(Fate.REPORTED);
    return lacking.isEmpty()
        ? null
        : context.notPorted(
            UNKNOWN, call, "No rule converts " + String.join(", ", lacking) + " of " + function);
  }

  private static String unknown(Expr node, RuleContext context) {
    Node whole = node;
    if (node.parent() instanceof Attribute longer && !context.meaning(longer).isEmpty()) {
      whole = longer;
    }
    return context.notPorted(UNKNOWN, node, "No rule converts web2py's " + context.meaning(whole));
  }
}
