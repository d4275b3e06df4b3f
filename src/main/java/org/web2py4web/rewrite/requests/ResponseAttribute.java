package org.web2py4web.rewrite.requests;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PageSlots;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;

/** The values that web2py's response carried for the layout, which the page fixture now holds. */
public final class ResponseAttribute implements CodeRule<Attribute> {
  /** Of the members that the catalogue lists, these are plain values, as the app's own are. */
  private static final Set<String> VALUES =
      Set.of(
          "files", "form_label_separator", "formstyle", "generic_patterns", "menu", "meta", "view");

  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute node, RuleContext context) {
    String name = node.name();
    if (!context.meaning(node.value()).equals("response")
        || (Catalogue.listed("response", name) != null && !VALUES.contains(name))) {
      return null;
    }
    if (name.equals("view") && !node.isTarget()) {
      return context.use("current_view") + "()";
    }
    return context.use("page") + "." + PageSlots.ofResponse(name);
  }
}
