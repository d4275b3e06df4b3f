package org.web2py4web.rewrite.forms;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;

/** Keeps the attributes that Form has, renames a few, and reports the others. */
public final class FormAttribute implements CodeRule<Attribute> {
  private static final Set<String> KEPT =
      Set.of(
          "vars",
          "errors",
          "accepted",
          "deleted",
          "record",
          "record_id",
          "record_changed",
          "table",
          "readonly",
          "custom",
          "formkey",
          "process",
          "add_button",
          "hidden_fields",
          "xml",
          "element",
          "elements",
          "append",
          "insert",
          "add_class",
          "remove_class",
          "update",
          "get",
          "flatten",
          "parent",
          "components",
          "attributes");
  private static final Map<String, String> RENAMED =
      Map.of(
          "formname", "form_name",
          "request_vars", "post_vars");

  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute attribute, RuleContext context) {
    if (!context.meaning(attribute.value()).equals("form")) {
      return null;
    }
    String name = attribute.name();
    if (RENAMED.containsKey(name)) {
      return context.operand(attribute.value()) + "." + RENAMED.get(name);
    } else if (name.equals("fields") && !attribute.isTarget()) {
      return "[field.name for field in " + context.operand(attribute.value()) + ".shown]";
    } else if (KEPT.contains(name)
        || attribute.isTarget()
        || !context.app().assignments("form." + name).isEmpty()) {
      return context.splice(attribute, Map.of());
    }
    return context.notPorted(
        "form-not-converted", attribute, "Form has no attribute '" + name + "'.");
  }
}
