package org.web2py4web.rewrite.views;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.addresses.UrlCall;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.ViewOutput;

/** An address that a view prints inside a script, which does not unescape its ampersands. */
public final class ScriptAddress implements CodeRule<Argument> {
  @Override
  public Class<Argument> nodeType() {
    return Argument.class;
  }

  @Override
  public @Nullable String rewrite(Argument printed, RuleContext context) {
    if (!(printed.parent() instanceof ViewOutput output) || output.arguments().size() != 1) {
      return null;
    }
    List<Expr> values =
        printed.value() instanceof Name name
            ? context.app().values(name)
            : List.of(printed.value());
    if (values.isEmpty()
        || !values.stream().allMatch(value -> isSafeAddressWithQuery(value, context))
        || !isInScript(output)) {
      return null;
    }
    // Every template knows XML.
    return "XML(" + context.code(printed.value()) + ")";
  }

  /** Segments and values are percent-encoded; the other parts must be the author's own text. */
  private static boolean isSafeAddressWithQuery(Expr value, RuleContext context) {
    if (!(value instanceof Call call) || !context.meaning(call.function()).equals("URL")) {
      return false;
    }
    UrlCall url = UrlCall.of(call);
    return url.vars() != null
        && !call.hasStars()
        && Stream.of(
                url.application(),
                url.controller(),
                url.function(),
                call.keyword("extension"),
                call.keyword("host"),
                call.keyword("scheme"))
            .allMatch(
                part ->
                    part == null || (part instanceof StringLiteral text && !text.isFormatted()));
  }

  private static boolean isInScript(ViewOutput output) {
    String before = output.file().text().substring(0, output.start()).toLowerCase(Locale.ROOT);
    return before.lastIndexOf("<script") > before.lastIndexOf("</script");
  }
}
