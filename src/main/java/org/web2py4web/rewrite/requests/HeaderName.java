package org.web2py4web.rewrite.requests;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;

/** Spells a response header as py4web does, where another spelling would send it twice. */
public final class HeaderName implements CodeRule<StringLiteral> {
  @Override
  public Class<StringLiteral> nodeType() {
    return StringLiteral.class;
  }

  @Override
  public @Nullable String rewrite(StringLiteral name, RuleContext context) {
    boolean isHeader =
        name.parent() instanceof Subscript item
            && context.meaning(item.value()).equals("response.headers");
    return isHeader
            && name.value().equalsIgnoreCase("Content-Type")
            && !name.value().equals("Content-Type")
        ? "\"Content-Type\""
        : null;
  }
}
