package org.web2py4web.analysis.flow;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Member;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Clause;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Comprehension;
import org.web2py4web.syntax.ast.Conditional;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.DictEntry;
import org.web2py4web.syntax.ast.DictExpr;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ForClause;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.IfClause;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.ListExpr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.NamedExpr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.SetExpr;
import org.web2py4web.syntax.ast.Slice;
import org.web2py4web.syntax.ast.Starred;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.TupleExpr;
import org.web2py4web.syntax.ast.UnaryOp;

/** Works out the values of expressions, and notes them on their nodes. */
final class Evaluator {
  private static final Value CURRENT = new Value.Api(Members.CURRENT, true);

  final Members members;
  final Calls calls;

  private final Heap heap;
  private final boolean anyNameMayExist;

  Evaluator(Heap heap, Scope models, boolean anyNameMayExist) {
    this.heap = heap;
    this.anyNameMayExist = anyNameMayExist;
    members = new Members(heap, this, models);
    calls = new Calls(heap, this, members);
  }

  Values evaluate(Expr node) {
    if (node instanceof Name name) {
      Variable variable = Variable.of(name);
      return variable == null ? known(name) : variable(variable, name);
    }
    if (node instanceof Lambda lambda) {
      define(lambda);
      heap.store(heap.cell(lambda), evaluate(lambda.body()), lambda.body());
    } else if (node instanceof Comprehension comprehension) {
      comprehend(comprehension);
    } else {
      node.note(compute(node));
    }
    return known(node);
  }

  /** The values of an expression that has been evaluated. It changes nothing. */
  Values known(Expr node) {
    if (node instanceof Name name) {
      Variable variable = Variable.of(name);
      return variable == null ? ApiValues.global(name.id(), anyNameMayExist) : held(variable);
    }
    if (node instanceof Lambda) {
      return Values.of(new Value.Routine(node, false));
    }
    if (node instanceof Comprehension comprehension) {
      Container made = heap.madeAt(comprehension);
      return made == null ? Values.UNKNOWN : Values.of(made);
    }
    return node.note() instanceof Values values ? values : Values.UNKNOWN;
  }

  /** What imports alone say of a dotted name, before any code has been evaluated. */
  Values withoutEffects(Expr node) {
    if (node instanceof Attribute member) {
      return withoutEffects(member.value())
          .map(
              owner ->
                  owner instanceof Value.Api api
                      ? ApiValues.attribute(api, member.name())
                      : Values.UNKNOWN);
    }
    return node instanceof Name ? known(node) : Values.UNKNOWN;
  }

  Values held(Variable variable) {
    String imported = variable.source().imported();
    return imported != null ? ApiValues.imported(imported) : heap.peek(variable);
  }

  Values variable(Variable variable, Expr reader) {
    String imported = variable.source().imported();
    return imported != null ? ApiValues.imported(imported) : heap.read(heap.cell(variable), reader);
  }

  /** Gives a function's parameters their defaults, and a method its {@code self}. */
  void define(Node function) {
    for (Parameter parameter : Routines.parameters(function)) {
      Variable variable = Routines.variable(function, parameter);
      Expr fallback = parameter.defaultValue();
      Values initial = fallback == null ? Values.EMPTY : evaluate(fallback);
      if (variable != null) {
        heap.store(
            heap.cell(variable),
            parameter.stars() > 0 ? Values.of(collected(parameter)) : initial,
            fallback);
      }
    }
    ClassDef owner = Classes.ownerOf(function);
    if (owner != null && Routines.isMethod(function)) {
      Variable first = Routines.variable(function, Routines.parameters(function).get(0));
      boolean takesClass =
          Classes.isDecorated(function, "classmethod")
              || ((FunctionDef) function).name().equals("__new__");
      if (first != null) {
        Value self = takesClass ? new Value.OwnClass(owner) : new Value.Instance(owner, true);
        heap.store(heap.cell(first), Values.of(self), null);
      }
    }
  }

  /** The container of {@code *args} or {@code **options}. */
  Container collected(Parameter parameter) {
    return heap.container(
        parameter, parameter.stars() == 1 ? Container.Shape.SEQUENCE : Container.Shape.MAPPING);
  }

