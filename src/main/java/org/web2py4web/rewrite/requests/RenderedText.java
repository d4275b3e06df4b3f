package org.web2py4web.rewrite.requests;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;

/** {@code response.render} of an open file, whose text is in web2py's template language. */
public final class RenderedText implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("response.render")
        || call.positional().isEmpty()) {
      return null;
    }
    Expr view = call.positional().get(0);
    boolean isFile =
        view instanceof Name name
            ? context.app().values(name).stream().anyMatch(value -> opensFile(value, context))
            : opensFile(view, context);
    return isFile
        ? context.notPorted("render-file", call, "The template comes from an open file or a text")
        : null;
  }

  private static boolean opensFile(Expr value, RuleContext context) {
    return value instanceof Call call
        && context.meaning(call.function()).matches("(.*\\.)?(open|file|StringIO|BytesIO)");
  }
}
