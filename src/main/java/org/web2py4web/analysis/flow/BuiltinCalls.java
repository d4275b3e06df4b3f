package org.web2py4web.analysis.flow;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.KnownNames;
import org.web2py4web.api.Member;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/** The functions and methods of Python that make, read or fill containers and namespaces. */
final class BuiltinCalls {
  private static final Pattern CHARSET = Pattern.compile("(?i)utf.*|latin.*|ascii|iso.*|cp\\d+");

  private final Heap heap;
  private final Evaluator evaluator;
  private final Members members;

  BuiltinCalls(Heap heap, Evaluator evaluator, Members members) {
    this.heap = heap;
    this.evaluator = evaluator;
    this.members = members;
  }

  /** The result of a function; null if it is none of these. */
  @Nullable Values function(String name, Call call) {
    Values first = argument(call, 0);
    return switch (name) {
      case "dict", "collections.OrderedDict" -> mapping(call, Container.Shape.MAPPING);
      case "list", "tuple", "set", "reversed" -> sequence(call, first);
      case "len", "isinstance", "callable" -> name.equals("len") ? Values.INTEGER : Values.BOOLEAN;
      case "typing.cast" -> argument(call, 1).map(ApiValues::unspelled);
      case "abs" -> first.map(Operators::signed);
      case "getattr" -> getAttribute(call, first);
      case "super" -> parent(call);
      case "type" -> call.arguments().size() == 1 ? first.map(BuiltinCalls::typeOf) : null;
      case "globals" -> Values.of(new Value.Names(CodeFile.of(call).scope()));
      case "locals" -> locals(call);
      case "eval", "exec", "execfile" -> evaluated(call);
      default -> byResult(name, call);
    };
  }

  /** The result of a method; null if the owner is no container, or the method is not known. */
  @Nullable Values method(Value owner, String name, Call call) {
    List<Expr> given = call.positional();
    String key = given.isEmpty() ? null : Members.keyOf(given.get(0));
    if (owner instanceof Value.Names) {
      return name.equals("get") && key != null && !KnownNames.isWeb2py(key)
          ? members.item(owner, key, call).map(ApiValues::unspelled).with(fallback(call))
          : null;
    }
    if (!(owner instanceof Container container)) {
      return null;
    }
    Values last = argument(call, given.size() - 1);
    Expr source = given.isEmpty() ? null : given.get(given.size() - 1);
    switch (name) {
      case "append", "add", "insert" -> members.setItem(container, null, last, source);
      case "extend" -> heap.store(container.anywhere, last.map(members::elements), null);
      case "update" -> fill(container, call);
      case "setdefault" -> members.setItem(container, key, last, source);
      case "clear", "remove", "discard", "reverse", "get", "pop", "copy", "values" -> {}
      case "keys", "has_key", "count", "index" -> {
        return Values.UNKNOWN;
      }
      default -> {
        return null;
      }
    }
    return switch (name) {
      case "get", "pop", "setdefault" ->
          members
              .item(container, container.isMapping() ? key : null, call)
              .map(ApiValues::unspelled)
              .with(fallback(call));
      case "copy" -> Values.of(container);
      case "values" -> holding(call, heap.read(container.all, null));
      default -> Values.NONE;
    };
  }

  /** Some methods give the same kind of value on any object that has them. */
  static Values byMethodName(String name, Call call, Values otherwise) {
    Member member = Catalogue.listed("anything", name);
    boolean transforms =
        name.equals("decode")
            && !call.positional().isEmpty()
            && call.positional().get(0) instanceof StringLiteral codec
            && !CHARSET.matcher(codec.value()).matches();
    return member == null || member.result().isEmpty() || transforms
        ? otherwise
        : Values.kind(member.result());
  }

  private @Nullable Values byResult(String name, Call call) {
    return switch (KnownNames.isWeb2py(name) ? Catalogue.result(name) : "") {
      case "storage" -> mapping(call, Container.Shape.STORAGE);
      case "module" -> {
        String module =
            call.positional().isEmpty() ? null : Members.keyOf(call.positional().get(0));
        yield module == null ? null : Values.of(new Value.OwnModule(module.replace('/', '.')));
      }
      default -> null;
    };
  }

  private Values argument(Call call, int place) {
    List<Expr> given = call.positional();
    return place < 0 || place >= given.size() ? Values.EMPTY : evaluator.known(given.get(place));
  }

  private Values fallback(Call call) {
    return call.positional().size() < 2
        ? Values.NONE
        : argument(call, call.positional().size() - 1).map(ApiValues::unspelled);
  }

  private Values mapping(Call call, Container.Shape shape) {
    Container made = heap.container(call, shape);
    fill(made, call);
    return Values.of(made);
  }

  private void fill(Container target, Call call) {
    for (Argument argument : call.arguments()) {
      Values given = evaluator.known(argument.value());
      if (argument.keyword() != null) {
        members.setItem(target, argument.keyword(), given, argument.value());
      } else {
        evaluator.merge(given, target);
      }
    }
  }

  private Values sequence(Call call, Values first) {
    return holding(call, call.hasStars() ? Values.UNKNOWN : first.map(members::elements));
  }

  private Values holding(Call call, Values elements) {
    Container made = heap.container(call, Container.Shape.SEQUENCE);
    heap.store(made.anywhere, elements, null);
    return Values.of(made);
  }

  private @Nullable Values getAttribute(Call call, Values owners) {
    String name = call.positional().size() < 2 ? null : Members.keyOf(call.positional().get(1));
    if (name == null) {
      return null;
    }
    Values found = owners.map(owner -> members.attribute(owner, name, call));
    return found.with(argument(call, 2)).map(ApiValues::unspelled);
  }

  private static Values parent(Call call) {
    ClassDef type = call.findAncestor(ClassDef.class);
    return type == null ? Values.UNKNOWN : Values.of(new Value.Parent(type));
  }

  private static Values typeOf(Value value) {
    return value instanceof Value.Instance instance
        ? Values.of(new Value.OwnClass(instance.type()))
        : Values.UNKNOWN;
  }

  private Values locals(Call call) {
    Scope scope = Scope.of(call);
    if (scope.isOutermost()) {
      return Values.of(new Value.Names(scope));
    }
    Container made = heap.container(call, Container.Shape.MAPPING);
    for (Variable variable : scope.variables()) {
      if (!variable.isFromGluon()) {
        heap.link(heap.cell(variable), heap.slot(made, variable.name()));
        made.sources.put(variable.name(), new LinkedHashSet<>(variable.values()));
      }
    }
    return Values.of(made);
  }

  /** Evaluated text can read every name in sight. */
  private @Nullable Values evaluated(Call call) {
    if (call.arguments().size() == 1
        && ImportedName.inExec(call.findAncestor(Stmt.class)) == null) {
      heap.lose(Values.of(new Value.Names(Scope.of(call))), null);
    }
    return null;
  }
}
