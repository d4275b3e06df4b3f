package org.web2py4web.rewrite.requests;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.OutsideViews;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;

/** {@code response.render} of a text, or of an open file that has not become a template. */
public final class RenderedText implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    boolean isFile =
        viewsOf(call, context).stream().anyMatch(value -> isUnconverted(value, context));
    return isFile
        ? context.notPorted("render-file", call, "The template comes from an open file or a text")
        : null;
  }

  /** What the call renders, or the call itself where it gives {@code response.view}. */
  private static List<Expr> viewsOf(Call call, RuleContext context) {
    if (context.meaning(call.function()).equals("response.render")
        && !call.positional().isEmpty()) {
      Expr view = call.positional().get(0);
      return view instanceof Name name ? context.app().values(name) : List.of(view);
    }
    Expr target = Assignments.targetOf(call);
    return target != null && context.meaning(target).equals("response.view")
        ? List.of(call)
        : List.of();
  }

  private static boolean isUnconverted(Expr value, RuleContext context) {
    String maker = value instanceof Call call ? context.meaning(call.function()) : "";
    return maker.matches("(.*\\.)?(StringIO|BytesIO)")
        || (maker.matches("(.*\\.)?(open|file)")
            && !OutsideViews.isNamedIn(OutsideViews.codeAround(value), context.app()));
  }
}
