package org.web2py4web.analysis.flow;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Arguments;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Signature;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;

/** Hands a call's arguments to what is called, and gives its result. */
final class Calls {
  private final Heap heap;
  private final Evaluator evaluator;
  private final Members members;
  private final BuiltinCalls builtins;
  private final Map<List<Parameter>, Signature> signatures = new HashMap<>();

  Calls(Heap heap, Evaluator evaluator, Members members) {
    this.heap = heap;
    this.evaluator = evaluator;
    this.members = members;
    builtins = new BuiltinCalls(heap, evaluator, members);
  }

  Values evaluate(Call call) {
    for (Argument argument : call.arguments()) {
      evaluator.evaluate(argument.value());
    }
    if (!(call.function() instanceof Attribute method)) {
      return evaluator.evaluate(call.function()).map(function -> apply(function, call));
    }
    Values functions = Values.EMPTY;
    Values results = Values.EMPTY;
    for (Value owner : evaluator.evaluate(method.value())) {
      Values known = builtins.method(owner, method.name(), call);
      if (known != null) {
        results = results.with(known);
        functions = functions.with(Value.UNKNOWN);
      } else {
        Values found = members.attribute(owner, method.name(), method);
        functions = functions.with(found);
        results = results.with(found.map(function -> apply(function, call)));
      }
    }
    method.note(functions);
    return results.contains(Value.UNKNOWN) && !functions.any(Value.Routine.class::isInstance)
        ? BuiltinCalls.byMethodName(method.name(), call, results)
        : results;
  }

  /** Runs a function whose arguments are in place. */
  Values run(Node function, Expr caller) {
    heap.called.add(function);
    heap.runs.computeIfAbsent(caller, key -> new LinkedHashSet<>(2)).add(function);
    return heap.read(heap.cell(function), caller).map(ApiValues::unspelled);
  }

  private Values apply(Value function, Call call) {
    if (function instanceof Value.Routine routine) {
      pass(call, routine);
      return run(routine.definition(), call);
    }
    if (function instanceof Value.OwnClass type) {
      callSpecial(type.definition(), "__init__", false, call);
      return Values.of(new Value.Instance(type.definition(), false));
    }
    if (function instanceof Value.Instance instance) {
      Values result = callSpecial(instance.type(), "__call__", instance.inside(), call);
      String kind = members.kindOf(instance.type());
      return result != null
          ? result
          : kind.isEmpty()
              ? Values.UNKNOWN
              : ApiValues.result(new Value.Api(kind, !instance.inside()), call);
    }
    if (function instanceof Value.Api api) {
      return applyApi(api, call);
    }
    if (function.equals(Value.NONE)) {
      return Values.EMPTY;
    }
    loseArguments(call);
    String result = function instanceof Value.Kind kind ? Catalogue.result(kind.name()) : "";
    return result.isEmpty() ? Values.UNKNOWN : ApiValues.objectOf(result, false);
  }

  private Values applyApi(Value.Api function, Call call) {
    Values known = builtins.function(function.name(), call);
    if (known != null) {
      return known;
    }
    Values result = ApiValues.result(function, call);
    // The oldest apps hand globals() to each of web2py's tools, which only took the request from
    // it.
    boolean makesTool = result.any(value -> value instanceof Value.Api);
    for (Argument argument : call.arguments()) {
      Values given = evaluator.known(argument.value());
      if (!makesTool || !given.any(Value.Names.class::isInstance)) {
        heap.lose(given, argument.value());
      }
    }
    return result;
  }

  /** Null where the app's classes define no such method. */
  private @Nullable Values callSpecial(ClassDef type, String name, boolean inside, Call call) {
    Values result = null;
    for (Variable method : members.definitions(type, name, inside)) {
      Values own =
          heap.read(heap.cell(method), null)
              .map(
                  value ->
                      apply(
                          value instanceof Value.Routine routine
                              ? new Value.Routine(routine.definition(), true)
                              : Value.UNKNOWN,
                          call));
      result = result == null ? own : result.with(own);
    }
    if (result == null) {
      loseArguments(call);
    }
    return result;
  }

  private void loseArguments(Call call) {
    for (Argument argument : call.arguments()) {
      heap.lose(evaluator.known(argument.value()), argument.value());
    }
  }

  private void pass(Call call, Value.Routine routine) {
    Node function = routine.definition();
    List<Parameter> all = Routines.parameters(function);
    boolean skipsFirst = routine.bound() && !all.isEmpty() && all.get(0).stars() == 0;
    List<Parameter> parameters = skipsFirst ? all.subList(1, all.size()) : all;
    Arguments given = Arguments.of(call, signatures.computeIfAbsent(parameters, Signature::of));
    Set<Argument> left = new LinkedHashSet<>(call.arguments());
    for (Parameter parameter : parameters) {
      Variable variable = Routines.variable(function, parameter);
      Argument argument = parameter.stars() == 0 ? given.argument(parameter.name()) : null;
      if (variable == null || (parameter == all.get(0) && Routines.isMethod(function))) {
        left.remove(argument);
      } else if (argument != null) {
        left.remove(argument);
        heap.store(heap.cell(variable), evaluator.known(argument.value()), argument.value());
      } else if (parameter.stars() > 0) {
        collect(parameter, given, left);
      } else if (given.mayGive(parameter.name())) {
        heap.store(heap.cell(variable), Values.UNKNOWN, null);
      }
    }
    left.forEach(argument -> heap.lose(evaluator.known(argument.value()), argument.value()));
  }

  /** Fills {@code *args} or {@code **options}, which come after the named parameters. */
  private void collect(Parameter parameter, Arguments given, Set<Argument> left) {
    Container rest = evaluator.collected(parameter);
    for (Argument argument : List.copyOf(left)) {
      String keyword = argument.keyword();
      boolean fits =
          parameter.stars() == 1
              ? given.surplus().contains(argument)
              : keyword != null && given.signature().named(keyword) == null;
      if (fits) {
        left.remove(argument);
        members.setItem(rest, keyword, evaluator.known(argument.value()), argument.value());
      }
    }
    if (!given.unplaced().isEmpty()) {
      heap.store(rest.anywhere, Values.UNKNOWN, null);
    }
  }
}
