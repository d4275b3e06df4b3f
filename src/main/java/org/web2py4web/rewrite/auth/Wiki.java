package org.web2py4web.rewrite.auth;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Return;

/**
 * {@code auth.wiki()}. The scaffold's own action is left out where nothing shows it to be in use.
 */
public final class Wiki implements CodeRule<Node> {
  /** A link to the action, other than the one on the scaffold's own front page. */
  private static final Pattern LINK =
      Pattern.compile("URL\\([^)]*['\"]wiki['\"/](?!.*Wiki Example)|/default/wiki\\b");

  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof Return answer && isStock(answer, context)) {
      context.dropped("the scaffold's unused wiki action, which now answers 404");
      return "raise " + context.use("HTTP") + "(404)";
    }
    if (node instanceof Call call && context.meaning(call.function()).equals("auth.wiki")) {
      return context.notPorted("auth-wiki", call, "auth.wiki() has no counterpart in py4web.");
    }
    return null;
  }

  /** Without a view of its own or a generic one, web2py answered 404 too. */
  private static boolean hasPage(Return answer, Application app) {
    Action action = app.actionOf(answer);
    return (action != null && !app.views(action).isEmpty())
        || (app.addresses().showsGenericViews() && app.source().has("views/generic.html"));
  }

  private static boolean isStock(Return answer, RuleContext context) {
    Application app = context.app();
    return answer.value() instanceof Call call
        && context.meaning(call.function()).equals("auth.wiki")
        && call.arguments().isEmpty()
        && answer.parent() instanceof Block body
        && body.parent() instanceof FunctionDef action
        && action.name().equals("wiki")
        && app.calls("auth.wiki").size() == 1
        && !hasPage(answer, app)
        && app.source().paths().stream().noneMatch(path -> path.endsWith("wiki_page.table"))
        && app.files().stream().noneMatch(file -> LINK.matcher(file.source().text()).find());
  }
}
