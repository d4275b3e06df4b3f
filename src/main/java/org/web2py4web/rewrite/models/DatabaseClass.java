package org.web2py4web.rewrite.models;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Name;

/** {@code DAL} as a class: a base class of the app's own, or a type that it tests for. */
public final class DatabaseClass implements CodeRule<Name> {
  @Override
  public Class<Name> nodeType() {
    return Name.class;
  }

  @Override
  public @Nullable String rewrite(Name name, RuleContext context) {
    if (!context.meaning(name).equals("DAL") || name.isTarget()) {
      return null;
    }
    boolean isBase =
        name.parent() instanceof Argument argument && argument.parent() instanceof ClassDef;
    boolean callsBase =
        name.parent() instanceof Attribute method && method.name().equals("__init__");
    return isBase || callsBase ? context.use("RequestDAL") : null;
  }
}
