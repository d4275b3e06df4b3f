package org.web2py4web.rewrite.secrets;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Secrets;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.StringLiteral;

/** Moves a password, key or token from the code to the git-ignored settings. */
public final class SecretLiteral implements CodeRule<StringLiteral> {
  @Override
  public Class<StringLiteral> nodeType() {
    return StringLiteral.class;
  }

  @Override
  public @Nullable String rewrite(StringLiteral literal, RuleContext context) {
    boolean isDocstring = literal.parent() instanceof ExprStmt;
    if (isDocstring || context.file().kind() == CodeFile.Kind.VIEW) {
      return null;
    }
    String name = Secrets.of(context.app()).settingName(literal);
    return name == null ? null : context.setting(name, pythonValue(literal), true);
  }

  private static String pythonValue(StringLiteral literal) {
    if (!literal.isBytes()) {
      return PythonText.quote(literal.value());
    }
    return literal.text().contains("\n") ? "(" + literal.text() + ")" : literal.text();
  }
}
