package org.web2py4web.rewrite.forms;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Fate;
import org.web2py4web.api.Member;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.StringLiteral;

/** Replaces web2py's form styles with the functions that draw the same markup. */
public final class FormStyles implements CodeRule<Expr> {
  private static final String BY_NAME = "SQLFORM.formstyles";
  private static final String FUNCTION = "gluon.sqlhtml.formstyle_";
  private static final String FACTORY = "_factory";

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    String meaning = context.meaning(node);
    if (!meaning.contains("formstyle") || !Syntax.namesWeb2pys(node, context)) {
      return null;
    } else if (meaning.equals(BY_NAME)) {
      return context.use("formstyles");
    } else if (meaning.startsWith(BY_NAME + ".")) {
      String name = meaning.substring(BY_NAME.length() + 1);
      return isUsual(name, context.app()) ? context.use(name) : null;
    }
    String name = meaning.replace(FUNCTION, "").replace(FACTORY, "");
    if (!meaning.startsWith(FUNCTION) || !isBuiltIn(name)) {
      return null;
    }
    return meaning.endsWith(FACTORY) ? context.use(name + FACTORY) : context.use(name);
  }

  /** The text for a style that a form is given: its function, where the name stands for one. */
  public static String code(Expr style, RuleContext context) {
    return style instanceof StringLiteral name && isUsual(name.value(), context.app())
        ? context.use(name.value())
        : context.code(style);
  }

  private static boolean isUsual(String name, Application app) {
    return isBuiltIn(name) && !Syntax.isChanged(BY_NAME, app);
  }

  private static boolean isBuiltIn(String name) {
    Member member = Catalogue.listed(BY_NAME, name);
    return member != null && member.fate() == Fate.REWRITTEN;
  }
}
