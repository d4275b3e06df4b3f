package org.web2py4web.rewrite.requests;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.TupleExpr;

/** Paths that the code builds from {@code request.folder} or from a module's own place. */
public final class AppPaths {
  private static final Pattern LEADING_FIELD = Pattern.compile("^(%s|\\{[^{}]*\\})");
  private static final int DEEPEST = 12;

  private final Application app;

  public AppPaths(Application app) {
    this.app = app;
  }

  /** Whether the text is the part of a path that names this folder at the top of the app. */
  public boolean enters(StringLiteral text, String folder) {
    if (!text.value().contains(folder)) {
      return false;
    }
    Matcher entry =
        Pattern.compile("(?s)/?((?:\\.\\./)*" + folder + ")(/.*)?")
            .matcher(LEADING_FIELD.matcher(text.value()).replaceFirst(""));
    Expr base = entry.matches() ? baseOf(text) : null;
    return base != null && folder.equals(resolve(placeOf(base, 0), entry.group(1)));
  }

  /** Whether the text is joined to a path that has already gone into a folder of the app. */
  public boolean liesDeeper(StringLiteral text) {
    return text.parent() instanceof Argument argument
        && argument.parent() instanceof Call call
        && isJoin(call)
        && call.positional().indexOf(text) > 1
        && call.positional().get(1) instanceof StringLiteral top
        && top.value().matches("\\w+")
        && "".equals(placeOf(call.positional().get(0), 0));
  }

  /** The path to which a text is appended. */
  private @Nullable Expr baseOf(StringLiteral text) {
    if (LEADING_FIELD.matcher(text.value()).find()) {
      if (text.isFormatted()) {
        return text.children().isEmpty() ? null : (Expr) text.children().get(0);
      } else if (text.parent() instanceof BinaryOp format && format.operator().equals("%")) {
        return format.right() instanceof TupleExpr values && !values.elements().isEmpty()
            ? values.elements().get(0)
            : format.right();
      }
      return null;
    }
    Expr part =
        text.parent() instanceof BinaryOp format && format.operator().equals("%") ? format : text;
    if (part.parent() instanceof BinaryOp sum && sum.operator().equals("+")) {
      if (sum.right() == part) {
        return sum.left();
      }
      part = sum;
    }
    return part.parent() instanceof Argument argument
            && argument.parent() instanceof Call call
            && isJoin(call)
            && call.positional().indexOf(part) == 1
        ? call.positional().get(0)
        : null;
  }

  private boolean isJoin(Call call) {
    return app.meaning(call.function()).equals("os.path.join");
  }

  /** The place inside the app that an expression certainly names; empty for the app's folder. */
  @Nullable String placeOf(Expr path, int depth) {
    if (app.meaning(path).equals("request.folder")) {
      return "";
    } else if (depth > DEEPEST) {
      return null;
    } else if (path instanceof Name name && name.id().equals("__file__")) {
      CodeFile file = CodeFile.of(name);
      return file.kind() == CodeFile.Kind.MODULE ? file.path() : null;
    } else if (path instanceof Name name) {
      Variable variable = Variable.of(name);
      Expr value = variable == null ? null : variable.onlyValue();
      return value == null ? null : placeOf(value, depth + 1);
    } else if (path instanceof Call call && !call.positional().isEmpty()) {
      return resultOf(call, placeOf(call.positional().get(0), depth + 1));
    }
    return null;
  }

  private @Nullable String resultOf(Call call, @Nullable String first) {
    String function = app.meaning(call.function());
    if (isJoin(call)) {
      String place = first;
      for (Expr part : call.positional().subList(1, call.positional().size())) {
        place = app.constant(part) instanceof String text ? resolve(place, text) : null;
      }
      return place;
    } else if (function.equals("os.path.dirname")) {
      // request.folder ends with a slash, which is all that dirname takes from it.
      return "".equals(first) ? null : resolve(first, "..");
    }
    return function.matches("os\\.path\\.(abs|real|norm)path") ? first : null;
  }

  private static @Nullable String resolve(@Nullable String base, String more) {
    if (base == null) {
      return null;
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : List.of((base + "/" + more).split("/", -1))) {
      if (part.equals("..") && parts.pollLast() == null) {
        return null;
      } else if (!part.matches("\\.{0,2}")) {
        parts.addLast(part);
      }
    }
    return String.join("/", parts);
  }
}
