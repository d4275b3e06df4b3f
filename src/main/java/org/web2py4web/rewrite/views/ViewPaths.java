package org.web2py4web.rewrite.views;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.OutsideViews;
import org.web2py4web.syntax.ast.Conditional;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.StringLiteral;

/** What the target of {@code extend} or {@code include} names, before and after converting. */
final class ViewPaths {
  static final String FOLDER = "views/";

  private ViewPaths() {}

  /** The name that a target spells out: empty for none, null if only a request can tell. */
  static @Nullable String fixedName(Expr target) {
    if (target instanceof Paren paren) {
      return fixedName(paren.inner());
    }
    if (target instanceof StringLiteral literal && !literal.isFormatted()) {
      return literal.value();
    }
    return target instanceof Constant && target.text().matches("None|False") ? "" : null;
  }

  /** The outcomes of a target that may be a conditional expression. */
  static List<Expr> outcomes(Expr target) {
    if (target instanceof Paren paren) {
      return outcomes(paren.inner());
    }
    if (target instanceof Conditional choice) {
      return Stream.concat(outcomes(choice.body()).stream(), outcomes(choice.orElse()).stream())
          .toList();
    }
    return List.of(target);
  }

  /** The path inside the app of a named view; it begins with two dots if it leaves the app. */
  static String resolve(String name) {
    Deque<String> parts = new ArrayDeque<>(List.of(name.startsWith("/") ? ".." : "views"));
    for (String part : name.split("[/\\\\]", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.addLast(part);
      }
    }
    return String.join("/", parts);
  }

  static boolean isGeneric(String path) {
    return path.startsWith(FOLDER + "generic.");
  }

  /** The name of a view in the new app's templates folder. */
  static String templateName(String path) {
    return path.startsWith(FOLDER)
        ? (isGeneric(path) ? "_" : "") + path.substring(FOLDER.length())
        : OutsideViews.FOLDER + path;
  }
}
