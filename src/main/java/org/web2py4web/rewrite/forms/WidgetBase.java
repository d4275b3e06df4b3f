package org.web2py4web.rewrite.forms;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.ClassDef;

/** One of web2py's widget classes as the base of the app's own. */
public final class WidgetBase implements CodeRule<Argument> {
  @Override
  public Class<Argument> nodeType() {
    return Argument.class;
  }

  @Override
  public @Nullable String rewrite(Argument base, RuleContext context) {
    String widget =
        base.parent() instanceof ClassDef
            ? Widgets.functionFor(context.meaning(base.value()))
            : null;
    return widget == null ? null : context.use("widget_class") + "(" + context.use(widget) + ")";
  }
}
