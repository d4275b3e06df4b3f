package org.web2py4web.rewrite.python2;

import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Comprehension;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;

/** Keeps a list sortable whose items are columns, or pairs such as {@code (score, row)}. */
public final class SortWithoutKey implements CodeRule<Call> {
  private static final Set<String> FUNCTIONS = Set.of("sorted", "min", "max");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    Expr list = context.app().isPython2() ? orderedBy(call, context) : null;
    if (list == null
        || call.arguments().stream().anyMatch(option -> option.label().matches("key|cmp"))
        || itemsOf(list).noneMatch(item -> Columns.mayBeUnordered(item, context))) {
      return null;
    }
    String arguments = Code.arguments(call, context);
    if (list instanceof Comprehension made && made.element().start() == made.start()) {
      arguments = "(" + arguments + ")";
    }
    String before = arguments.isEmpty() ? "" : arguments + ", ";
    return context.code(call.function()) + "(" + before + "key=" + context.use("rank") + ")";
  }

  private static @Nullable Expr orderedBy(Call call, RuleContext context) {
    if (call.function() instanceof Attribute method) {
      return method.name().equals("sort") && call.positional().isEmpty() ? method.value() : null;
    }
    return call.positional().size() == 1 && FUNCTIONS.contains(context.meaning(call.function()))
        ? call.positional().get(0)
        : null;
  }

  private static Stream<Node> itemsOf(Expr list) {
    if (Code.origin(list) instanceof Comprehension made) {
      return Stream.of(made.element());
    }
    Variable variable = Variable.of(list);
    return Stream.ofNullable(variable)
        .flatMap(known -> known.reads().stream())
        .filter(read -> Code.attributeOn(read).equals("append"))
        .flatMap(read -> Stream.ofNullable(read.findAncestor(Call.class)))
        .flatMap(append -> append.positional().stream());
  }
}
