package org.web2py4web.rewrite.python2;

import java.util.Locale;
import java.util.Set;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.AugAssign;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Conditional;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.ForClause;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.UnaryOp;

/** Infers the kind of an expression in the converted code. */
final class Kinds {
  private static final int MOST_STEPS = 60;
  private static final Set<String> INTEGER_FUNCTIONS =
      Set.of("len", "int", "long", "ord", "random.randint", "random.randrange", "os.path.getsize");
  private static final Set<String> FRACTION_FUNCTIONS =
      Set.of(
          "float",
          "decimal.Decimal",
          "time.time",
          "time.mktime",
          "random.random",
          "random.uniform",
          "random.gauss",
          "math.sqrt",
          "math.exp",
          "math.log",
          "math.log10",
          "math.pow",
          "math.sin",
          "math.cos",
          "math.tan",
          "math.atan",
          "math.atan2",
          "math.asin",
          "math.acos",
          "math.radians",
          "math.degrees",
          "math.fabs",
          "round");
  private static final Set<String> TEXT_FUNCTIONS =
      Set.of("str", "unicode", "repr", "chr", "unichr", "json.dumps", "URL");
  private static final Set<String> TEXT_METHODS =
      Set.of("format", "hexdigest", "strftime", "isoformat", "decode");
  private static final Set<String> SAME_KIND_METHODS =
      Set.of(
          "join", "strip", "lstrip", "rstrip", "lower", "upper", "replace", "title", "capitalize");
  private static final Set<String> DATE_PARTS =
      Set.of("days", "seconds", "microseconds", "year", "month", "day", "hour", "minute", "second");

  private final RuleContext context;
  private int steps;

  private Kinds(RuleContext context) {
    this.context = context;
  }

  static Kind of(Expr expression, RuleContext context) {
    return new Kinds(context).infer(expression);
  }

  private Kind infer(Expr outer) {
    Expr node = outer.withoutParens();
    if (++steps > MOST_STEPS) {
      return Kind.UNKNOWN;
    }
    if (node instanceof NumberLiteral) {
      return ofNumber(node.text());
    }
    if (node instanceof StringLiteral text) {
      return text.isBytes() ? Kind.BYTES : Kind.TEXT;
    }
    if (node instanceof Name name) {
      return ofVariable(name);
    }
    if (node instanceof Call call) {
      return ofCall(call);
    }
    if (node instanceof BinaryOp operation) {
      return ofOperation(operation);
    }
    if (node instanceof UnaryOp signed && !signed.operator().equals("not")) {
      return infer(signed.operand());
    }
    if (node instanceof Conditional choice) {
      return common(infer(choice.body()), infer(choice.orElse()));
    }
    return node instanceof Attribute attribute ? ofAttribute(attribute) : Kind.UNKNOWN;
  }

  private static Kind ofNumber(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return !lower.startsWith("0x")
            && (lower.contains(".") || lower.contains("e") || lower.contains("j"))
        ? Kind.FRACTION
        : Kind.INTEGER;
  }

  private Kind ofAttribute(Attribute attribute) {
    String meaning = context.meaning(attribute);
    if (meaning.equals("math.pi") || meaning.equals("math.e")) {
      return Kind.FRACTION;
    }
    return DATE_PARTS.contains(attribute.name()) && attribute.value() instanceof Paren
        ? Kind.INTEGER
        : Kind.UNKNOWN;
  }

  private Kind ofVariable(Name name) {
    Variable variable = Variable.of(name);
    if (variable == null) {
      return Kind.UNKNOWN;
    }
    Kind kind = null;
    for (Node binding : variable.source().bindings()) {
      if (binding.parent() instanceof AugAssign update && kind != null) {
        kind = kind.isNumber() ? widen(kind, infer(update.value())) : kind;
      } else {
        kind = kind == null ? ofBinding(binding) : common(kind, ofBinding(binding));
      }
      if (kind == Kind.UNKNOWN) {
        break;
      }
    }
    return kind == null ? Kind.UNKNOWN : kind;
  }

  /** A variable that starts as an integer is no float before the step that makes it one. */
  private static Kind widen(Kind kind, Kind added) {
    return kind == Kind.FRACTION ? kind : common(kind, added);
  }

  private Kind ofBinding(Node binding) {
    Node parent = binding.parent();
    if (parent instanceof Assign assign) {
      return infer(assign.value());
    }
    Expr iterable =
        parent instanceof For loop
            ? loop.iterable()
            : parent instanceof ForClause clause ? clause.iterable() : null;
    return iterable instanceof Call call
            && Set.of("range", "xrange").contains(context.meaning(call.function()))
        ? Kind.INTEGER
        : Kind.UNKNOWN;
  }

  private Kind ofCall(Call call) {
    String function = context.meaning(call.function());
    if (INTEGER_FUNCTIONS.contains(function)) {
      return Kind.INTEGER;
    }
    if (FRACTION_FUNCTIONS.contains(function)) {
      return Kind.FRACTION;
    }
    if (TEXT_FUNCTIONS.contains(function)) {
      return Kind.TEXT;
    }
    if (function.equals("abs") && call.arguments().size() == 1) {
      return infer(call.arguments().get(0).value());
    }
    if (function.equals("os.urandom")
        || function.equals("struct.pack")
        || function.equals("zlib.compress")) {
      return Kind.BYTES;
    }
    return call.function() instanceof Attribute method ? ofMethod(method) : Kind.UNKNOWN;
  }

  private Kind ofMethod(Attribute method) {
    if (SAME_KIND_METHODS.contains(method.name())) {
      Kind receiver = infer(method.value());
      return receiver.isNumber() ? Kind.UNKNOWN : receiver;
    }
    return switch (method.name()) {
      case "digest" -> Kind.BYTES;
      case "total_seconds" -> Kind.FRACTION;
      case "count" -> method.value() instanceof Call ? Kind.INTEGER : Kind.UNKNOWN;
      case "decode" ->
          method.parent() instanceof Call call && Codecs.isTransform(call)
              ? Kind.UNKNOWN
              : Kind.TEXT;
      default -> TEXT_METHODS.contains(method.name()) ? Kind.TEXT : Kind.UNKNOWN;
    };
  }

  private Kind ofOperation(BinaryOp operation) {
    String operator = operation.operator();
    Kind right = infer(operation.right());
    Kind left = infer(operation.left());
    if (operator.equals("or") || operator.equals("and")) {
      return common(left, right);
    }
    if (left == Kind.TEXT || left == Kind.BYTES) {
      return left;
    }
    if (operator.equals("+") && right == Kind.TEXT) {
      return right;
    }
    if (operator.equals("%") && !left.isNumber()) {
      return Kind.UNKNOWN;
    }
    if (left == Kind.FRACTION || right == Kind.FRACTION) {
      return Kind.FRACTION;
    }
    boolean mayBeNegativePower =
        operator.equals("**") && !(operation.right() instanceof NumberLiteral);
    boolean trueDivision = operator.equals("/") && Code.hasFuture("division", context);
    return mayBeNegativePower || trueDivision ? Kind.UNKNOWN : common(left, right);
  }

  private static Kind common(Kind one, Kind other) {
    return one == other ? one : Kind.UNKNOWN;
  }
}
