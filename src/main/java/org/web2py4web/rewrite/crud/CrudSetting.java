package org.web2py4web.rewrite.crud;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.forms.Syntax;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Node;

/** Converts {@code crud.settings} and {@code crud.messages}. */
public final class CrudSetting implements CodeRule<Node> {
  static final Map<String, String> VALUES =
      Map.of(
          "crud.settings", "crud_settings",
          "crud.messages", "crud_messages",
          "crud.archive", "archive");
  private static final List<String> CAPTCHAS =
      List.of(
          "crud.settings.captcha", "crud.settings.create_captcha", "crud.settings.update_captcha");

  /** Scaffolds set these to None, which they are anyway. */
  private static final List<String> OFF_BY_DEFAULT =
      List.of("crud.settings.auth", "crud.settings.logger");

  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof Assign assign && assign.targets().size() == 1) {
      return assignment(assign, context);
    } else if (!(node instanceof Attribute member)
        || !context.meaning(member.value()).equals("crud")) {
      return null;
    }
    String name = VALUES.get(context.meaning(node));
    return name == null || CrudObject.isNeeded(context.app()) ? null : context.use(name);
  }

  static boolean asksForCaptcha(Application app) {
    return CAPTCHAS.stream().anyMatch(setting -> isEverSet(setting, app));
  }

  private static boolean isEverSet(String setting, Application app) {
    return app.assignments(setting).stream().anyMatch(assign -> !Syntax.isOff(assign.value()));
  }

  private static @Nullable String assignment(Assign assign, RuleContext context) {
    String target = context.meaning(assign.targets().get(0));
    if (CAPTCHAS.contains(target) && !Syntax.isOff(assign.value())) {
      // It closes the forms at run time too, wherever they are made.
      return context.splice(assign, Map.of(assign.value(), "True"));
    }
    boolean isIdle =
        OFF_BY_DEFAULT.contains(target)
            && !isEverSet(target, context.app())
            && !CrudObject.isNeeded(context.app());
    return isIdle ? "" : null;
  }
}
