package org.web2py4web.rewrite.views;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;

/** In a view, the dict that the action returned. */
public final class ViewValues implements CodeRule<Attribute> {
  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute node, RuleContext context) {
    boolean isInView = context.file().kind() == CodeFile.Kind.VIEW;
    return isInView && context.meaning(node).equals("response._vars") ? "__vars__" : null;
  }
}
