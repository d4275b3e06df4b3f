package org.web2py4web.rewrite.views;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.ViewOutput;

/** The calls by which a view prints: they become {@code =value} wherever a tag allows that. */
public final class ViewWrite implements CodeRule<Node> {
  private static final Pattern NEXT_STATEMENT = Pattern.compile("[ \\t]*;");

  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (context.file().kind() != CodeFile.Kind.VIEW) {
      return null;
    }
    if (node instanceof ViewOutput output) {
      List<Argument> arguments = output.arguments();
      return arguments.size() == 1 ? null : prefixed("=", written(arguments, context), "");
    }
    if (node instanceof ExprStmt statement
        && statement.value() instanceof Call call
        && isAloneOnItsLine(statement)) {
      return prefixed("=", printed(call, context), "");
    }
    return node instanceof Call call
        ? prefixed("__writer__.escape(", printed(call, context), ")")
        : null;
  }

  private static @Nullable String printed(Call call, RuleContext context) {
    return switch (context.meaning(call.function())) {
      case "response.write" -> call.hasStars() ? null : written(call.arguments(), context);
      case "response.include_meta" -> ofPage("meta_tags", "meta", call, context);
      case "response.include_files" -> ofPage("file_tags", "files", call, context);
      default -> null;
    };
  }

  private static String ofPage(String function, String attribute, Call call, RuleContext context) {
    List<String> arguments = new ArrayList<>(List.of(context.use("page") + "." + attribute));
    call.arguments().forEach(argument -> arguments.add(context.code(argument)));
    return context.use(function) + "(" + String.join(", ", arguments) + ")";
  }

  /** The second argument, by position or as {@code escape=}, says whether to escape the first. */
  private static @Nullable String written(List<Argument> arguments, RuleContext context) {
    if (arguments.isEmpty() || arguments.size() > 2) {
      return null;
    }
    boolean isFlagFirst = "escape".equals(arguments.get(0).keyword());
    Expr value = arguments.get(isFlagFirst ? arguments.size() - 1 : 0).value();
    Expr flag = arguments.size() == 1 ? null : arguments.get(isFlagFirst ? 0 : 1).value();
    if (flag == null || flag.text().equals("True")) {
      return context.code(value);
    }
    // Every template knows XML.
    String raw = "XML(" + context.code(value) + ")";
    return flag.text().equals("False")
        ? raw
        : context.operand(value) + " if " + context.operand(flag) + " else " + raw;
  }

  private static boolean isAloneOnItsLine(ExprStmt statement) {
    String text = statement.file().text();
    int before = statement.start() - 1;
    while (before >= 0 && (text.charAt(before) == ' ' || text.charAt(before) == '\t')) {
      before--;
    }
    return (before < 0 || ":;".indexOf(text.charAt(before)) < 0)
        && !NEXT_STATEMENT.matcher(text).region(statement.end(), text.length()).lookingAt();
  }

  private static @Nullable String prefixed(String before, @Nullable String value, String after) {
    return value == null ? null : before + value + after;
  }
}
