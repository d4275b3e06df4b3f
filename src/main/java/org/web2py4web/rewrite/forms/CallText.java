package org.web2py4web.rewrite.forms;

import java.util.List;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Node;

/** Writes a new call, with the line breaks and comments of the arguments that it comes from. */
public final class CallText {
  private final StringBuilder text = new StringBuilder();

  /** Adds an argument that the original did not have. */
  public void add(String argument) {
    text.append(text.isEmpty() ? "" : ", ").append(argument);
  }

  /** Adds an argument, keeping the line break and comment that stood before its origin. */
  public void add(Argument origin, String argument) {
    if (!text.isEmpty() && origin.parent() instanceof Call call) {
      int place = call.arguments().indexOf(origin);
      if (place > 0) {
        text.append(between(call, call.arguments().get(place - 1).end(), origin.start()));
        text.append(argument);
        return;
      }
    }
    add(argument);
  }

  /** Adds an argument by keyword, with the space that its origin has around the sign. */
  public void addNamed(Argument origin, String name, String value) {
    String keyword = origin.keyword();
    int valueStart = origin.value().start();
    String sign =
        keyword == null ? "=" : between(origin, origin.start() + keyword.length(), valueStart);
    add(origin, name + sign + value);
  }

  /** Adds an argument by place if its origin was given so, and else by keyword. */
  public void addLikeOrigin(Argument origin, String name, String value) {
    if (origin.keyword() == null) {
      add(origin, value);
    } else {
      addNamed(origin, name, value);
    }
  }

  /** The call of {@code function}, with the space that the original has inside its brackets. */
  public String callLike(Call original, String function) {
    List<Argument> arguments = original.arguments();
    if (arguments.isEmpty() || text.isEmpty()) {
      return function + "(" + text + ")";
    }
    String opening = between(original, original.function().end(), arguments.get(0).start());
    String closing = between(original, arguments.get(arguments.size() - 1).end(), original.end());
    return function + aligned(opening + text + closing, original, function);
  }

  /** Lines that stood under the opening bracket follow it to its new place. */
  private static String aligned(String arguments, Call call, String function) {
    int bracket = call.function().end();
    int column = bracket - call.file().text().lastIndexOf('\n', bracket);
    int moved = column + function.length() - call.function().text().length();
    boolean holdsLongText = arguments.contains("'''") || arguments.contains("\"\"\"");
    return holdsLongText || arguments.contains("\\\n") || moved < 0
        ? arguments
        : arguments.replace("\n" + " ".repeat(column), "\n" + " ".repeat(moved));
  }

  private static String between(Node node, int start, int end) {
    return node.file().text().substring(start, end);
  }
}
