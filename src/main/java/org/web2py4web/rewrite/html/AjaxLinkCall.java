package org.web2py4web.rewrite.html;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;

/** Gives a link the support for Ajax only where its keywords may ask for it. */
public final class AjaxLinkCall implements CodeRule<Call> {
  private static final List<String> KEYWORDS =
      List.of("callback", "component", "cid", "delete", "target");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call node, RuleContext context) {
    if (!context.meaning(node.function()).equals("A")) {
      return null;
    }
    boolean mayUseAjax =
        KEYWORDS.stream().anyMatch(keyword -> node.keyword(keyword) != null)
            || node.arguments().stream().anyMatch(AjaxLinkCall::hidesKeywords);
    return mayUseAjax
        ? context.splice(node, Map.of(node.function(), context.use("AjaxLink")))
        : null;
  }

  /** A spelled-out {@code **{"_data-x": 1}} shows that it holds none of them. */
  private static boolean hidesKeywords(Argument argument) {
    String text = argument.value().text();
    return argument.stars() == 2
        && (!text.startsWith("{") || KEYWORDS.stream().anyMatch(word -> quotes(text, word)));
  }

  private static boolean quotes(String text, String word) {
    return text.contains("'" + word + "'") || text.contains('"' + word + '"');
  }
}
