package org.web2py4web.rewrite.requests;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;

/** {@code HTTP(...)}, whose keywords were headers. */
public final class HttpCall implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("HTTP")
        || call.arguments().stream().noneMatch(HttpCall::isHeader)) {
      return null;
    }
    List<String> arguments = new ArrayList<>();
    StringJoiner headers = new StringJoiner(", ", "headers={", "}");
    for (Argument argument : call.arguments()) {
      String keyword = argument.keyword();
      if (!isHeader(argument)) {
        arguments.add(context.code(argument));
      } else if (keyword == null) {
        headers.add(context.code(argument));
      } else if (keyword.equals("cookies")) {
        context.report("unknown-api", argument, "py4web's HTTP takes no cookies");
      } else {
        headers.add(PythonText.quote(keyword) + ": " + context.code(argument.value()));
      }
    }
    arguments.add(headers.toString());
    return context.use("HTTP") + "(" + String.join(", ", arguments) + ")";
  }

  private static boolean isHeader(Argument argument) {
    String keyword = argument.keyword();
    return argument.stars() == 2 || (keyword != null && !keyword.matches("status|body"));
  }
}
