package org.web2py4web.rewrite.html;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.ViewOutput;

/** Takes a helper from yatl when each of its uses in the app prints the same there. */
public final class YatlHelper implements CodeRule<Name> {
  private static final Set<String> PLAIN =
      Set.of(
          "A", "BODY", "CAT", "DIV", "EM", "H1", "H2", "H3", "H4", "H5", "H6", "HEAD", "I", "IMG",
          "LABEL", "LI", "LINK", "META", "P", "PRE", "SPAN", "STRONG", "TD", "TH", "TITLE", "TT");

  /** What a list or table takes without wrapping it, which yatl never does. */
  private static final Map<String, Set<String>> CONTAINERS =
      Map.of(
          "UL", Set.of("LI"),
          "OL", Set.of("LI"),
          "TR", Set.of("TD", "TH"),
          "THEAD", Set.of("TR"),
          "TBODY", Set.of("TR"),
          "TABLE", Set.of("TR", "THEAD", "TBODY"));

  private static final Set<String> SELF_ESCAPING = Set.of("T", "XML", "B", "BR", "HR", "BUTTON");

  @Override
  public Class<Name> nodeType() {
    return Name.class;
  }

  @Override
  public @Nullable String rewrite(Name node, RuleContext context) {
    String helper = context.meaning(node);
    Application app = context.app();
    if (!(isTag(helper) || helper.equals("XML"))) {
      return null;
    }
    String name = "yatl." + helper;
    boolean isAlwaysSame =
        app.derived(name, () -> app.uses(helper).stream().allMatch(use -> isSameInYatl(use, app)));
    return isAlwaysSame ? context.use(name) : null;
  }

  private static boolean isSameInYatl(Expr use, Application app) {
    if (!(use instanceof Name
        && use.parent() instanceof Call call
        && call.function().equals(use))) {
      return false;
    }
    String helper = app.meaning(use);
    if (helper.equals("XML")) {
      return isSameMarkup(call, app);
    }
    return !call.hasStars()
        && !(helper.equals("A") && call.positional().isEmpty())
        && call.arguments().stream().allMatch(argument -> isSameArgument(helper, argument, app))
        && isOnlyPrinted(call, app);
  }

  private static boolean isSameMarkup(Call call, Application app) {
    return isOnlyPrinted(call, app)
        && call.arguments().size() == 1
        && !call.positional().isEmpty()
        && isText(call.positional().get(0), app);
  }

  private static boolean isSameArgument(String helper, Argument argument, Application app) {
    Expr value = argument.value();
    boolean isPlain = isText(value, app) || value instanceof NumberLiteral;
    String keyword = argument.keyword();
    if (keyword != null) {
      return keyword.startsWith("_")
          && (isPlain || value instanceof Constant)
          && !helper.equals("CAT");
    }
    String child = called(value, app);
    Set<String> accepted = CONTAINERS.get(helper);
    return accepted != null
        ? accepted.contains(child)
        : isPlain || isTag(child) || SELF_ESCAPING.contains(child);
  }

  /** Whether nothing can test, edit or add to the result. */
  private static boolean isOnlyPrinted(Call call, Application app) {
    if (call.parent() instanceof Argument argument && argument.keyword() == null) {
      return argument.parent() instanceof ViewOutput
          || (argument.parent() instanceof Call outer
              && (isTag(called(outer, app)) || called(outer, app).equals("B"))
              && isOnlyPrinted(outer, app));
    }
    return false;
  }

  private static boolean isText(Expr value, Application app) {
    if (value instanceof BinaryOp operation) {
      return Set.of("%", "+").contains(operation.operator()) && isText(operation.left(), app);
    }
    return value instanceof StringLiteral || Set.of("URL", "str").contains(called(value, app));
  }

  private static boolean isTag(String meaning) {
    return PLAIN.contains(meaning) || CONTAINERS.containsKey(meaning);
  }

  private static String called(Expr value, Application app) {
    return value instanceof Call call ? app.meaning(call.function()) : "";
  }
}
