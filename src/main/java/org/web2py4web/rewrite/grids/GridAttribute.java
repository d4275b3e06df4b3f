package org.web2py4web.rewrite.grids;

import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;

/** Reports an attribute that the app reads from a grid, if the new grid has none of that name. */
public final class GridAttribute implements CodeRule<Attribute> {
  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute attribute, RuleContext context) {
    String name = attribute.name();
    if (context.meaning(attribute.value()).equals("grid")
        && Catalogue.listed("grid", name) == null
        && !attribute.isTarget()
        && context.app().assignments("grid." + name).isEmpty()) {
      context.report("grid-attribute", attribute, "The grid has no attribute '" + name + "'.");
    }
    return null;
  }
}