  /** The source is the expression whose value it is, where there is one. */
  void assign(Expr target, Values values, @Nullable Expr source) {
    if (target instanceof Name name) {
      Variable variable = Variable.of(name);
      if (variable == null || variable.imported() != null) {
        heap.lose(values, source);
      } else {
        heap.store(heap.cell(variable), values, source);
      }
    } else if (target instanceof Attribute member) {
      Values owners = evaluate(member.value());
      // What a script or a test puts on `current` is never there when a visitor is served.
      boolean isApart = owners.contains(CURRENT) && CodeFile.of(member).isScript();
      (isApart ? Values.UNKNOWN : owners)
          .forEach(owner -> members.setAttribute(owner, member.name(), values, source));
      member.note(owners.map(owner -> asTarget(owner, member.name())));
    } else if (target instanceof Subscript item) {
      evaluate(item.index());
      Values stored = item.index() instanceof Slice ? values.map(members::elements) : values;
      evaluate(item.value())
          .forEach(owner -> members.setItem(owner, Members.keyOf(item.index()), stored, source));
    } else if (target instanceof Paren paren) {
      assign(paren.inner(), values, source);
    } else {
      unpack(target, values, source);
    }
  }

  /** Takes the entries of dictionaries into another. */
  void merge(Values sources, Container target) {
    for (Value source : sources) {
      if (source instanceof Container from && from.isMapping()) {
        heap.copyEntries(from, target);
      } else {
        heap.lose(Values.of(source), null);
        heap.store(target.anywhere, Values.UNKNOWN, null);
      }
    }
  }

  private static Values asTarget(Value owner, String name) {
    if (owner instanceof Value.Api api && !api.name().equals("current")) {
      return ApiValues.attribute(api, name);
    }
    return owner.equals(Value.NONE) ? Values.EMPTY : Values.UNKNOWN;
  }

