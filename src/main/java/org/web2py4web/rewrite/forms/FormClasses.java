package org.web2py4web.rewrite.forms;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.TupleExpr;

/**
 * {@code SQLFORM} and {@code FORM} where they are not simply called: as a base class or a value.
 */
public final class FormClasses implements CodeRule<Expr> {
  private static final Set<String> CLASSES = Set.of("SQLFORM", "FORM");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Attribute member && CLASSES.contains(context.meaning(member.value()))) {
      return member.isTarget()
          ? context.notPorted(
              "form-not-converted",
              member,
              "This changes web2py's form class itself, which the converted forms do not use.")
          : null;
    }
    String meaning = context.meaning(node);
    if (!CLASSES.contains(meaning) || !Syntax.namesWeb2pys(node, context)) {
      return null;
    } else if (meaning.equals("SQLFORM")) {
      context.adapted(node, "SQLFORM", "Form, Grid or SmartGrid");
      return context.use("SQLFORM");
    } else if (isCalledOrTested(node, context)) {
      return null;
    }
    context.adapted(node, "FORM", "HtmlForm");
    return context.use("ProcessableFORM");
  }

  /** A call that reaches this rule is only printed; and every form is an instance of the helper. */
  private static boolean isCalledOrTested(Expr use, RuleContext context) {
    Node user = use.parent() instanceof TupleExpr several ? several.parent() : use.parent();
    return user instanceof Call
        || (user instanceof Argument argument
            && argument.parent() instanceof Call test
            && context.meaning(test.function()).equals("isinstance"));
  }
}
