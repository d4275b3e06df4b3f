package org.web2py4web.rewrite.models;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Annotations;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Expr;

/**
 * An annotation that names a part of web2py. As text it tells a reader the same, and never runs.
 */
public final class AnnotationText implements CodeRule<Expr> {
  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    return context.file().isDead(node) && Annotations.isAnnotation(node)
        ? PythonText.quote(node.text())
        : null;
  }
}
