package org.web2py4web.rewrite.requests;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PageSlots;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;

/** The values that web2py's response carried for the layout, which the page fixture now holds. */
public final class ResponseAttribute implements CodeRule<Attribute> {
  /** The members that are more than a value; each needs a rule of its own. */
  private static final Pattern BEHAVIOUR =
      Pattern.compile(
          "body|cookies|delimiters|download|flash|headers|include_\\w+|json|models_to_run|postprocessing|render|session_\\w+"
              + "|status|stream|toolbar|write|xmlrpc|custom_\\w+|get|keys|items|values|update|_(vars|caller|view_environment|custom_\\w+)");

  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute node, RuleContext context) {
    if (!context.meaning(node.value()).equals("response")
        || BEHAVIOUR.matcher(node.name()).matches()) {
      return null;
    }
    if (node.name().equals("view") && !node.isTarget()) {
      return context.use("current_view") + "()";
    }
    return context.use("page") + "." + PageSlots.ofResponse(node.name());
  }
}
