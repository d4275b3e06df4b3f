package org.web2py4web.rewrite.python2;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.WithItem;

/** Small questions about the code around a node, shared by the Python 2 rules. */
final class Code {
  private Code() {}

  /** The node, or the outermost grouping brackets around it. */
  static Node withParens(Node node) {
    Node outer = node;
    while (outer.parent() instanceof Paren paren) {
      outer = paren;
    }
    return outer;
  }

  /** The last name of what is called, such as {@code join} for {@code ", ".join(x)}. */
  static String calleeName(Call call) {
    if (call.function() instanceof Attribute method) {
      return method.name();
    }
    return call.function() instanceof Name name ? name.id() : "";
  }

  /** The call that an expression is an argument of. */
  static @Nullable Call callTaking(Node value) {
    return withParens(value).parent() instanceof Argument argument
            && argument.parent() instanceof Call call
        ? call
        : null;
  }

  /** The name of the attribute that is read from an expression, or the empty text. */
  static String attributeOn(Node value) {
    return withParens(value).parent() instanceof Attribute attribute ? attribute.name() : "";
  }

  /** The value of a positional argument that is a plain string, or null. */
  static @Nullable String literalArgument(Call call, int index) {
    List<Expr> values = call.positional();
    return index < values.size() && values.get(index) instanceof StringLiteral text
        ? text.value()
        : null;
  }

  /** The variable that an expression is put into by an assignment or a {@code with}. */
  static @Nullable Variable holderOf(Node value) {
    Node parent = withParens(value).parent();
    if (parent instanceof Assign assign
        && assign.targets().size() == 1
        && assign.targets().get(0) instanceof Name name
        && name != value) {
      return Variable.of(name);
    }
    return parent instanceof WithItem item && item.target() instanceof Name name && name != value
        ? Variable.of(name)
        : null;
  }

  /** Where a value is used: the reads of its variable, or else the value itself. */
  static List<? extends Expr> usesOf(Expr value) {
    Variable holder = holderOf(value);
    return holder == null ? List.of(value) : holder.reads();
  }

  /** What a name was set to, if only once, or else the expression itself. */
  static Expr origin(Expr value) {
    Variable variable = Variable.of(value.withoutParens());
    if (variable == null || variable.bindings().size() != 1) {
      return value.withoutParens();
    }
    if (variable.bindings().get(0).parent() instanceof WithItem item) {
      return item.value();
    }
    return Objects.requireNonNullElse(variable.onlyValue(), value).withoutParens();
  }

  static @Nullable FunctionDef method(ClassDef type, String name) {
    for (Stmt member : type.body().statements()) {
      if (member instanceof FunctionDef function && function.name().equals(name)) {
        return function;
      }
    }
    return null;
  }

  /** The converted arguments of a call, separated by commas. */
  static String arguments(Call call, RuleContext context) {
    return call.arguments().stream().map(context::code).collect(Collectors.joining(", "));
  }

  static String list(List<Expr> values, RuleContext context) {
    return values.stream().map(context::code).collect(Collectors.joining(", "));
  }

  /** The node as it would be without this rule. */
  static String own(Node node, RuleContext context) {
    return context.splice(node, Map.of());
  }
}
