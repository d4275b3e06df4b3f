package org.web2py4web.rewrite.forms;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Subscript;

/** Replaces web2py's widget classes with the functions that draw the same inputs. */
public final class Widgets implements CodeRule<Attribute> {
  private static final Set<String> KINDS =
      Set.of(
          "string",
          "text",
          "json",
          "password",
          "integer",
          "double",
          "decimal",
          "time",
          "date",
          "datetime",
          "upload",
          "boolean",
          "options",
          "multiple",
          "radio",
          "checkboxes",
          "list");
  private static final Pattern CLASS =
      Pattern.compile("SQLFORM\\.widgets\\.(\\w+)|gluon\\.sqlhtml\\.(\\w+?)(?:Options)?Widget");

  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute attribute, RuleContext context) {
    if (attribute.isTarget()) {
      return null;
    } else if (attribute.name().equals("widget")
        && attribute.value() instanceof Subscript choice
        && context.meaning(choice.value()).equals("SQLFORM.widgets")) {
      return context.use("widget_named") + "(" + context.code(choice.index()) + ")";
    } else if (!attribute.name().equals("widget") && !attribute.name().equals("_attributes")) {
      return null;
    }
    Matcher owner = CLASS.matcher(context.meaning(attribute.value()));
    if (!owner.matches()) {
      return null;
    } else if (attribute.name().equals("_attributes")) {
      return context.use("FormWidget") + "._attributes";
    }
    String function = functionFor(owner.group());
    return function == null ? null : context.use(function);
  }

  /** The support function that draws what one of web2py's widget classes did. */
  static @Nullable String functionFor(String meaning) {
    Matcher owner = CLASS.matcher(meaning);
    if (!owner.matches()) {
      return null;
    }
    String kind = owner.group(owner.group(1) == null ? 2 : 1).toLowerCase(Locale.ROOT);
    return KINDS.contains(kind) ? kind + "_widget" : null;
  }
}
