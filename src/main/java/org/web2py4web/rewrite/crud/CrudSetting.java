package org.web2py4web.rewrite.crud;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.forms.FormStyles;
import org.web2py4web.rewrite.grids.Calls;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;

/** Converts {@code crud.settings.*} and {@code crud.messages.*}, read or assigned. */
public final class CrudSetting implements CodeRule<Node> {
  private static final String SETTINGS = "crud.settings.";
  private static final String MESSAGES = "crud.messages.";
  private static final Set<String> PLAIN =
      Set.of(
          "create_next",
          "update_next",
          "delete_next",
          "controller",
          "download_url",
          "create_onvalidation",
          "update_onvalidation",
          "delete_onvalidation",
          "create_onaccept",
          "update_onaccept",
          "delete_onaccept",
          "update_ondelete",
          "update_deletable",
          "showid",
          "keepvalues",
          "label_separator",
          "hideerror",
          "detect_record_change");
  private static final Set<String> TEXTS =
      Set.of("submit_button", "delete_label", "record_created", "record_updated", "record_deleted");
  private static final List<String> CAPTCHAS =
      List.of("captcha", "create_captcha", "update_captcha");

  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof Assign assign && assign.targets().size() == 1) {
      String target = context.meaning(assign.targets().get(0));
      return target.startsWith("crud.") ? assignment(target, assign, context) : null;
    }
    if (!(node instanceof Attribute attribute)) {
      return null;
    }
    String meaning = context.meaning(attribute);
    if (meaning.equals(SETTINGS + attribute.name()) && PLAIN.contains(attribute.name())) {
      return context.use("crud_settings") + "." + attribute.name();
    }
    if (meaning.equals(MESSAGES + attribute.name()) && TEXTS.contains(attribute.name())) {
      return context.use("crud_messages") + "." + attribute.name();
    }
    boolean isCallbackList =
        meaning.startsWith(SETTINGS) && meaning.matches("crud\\.settings\\.\\w+_on[a-z]+\\..+");
    return isCallbackList ? context.splice(attribute, Map.of()) : null;
  }

  static boolean asksForCaptcha(Application app) {
    return CAPTCHAS.stream().anyMatch(name -> isEverSet(SETTINGS + name, app));
  }

  private static boolean isEverSet(String setting, Application app) {
    return app.assignments(setting).stream().anyMatch(assign -> !Calls.isOff(assign.value()));
  }

  private static @Nullable String assignment(String target, Assign assign, RuleContext context) {
    if (target.matches("crud\\.messages\\.\\w+_log")) {
      if (isEverSet(SETTINGS + "logger", context.app())) {
        context.report("crud-option", assign, "Events are logged with the usual text.");
      }
      return "";
    }
    return switch (target.replace(SETTINGS, "")) {
      case "auth" -> hook(target, "guard", "permission_guard", assign.value(), context);
      case "logger" -> hook(target, "log", "event_logger", assign.value(), context);
      case "formstyle" ->
          context.use("crud_settings") + ".formstyle = " + FormStyles.code(assign.value(), context);
      case "captcha", "create_captcha", "update_captcha", "hmac_key", "lock_keys" -> "";
      default -> null;
    };
  }

  private static String hook(
      String setting, String name, String function, Expr auth, RuleContext context) {
    if (!isEverSet(setting, context.app())) {
      return "";
    }
    String value =
        Calls.isOff(auth) ? "None" : context.use(function) + "(" + context.code(auth) + ")";
    return context.use("crud_settings") + "." + name + " = " + value;
  }
}
