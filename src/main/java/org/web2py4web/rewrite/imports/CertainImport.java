package org.web2py4web.rewrite.imports;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Try;

/** A {@code try} around imports from gluon, whose handlers never ran on web2py. */
public final class CertainImport implements CodeRule<Try> {
  @Override
  public Class<Try> nodeType() {
    return Try.class;
  }

  @Override
  public @Nullable String rewrite(Try attempt, RuleContext context) {
    CodeFile file = context.file();
    if (file.isDead(attempt.body())
        || attempt.handlers().isEmpty()
        || !attempt.handlers().stream().allMatch(file::isDead)) {
      return null;
    }
    attempt.body().statements().forEach(context::code);
    return "";
  }
}
