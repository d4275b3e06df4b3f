package org.web2py4web.rewrite.requests;

import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Unit;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Handler;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Try;

/** A {@code redirect} with options, or whose address may be empty, which web2py ignored. */
public final class RedirectCall implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("redirect")) {
      return null;
    }
    boolean plain =
        call.arguments().size() == 1
            && call.positional().size() == 1
            && Texts.isNeverEmpty(call.positional().get(0), context.app());
    // py4web's redirect sets its header at once: after one is caught, the next leads to its
    // address.
    boolean mayBeCaught =
        call.findAncestor(Try.class) != null
            || calledInsideTry(context.app()).get(Unit.of(call).index());
    return plain && !mayBeCaught
        ? null
        : context.splice(call, Map.of(call.function(), context.use("redirect_to")));
  }

  /** The helpers that code with a handler for redirects leads to. */
  private static BitSet calledInsideTry(Application app) {
    return app.derived(
        RedirectCall.class,
        () -> app.reach().beyond(app.units().stream().filter(unit -> catches(unit, app)).toList()));
  }

  private static boolean catches(Unit unit, Application app) {
    return unit.node().findAll(Try.class).stream().anyMatch(attempt -> catches(attempt, app));
  }

  private static boolean catches(Try attempt, Application app) {
    return attempt.handlers().stream()
            .map(Handler::type)
            .anyMatch(
                type ->
                    type == null
                        || type.findAll(Name.class).stream()
                            .anyMatch(name -> app.meaning(name).matches("(Base)?Exception|HTTP")))
        && app.split().mayRefuse(attempt.body());
  }
}
