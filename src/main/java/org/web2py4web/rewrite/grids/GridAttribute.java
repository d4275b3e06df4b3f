package org.web2py4web.rewrite.grids;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;

/** Reports an attribute that the app reads from a grid, if the new grid has none of that name. */
public final class GridAttribute implements CodeRule<Attribute> {
  private static final Set<String> KNOWN =
      Set.of(
          "create_form",
          "update_form",
          "view_form",
          "search_form",
          "rows",
          "dbset",
          "xml",
          "element",
          "elements",
          "components",
          "attributes",
          "insert",
          "append",
          "add_class",
          "remove_class",
          "flatten",
          "update",
          "get",
          "parent",
          "sibling",
          "siblings");

  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute attribute, RuleContext context) {
    String name = attribute.name();
    if (!KNOWN.contains(name)
        && !attribute.isTarget()
        && context.meaning(attribute.value()).equals("grid")
        && context.app().assignments("grid." + name).isEmpty()) {
      context.report("grid-attribute", attribute, "The grid has no attribute '" + name + "'.");
    }
    return null;
  }
}
