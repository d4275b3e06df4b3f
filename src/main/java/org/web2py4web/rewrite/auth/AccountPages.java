package org.web2py4web.rewrite.auth;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** {@code auth()} and the calls of single login pages, such as {@code auth.register()}. */
public final class AccountPages implements CodeRule<Call> {
  private static final Pattern GROUPS_LINK =
      Pattern.compile("user/groups\\b|args *= *\\[?['\"]groups['\"]");
  private static final Set<String> FORM_PAGES =
      Set.of(
          "login",
          "register",
          "profile",
          "change_password",
          "request_reset_password",
          "retrieve_password",
          "reset_password",
          "retrieve_username");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    String meaning = context.meaning(call.function());
    if (meaning.equals("auth") && call.arguments().isEmpty()) {
      String start = context.use("account_page") + "(" + context.code(call.function());
      return start + rarePages(context) + ")";
    }
    if (!meaning.startsWith("auth.")) {
      return null;
    }
    String page = meaning.substring("auth.".length());
    Map<String, Expr> options =
        switch (page) {
          case "logout" -> Arguments.bind(call, "next", "onlogout", "log");
          case "verify_email" -> Arguments.bind(call, "next", "onaccept", "log");
          case "groups", "not_authorized" -> Arguments.bind(call);
          default ->
              FORM_PAGES.contains(page)
                  ? Arguments.bind(call, "next", "onvalidation", "onaccept", "log")
                  : null;
        };
    if (options == null) {
      return null;
    }
    String function = page.replace("retrieve_password", "request_reset_password") + "_page";
    String start = context.use(function) + "(" + Arguments.receiver(call, context);
    return start + Arguments.keywords(options, context) + ")";
  }

  /** The pages to which only some apps can lead a visitor. */
  private static String rarePages(RuleContext context) {
    Application app = context.app();
    List<String> pages = new ArrayList<>();
    if (isSwitchedOn(app, "registration_requires_verification")
        || mentions(app, Pattern.compile("registration_key *="))) {
      pages.add("verify_email");
    }
    if (hasUserNames(app)) {
      pages.add("retrieve_username");
    }
    if (mentions(app, GROUPS_LINK)) {
      pages.add("groups");
    }
    return pages.stream()
        .map(page -> ", " + page + "=" + context.use(page + "_page"))
        .collect(Collectors.joining());
  }

  private static boolean isSwitchedOn(Application app, String setting) {
    return app.assignments("auth.settings." + setting).stream()
        .anyMatch(assign -> !Arguments.isOff(assign.value()));
  }

  private static boolean hasUserNames(Application app) {
    for (Call call : app.calls("auth.define_tables")) {
      Expr username =
          call.positional().isEmpty() ? call.keyword("username") : call.positional().get(0);
      if (!Arguments.isOff(username)) {
        return true;
      }
    }
    return isSwitchedOn(app, "use_username")
        || mentions(app, Pattern.compile("Field\\( *['\"]username['\"]"));
  }

  private static boolean mentions(Application app, Pattern pattern) {
    return app.files().stream().anyMatch(file -> pattern.matcher(file.source().text()).find());
  }
}
