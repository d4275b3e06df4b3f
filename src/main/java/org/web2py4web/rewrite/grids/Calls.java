package org.web2py4web.rewrite.grids;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.StringLiteral;

/** Rewrites a call argument by argument, keeping its line breaks and comments. */
public final class Calls {
  private Calls() {}

  /**
   * The call of {@code function} with the arguments that {@code convert} gives.
   *
   * @param parameters the old names of the positional arguments
   * @param convert gets the old name (empty if it has none) and gives null to leave one out
   */
  public static String rewrite(
      Call call,
      String function,
      List<String> parameters,
      BiFunction<String, Argument, @Nullable String> convert) {
    String source = call.file().text();
    StringBuilder text = new StringBuilder();
    int previousEnd = call.function().end();
    for (int place = 0; place < call.arguments().size(); place++) {
      Argument argument = call.arguments().get(place);
      String converted = convert.apply(nameOf(argument, place, parameters), argument);
      if (converted != null) {
        boolean opens = text.isEmpty();
        text.append(
            opens
                ? source.substring(call.function().end(), call.arguments().get(0).start())
                : source.substring(previousEnd, argument.start()));
        text.append(converted);
      }
      previousEnd = argument.end();
    }
    if (text.isEmpty()) {
      return function + "()";
    }
    return function + aligned(text + source.substring(previousEnd, call.end()), call, function);
  }

  /** Lines that stood under the opening bracket follow it to its new place. */
  private static String aligned(String arguments, Call call, String function) {
    int bracket = call.function().end();
    int column = bracket - call.file().text().lastIndexOf('\n', bracket);
    int moved = column + function.length() - call.function().text().length();
    boolean spansLines =
        call.findAll(StringLiteral.class).stream().anyMatch(text -> text.text().contains("\n"));
    return spansLines || moved < 0
        ? arguments
        : arguments.replace("\n" + " ".repeat(column), "\n" + " ".repeat(moved));
  }

  /** An argument with a new value and name. One without a keyword gets one unless it may stay. */
  public static String argument(
      Argument old, String name, String value, boolean mayStayPositional) {
    String keyword = old.keyword();
    if (keyword == null) {
      return mayStayPositional ? value : name + "=" + value;
    }
    String source = old.file().text();
    return name + source.substring(old.start() + keyword.length(), old.value().start()) + value;
  }

  public static boolean isOff(Expr value) {
    return value instanceof Constant && !value.text().equals("True");
  }

  private static String nameOf(Argument argument, int place, List<String> parameters) {
    String keyword = argument.keyword();
    if (keyword != null) {
      return keyword;
    }
    return argument.stars() == 0 && place < parameters.size() ? parameters.get(place) : "";
  }
}
