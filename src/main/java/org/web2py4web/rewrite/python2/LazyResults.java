package org.web2py4web.rewrite.python2;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;

/**
 * Makes lists of what {@code map}, {@code range}, {@code keys} and the like no longer give as one.
 */
public final class LazyResults implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    ListUse.Source source = sourceOf(call, context);
    if (source == null) {
      return null;
    }
    List<Expr> values = call.positional();
    String function = Code.calleeName(call);
    if (function.equals("map") && values.size() > 1 && values.get(0).text().equals("None")) {
      String lists = Code.list(values.subList(1, values.size()), context);
      return asList(
          values.size() == 2 ? lists : context.use("itertools") + ".zip_longest(" + lists + ")",
          call,
          context);
    }
    boolean python2 = context.app().isPython2();
    if (python2 && function.equals("map") && values.size() > 2) {
      return context.splice(call, Map.of(call.function(), context.use("padded_map")));
    }
    if (python2
        && function.equals("filter")
        && values.size() == 2
        && Kind.of(values.get(1), context) == Kind.TEXT) {
      return "\"\".join(" + Code.own(call, context) + ")";
    }
    ListUse use = ListUse.of(call, source);
    return use == ListUse.NEEDED || (use == ListUse.UNKNOWN && python2)
        ? asList(Code.own(call, context), call, context)
        : null;
  }

  private static ListUse.@Nullable Source sourceOf(Call call, RuleContext context) {
    return switch (Code.calleeName(call)) {
      case "map", "filter", "zip" -> isBuiltin(call, context) ? ListUse.Source.ITERATOR : null;
      case "range" -> isBuiltin(call, context) ? ListUse.Source.RANGE : null;
      case "keys", "values", "items" ->
          call.arguments().isEmpty()
                  && call.function() instanceof Attribute method
                  && !isOwnObject(method.value())
              ? ListUse.Source.DICT_VIEW
              : null;
      default -> null;
    };
  }

  private static boolean isBuiltin(Call call, RuleContext context) {
    return context.meaning(call.function()).equals(Code.calleeName(call));
  }

  /** Whether it is an instance of one of the app's classes, whose methods may give anything. */
  private static boolean isOwnObject(Expr receiver) {
    if (receiver instanceof Name name && name.id().equals("self")) {
      ClassDef owner = receiver.findAncestor(ClassDef.class);
      return owner != null && Code.method(owner, Code.attributeOn(receiver)) != null;
    }
    Variable maker =
        Code.origin(receiver) instanceof Call made ? Variable.of(made.function()) : null;
    return maker != null
        && maker.source().bindings().stream()
            .anyMatch(
                binding ->
                    binding instanceof ClassDef type
                        && Code.method(type, Code.attributeOn(receiver)) != null);
  }

  private static String asList(String iterable, Call call, RuleContext context) {
    return Builtins.spell("list", call, context) + "(" + iterable + ")";
  }
}