  private void unpack(Expr target, Values values, @Nullable Expr source) {
    List<Node> parts = target.children();
    boolean isSequence = target instanceof TupleExpr || target instanceof ListExpr;
    boolean byPlace = isSequence && parts.stream().noneMatch(Starred.class::isInstance);
    List<Expr> given = source instanceof TupleExpr tuple ? tuple.elements() : List.of();
    boolean paired =
        byPlace
            && given.size() == parts.size()
            && given.stream().noneMatch(Starred.class::isInstance);
    if (!byPlace) {
      heap.lose(values, source);
    }
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Expr part) {
        int place = i;
        if (paired) {
          assign(part, known(given.get(i)), given.get(i));
        } else {
          assign(part, byPlace ? values.map(value -> at(value, place)) : Values.UNKNOWN, null);
        }
      }
    }
  }

  private Values at(Value whole, int place) {
    return whole instanceof Container tuple && tuple.site() instanceof TupleExpr
        ? heap.read(heap.slot(tuple, String.valueOf(place)), null)
            .with(heap.readIfSet(tuple.anywhere, null))
        : members.elements(whole);
  }

  private Values compute(Expr node) {
    if (node instanceof Attribute member) {
      return attribute(member);
    } else if (node instanceof Call call) {
      return calls.evaluate(call);
    } else if (node instanceof StringLiteral text) {
      evaluateParts(text);
      return text.isBytes() ? Values.BYTES : Values.TEXT;
    } else if (node instanceof NumberLiteral) {
      return Operators.ofNumber(node.text());
    } else if (node instanceof Constant) {
      return Operators.ofConstant(node.text());
    } else if (node instanceof Subscript item) {
      return subscript(item);
    } else if (node instanceof BinaryOp operation) {
      Values left = evaluate(operation.left());
      return combine(left, operation.operator(), operation.right(), operation);
    } else if (node instanceof Paren paren) {
      return evaluate(paren.inner());
    } else if (node instanceof Conditional choice) {
      evaluate(choice.test());
      return evaluate(choice.body()).with(evaluate(choice.orElse())).map(ApiValues::kept);
    } else if (node instanceof UnaryOp operation) {
      Values operand = evaluate(operation.operand());
      return operation.operator().equals("not") ? Values.BOOLEAN : operand.map(Operators::signed);
    } else if (node instanceof NamedExpr named) {
      assign(named.target(), evaluate(named.value()), named.value());
      return known(named.value()).map(ApiValues::unspelled);
    }
    return collection(node);
  }

  private Values attribute(Attribute member) {
    Values found =
        evaluate(member.value()).map(owner -> members.attribute(owner, member.name(), member));
    Member part = Catalogue.listed("anything", member.name());
    // As in (end - start).days.
    return member.value() instanceof Paren && part != null && !part.value().isEmpty()
        ? Values.kind(part.value())
        : found;
  }

  private Values subscript(Subscript item) {
    Values owners = evaluate(item.value());
    evaluate(item.index());
    if (item.index() instanceof Slice) {
      return owners.map(
          owner ->
              owner instanceof Container || Values.of(owner).isOnly("text", "bytes")
                  ? sliced(owner, item)
                  : Values.UNKNOWN);
    }
    return owners.map(owner -> members.item(owner, Members.keyOf(item.index()), item));
  }

  private Values sliced(Value owner, Expr site) {
    if (!(owner instanceof Container whole)) {
      return Values.of(owner);
    }
    Container part = heap.container(site, Container.Shape.SEQUENCE);
    heap.link(whole.all, part.anywhere);
    return Values.of(part);
  }

  /** The site is where a container is made, if the operator joins two. */
  Values combine(Values left, String operator, Expr rightSide, Node site) {
    Values right = evaluate(rightSide);
    Values both = left.with(right);
    if (operator.equals("or") || operator.equals("and")) {
      return both.map(ApiValues::kept);
    }
    if (operator.equals("+") && left.any(Container.class::isInstance)) {
      Container sum = heap.container(site, Container.Shape.SEQUENCE);
      heap.store(sum.anywhere, both.map(members::elements), null);
      return left.map(value -> value instanceof Container ? Values.of(sum) : Values.UNKNOWN);
    }
    // Formatting only reads its values.
    if (!operator.equals("%")) {
      heap.lose(both, null);
    } else if (right.any(Container.class::isInstance)) {
      right.forEach(this::readAll);
    }
    return Operators.of(left, operator, right, rightSide);
  }

  private void readAll(Value value) {
    if (value instanceof Container container) {
      heap.readIfSet(container.all, null);
    }
  }

  private Values collection(Expr node) {
    if (node instanceof DictExpr dictionary) {
      Container made = heap.container(node, Container.Shape.MAPPING);
      for (DictEntry entry : dictionary.entries()) {
        Expr key = entry.key();
        if (key == null) {
          merge(evaluate(entry.value()), made);
        } else {
          heap.lose(evaluate(key), key);
          members.setItem(made, Members.keyOf(key), evaluate(entry.value()), entry.value());
        }
      }
      return Values.of(made);
    }
    if (node instanceof ListExpr || node instanceof TupleExpr || node instanceof SetExpr) {
      Container made = heap.container(node, Container.Shape.SEQUENCE);
      List<Node> parts = node.children();
      boolean byPlace = parts.stream().noneMatch(Starred.class::isInstance);
      for (int i = 0; i < parts.size(); i++) {
        Expr part = (Expr) parts.get(i);
        members.setItem(made, byPlace ? String.valueOf(i) : null, evaluate(part), part);
      }
      return Values.of(made);
    }
    if (node instanceof Compare comparison) {
      comparison.operands().forEach(this::evaluate);
    } else {
      evaluateParts(node);
    }
    return Values.UNKNOWN;
  }

  /** For code whose use of its parts is not modelled. */
  void evaluateParts(Node node) {
    for (Node child : node.children()) {
      if (child instanceof Expr part && part.isTarget()) {
        assign(part, Values.UNKNOWN, null);
      } else if (child instanceof Expr part) {
        heap.lose(evaluate(part), part);
      } else {
        evaluateParts(child);
      }
    }
  }

  private void comprehend(Comprehension comprehension) {
    for (Clause clause : comprehension.clauses()) {
      if (clause instanceof ForClause loop) {
        assign(loop.target(), evaluate(loop.iterable()).map(members::elements), null);
      } else if (clause instanceof IfClause filter) {
        evaluate(filter.test());
      }
    }
    Expr value = comprehension.value();
    Container made =
        heap.container(
            comprehension, value == null ? Container.Shape.SEQUENCE : Container.Shape.MAPPING);
    if (value != null) {
      heap.lose(evaluate(comprehension.element()), comprehension.element());
    }
    Expr element = value == null ? comprehension.element() : value;
    heap.store(made.anywhere, evaluate(element), element);
  }
}
