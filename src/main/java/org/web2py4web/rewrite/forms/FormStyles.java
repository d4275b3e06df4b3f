package org.web2py4web.rewrite.forms;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Node;

/** Replaces the name of a form style with its function, so that unused styles are left out. */
public final class FormStyles implements CodeRule<Node> {
  private static final Set<String> NAMES =
      Set.of(
          "table3cols",
          "table2cols",
          "divs",
          "ul",
          "inline",
          "bootstrap",
          "bootstrap3_stacked",
          "bootstrap3_inline",
          "bootstrap4_stacked",
          "bootstrap4_inline");
  private static final Pattern STYLE =
      Pattern.compile("(?:SQLFORM\\.formstyles\\.|gluon\\.sqlhtml\\.formstyle_)(\\w+)");
  private static final Pattern FACTORY =
      Pattern.compile("gluon\\.sqlhtml\\.formstyle_(bootstrap[34]_inline)_factory");

  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof Argument argument && "formstyle".equals(argument.keyword())) {
      return isForFramework(argument, context)
          ? "formstyle=" + code(argument.value(), context)
          : null;
    } else if (node instanceof Assign assign) {
      Expr target = assign.targets().get(0);
      return context.meaning(target).equals("response.formstyle")
          ? context.splice(
              assign,
              Map.of(
                  target,
                  context.use("page") + ".formstyle",
                  assign.value(),
                  code(assign.value(), context)))
          : null;
    }
    return node instanceof Expr expression ? builtIn(expression, context) : null;
  }

  /** The style function for what web2py took as a style: a name or one of two kinds of function. */
  public static String code(Expr style, RuleContext context) {
    if (context.app().constant(style) instanceof String name && NAMES.contains(name)) {
      return context.use(name);
    }
    String known = builtIn(style, context);
    if (known != null) {
      return known;
    }
    boolean isReady =
        style instanceof Constant
            || context.meaning(style).equals("response.formstyle")
            || (style instanceof Lambda function && function.parameters().size() == 2);
    String text = context.code(style);
    return isReady ? text : context.use("form_style") + "(" + text + ")";
  }

  private static boolean isForFramework(Argument argument, RuleContext context) {
    return argument.parent() instanceof Call call
        && context.meaning(call.function()).matches("(SQLFORM|crud|auth)\\b.*");
  }

  private static @Nullable String builtIn(Expr expression, RuleContext context) {
    if (expression instanceof Call call) {
      Matcher factory = FACTORY.matcher(context.meaning(call.function()));
      if (!factory.matches()) {
        return null;
      }
      String width =
          call.arguments().isEmpty() ? "3" : context.code(call.arguments().get(0).value());
      return "lambda form, rows: " + context.use(factory.group(1)) + "(form, rows, " + width + ")";
    }
    String meaning = context.meaning(expression);
    if (!meaning.contains("formstyle")) {
      return null;
    }
    Matcher style = STYLE.matcher(meaning);
    return style.matches() && NAMES.contains(style.group(1)) ? context.use(style.group(1)) : null;
  }
}
