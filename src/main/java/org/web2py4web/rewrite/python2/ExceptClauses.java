package org.web2py4web.rewrite.python2;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.Handler;
import org.web2py4web.syntax.ast.ListExpr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.TupleExpr;

/** Writes {@code except E as e}, and keeps the variable alive where Python 3 would delete it. */
public final class ExceptClauses implements CodeRule<Handler> {
  private static final String CAUGHT = "caught_error";

  @Override
  public Class<Handler> nodeType() {
    return Handler.class;
  }

  @Override
  public @Nullable String rewrite(Handler handler, RuleContext context) {
    Expr type = handler.type();
    Expr target = handler.target();
    if (type == null || target == null) {
      return null;
    }
    String gap = handler.file().text().substring(type.end(), target.start());
    boolean copied =
        !(target instanceof Name name)
            || !context.code(name).equals(name.id())
            || (context.app().isPython2() && outlivesHandler(name));
    if (!gap.contains(",") && !copied) {
      return null;
    }
    if (copied) {
      String value =
          target instanceof TupleExpr || target instanceof ListExpr ? CAUGHT + ".args" : CAUGHT;
      context.insertBefore(
          handler.body().statements().get(0), context.code(target) + " = " + value);
    }
    String name = copied ? CAUGHT : context.code(target);
    String text = context.splice(handler, Map.of(type, context.code(type) + " as\0", target, name));
    return text.replace("\0" + gap, " ");
  }

  /** Whether the variable is read later on, outside the handlers that set it. */
  private static boolean outlivesHandler(Name target) {
    Variable variable = Variable.of(target);
    if (variable == null) {
      return false;
    }
    for (Name read : variable.reads()) {
      if (read.file() == target.file()
          && read.start() > target.start()
          && caughtBy(read) == null
          && !isSetAgain(variable, target, read)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSetAgain(Variable variable, Name target, Name read) {
    return variable.bindings().stream()
        .anyMatch(
            binding ->
                binding.start() > target.start()
                    && binding.start() < read.start()
                    && binding.parent() instanceof For);
  }

  /** The enclosing handler whose exception a name holds. */
  static @Nullable Handler caughtBy(Name name) {
    for (Handler handler = name.findAncestor(Handler.class);
        handler != null;
        handler = handler.findAncestor(Handler.class)) {
      if (handler.target() instanceof Name target && target.id().equals(name.id())) {
        return handler;
      }
    }
    return null;
  }
}
