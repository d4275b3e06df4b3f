package org.web2py4web.rewrite.models;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Unit;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** {@code DAL(...)}: the same address and folder, and no migration of a server's data unasked. */
public final class DatabaseCall implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    String called = context.meaning(call.function());
    if (!called.equals("DAL") && !called.equals("SQLDB")) {
      return null;
    }
    Application app = context.app();
    Expr address = call.positional().isEmpty() ? call.keyword("uri") : call.positional().get(0);
    Object uri = address == null ? "sqlite:" : app.constant(address);
    boolean noDatabase = address != null && address.text().equals("None");
    boolean server = uri instanceof String text && !text.matches("(sqlite|spatialite)\\b.*");
    boolean perRequest =
        !app.runsOnce(call)
            && (!app.split().isCalledAtStartUp(call) || app.reach().runsInRequests(Unit.of(call)));
    List<String> arguments = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      if (!(server && "migrate_enabled".equals(argument.keyword()))) {
        arguments.add(context.code(argument));
      }
    }
    if (call.keyword("folder") == null
        && call.positional().size() < 3
        && !noDatabase
        && !perRequest) {
      arguments.add("folder=" + context.use("settings") + ".DB_FOLDER");
    }
    if (server) {
      arguments.add("migrate_enabled=False");
      noteServer(String.valueOf(uri), call, context);
    } else if (uri == null && address != null && !noDatabase) {
      Drivers.mentionedIn(app).forEach(context::require);
      arguments.removeIf(argument -> argument.startsWith("migrate_enabled"));
      Expr wanted = call.keyword("migrate_enabled");
      arguments.add(
          "migrate_enabled="
              + (wanted == null ? "" : context.operand(wanted) + " and ")
              + "str("
              + context.code(address)
              + ").startswith(\"sqlite\")");
    }
    String function = context.use(perRequest ? "RequestDAL" : "DAL");
    String line = String.join(", ", arguments);
    return function
        + (line.length() < 80
            ? "(" + line + ")"
            : arguments.stream()
                .collect(
                    Collectors.joining(
                        ",\n" + margin(call) + PythonText.INDENT,
                        "(\n" + margin(call) + PythonText.INDENT,
                        ",\n" + margin(call) + ")")));
  }

  private static String margin(Call call) {
    return PythonText.indentationAt(call.file().text(), call.start());
  }

  private static void noteServer(String uri, Call call, RuleContext context) {
    String kind = uri.replaceFirst("(?s)[^a-z].*", "");
    Drivers.of(kind).forEach(context::require);
    context.report(
        "server-database",
        call,
        "Migrations are off for this " + kind + " database; its tables need no change");
  }
}
