package org.web2py4web.analysis.addresses;

import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.reach.Reach;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.StringLiteral;

/** How an action's result becomes a page. */
public enum Rendering {
  /** It returns finished text. */
  NONE,
  /** Always by the template of its own name. */
  FIXED,
  /** By a template that is chosen for each request; where there is none, the answer is 404. */
  CHOSEN;

  private static final String MOBILIZE = "gluon.contrib.user_agent_parser.mobilize";
  private static final Pattern MAKES_TEXT =
      Pattern.compile(
          "str|repr|redirect|json\\.dumps|response\\.(json|stream|download|render)|gluon\\.serializers\\.json");

  public static Rendering of(Action action, Application app) {
    if (app.addresses().takesExtension(action)) {
      return CHOSEN;
    }
    if (!hasOwnDecorator(action, app)
        && action.results().stream().allMatch(result -> isNoDictionary(result, app))) {
      return NONE;
    }
    return hasOwnPage(action, app) && !choosesView(action, app) ? FIXED : CHOSEN;
  }

  static boolean hasOwnPage(Action action, Application app) {
    return app.source().has("views/" + action.route() + ".html");
  }

  public static boolean choosesView(Action action, Application app) {
    BitSet choosers =
        app.derived(
            Rendering.class,
            () ->
                Reach.unitsOf(
                    Stream.concat(
                            Stream.of("response.view", "request.extension")
                                .flatMap(meaning -> app.uses(meaning).stream())
                                .filter(Expr::isTarget),
                            Stream.of("request.restful", MOBILIZE)
                                .flatMap(meaning -> app.uses(meaning).stream()))
                        .toList()));
    return app.reach().own(action).intersects(choosers)
        || app.reach().before(action).intersects(choosers);
  }

  private static boolean hasOwnDecorator(Action action, Application app) {
    return action.definition().decorators().stream()
        .anyMatch(
            decorator ->
                !app.meaning(Assignments.chainStart(decorator.expression())).matches("auth|cache"));
  }

  private static boolean isNoDictionary(Expr result, Application app) {
    return isText(result, app)
        || result instanceof NumberLiteral
        || result instanceof Constant
        || (result instanceof Call call
            && app.meaning(call.function()).matches("T|XML|DIV|SPAN|TABLE|UL"));
  }

  private static boolean isText(Expr result, Application app) {
    if (result instanceof BinaryOp operation) {
      return operation.operator().matches("[%+]") && isText(operation.left(), app);
    }
    if (result instanceof Call call) {
      return MAKES_TEXT.matcher(app.meaning(call.function())).matches()
          || (call.function() instanceof Attribute method
              && method.value() instanceof StringLiteral
              && method.name().matches("join|format"));
    }
    return result instanceof StringLiteral;
  }
}
