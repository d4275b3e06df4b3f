package org.web2py4web.rewrite.requests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Arguments;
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
    if (!context.meaning(call.function()).equals("HTTP")) {
      return null;
    }
    Arguments given = Arguments.of(call, "HTTP");
    boolean hidesBody = given.value("body") == null && given.mayGive("body");
    if (given.value("cookies") != null
        || (hidesBody && given.value("status") == null)
        || call.arguments().stream().anyMatch(argument -> argument.stars() == 1)) {
      return context.splice(
          call, Map.of(call.function(), WholeObject.adapt(call, "HTTP", context)));
    }
    List<String> arguments = new ArrayList<>();
    StringJoiner headers = new StringJoiner(", ", "headers={", "}");
    for (Argument argument : call.arguments()) {
      String name = given.nameOf(argument);
      if (name.equals("status") || name.equals("body")) {
        arguments.add(context.code(argument));
      } else if (name.isEmpty()) {
        headers.add(context.code(argument));
      } else {
        headers.add(PythonText.quote(name) + ": " + context.code(argument.value()));
      }
    }
    if (arguments.size() == call.arguments().size()) {
      return null;
    }
    arguments.add(headers.toString());
    return context.use("HTTP") + "(" + String.join(", ", arguments) + ")";
  }
}
