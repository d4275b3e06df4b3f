package org.web2py4web.rewrite.python2;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Stmt;

/** Gives classes the special methods and the metaclass that Python 3 looks for. */
public final class OldClasses implements CodeRule<Stmt> {
  private static final Map<String, String> NEW_NAMES =
      Map.ofEntries(
          Map.entry("__nonzero__", "__bool__"),
          Map.entry("__unicode__", "__str__"),
          Map.entry("__div__", "__truediv__"),
          Map.entry("__rdiv__", "__rtruediv__"),
          Map.entry("__idiv__", "__itruediv__"),
          Map.entry("next", "__next__"),
          Map.entry("has_key", "__contains__"),
          Map.entry("iteritems", "items"),
          Map.entry("iterkeys", "keys"),
          Map.entry("itervalues", "values"));

  @Override
  public Class<Stmt> nodeType() {
    return Stmt.class;
  }

  @Override
  public @Nullable String rewrite(Stmt statement, RuleContext context) {
    if (statement instanceof Assign assign) {
      return assign.parent() instanceof Block block
              && block.parent() instanceof ClassDef type
              && metaclassOf(type) == assign
              && context.app().isPython2()
          ? ""
          : null;
    }
    if (!(statement instanceof ClassDef type)) {
      return null;
    }
    Stmt last = type.body().statements().get(type.body().statements().size() - 1);
    List<String> aliases = aliases(type, context.app().isPython2());
    Assign metaclass = context.app().isPython2() ? metaclassOf(type) : null;
    boolean compares = context.app().isPython2() && Code.method(type, "__cmp__") != null;
    if (aliases.isEmpty() && metaclass == null && !compares) {
      return null;
    }
    if (!aliases.isEmpty()) {
      context.insertAfter(last, String.join("\n", aliases));
    }
    if (compares) {
      context.insertBefore(type, "@" + context.use("ordered_by_cmp"));
    }
    return metaclass == null
        ? Code.own(type, context)
        : withMetaclass(type, "metaclass=" + context.code(metaclass.value()), context);
  }

  private static List<String> aliases(ClassDef type, boolean python2) {
    List<String> aliases = new ArrayList<>();
    for (Stmt member : type.body().statements()) {
      if (member instanceof FunctionDef method) {
        String newName = NEW_NAMES.get(method.name());
        // Calls of has_key and the iter methods are rewritten in every app.
        boolean applies =
            python2 || method.name().equals("has_key") || method.name().startsWith("iter");
        if (newName != null && applies && needsAlias(type, method, newName)) {
          aliases.add(
              newName + " = " + method.name() + (defines(type, newName) ? "  # noqa: F811" : ""));
        }
      }
    }
    if (python2 && defines(type, "__eq__") && !defines(type, "__hash__") && hasNoBase(type)) {
      aliases.add("__hash__ = object.__hash__");
    }
    return aliases;
  }

  private static boolean needsAlias(ClassDef type, FunctionDef method, String newName) {
    if (method.name().equals("next") && method.parameters().size() != 1) {
      return false;
    }
    if (!method.name().equals("__unicode__")) {
      return !defines(type, newName);
    }
    // A __str__ that calls unicode(self) would now call itself.
    FunctionDef plain = Code.method(type, newName);
    return !method.text().contains("str(self)")
        && (plain == null || plain.text().contains("unicode(self)"));
  }

  private static boolean hasNoBase(ClassDef type) {
    return type.arguments().stream().allMatch(base -> base.text().equals("object"));
  }

  private static boolean defines(ClassDef type, String name) {
    return Code.method(type, name) != null || assignment(type, name) != null;
  }

  /** The assignment, unless its value is something defined inside the class. */
  private static @Nullable Assign metaclassOf(ClassDef type) {
    Assign assign = assignment(type, "__metaclass__");
    Variable value = assign == null ? null : Variable.of(assign.value());
    return value != null && value.scope().kind() == Scope.Kind.CLASS ? null : assign;
  }

  private static @Nullable Assign assignment(ClassDef type, String name) {
    for (Stmt member : type.body().statements()) {
      if (member instanceof Assign assign
          && assign.targets().get(0) instanceof Name target
          && target.id().equals(name)) {
        return assign;
      }
    }
    return null;
  }

  private static String withMetaclass(ClassDef type, String keyword, RuleContext context) {
    if (type.arguments().isEmpty()) {
      return Code.own(type, context)
          .replaceFirst(
              "(class\\s+" + Pattern.quote(type.name()) + ")\\s*(\\(\\s*\\))?",
              "$1(" + Matcher.quoteReplacement(keyword) + ")");
    }
    Argument last = type.arguments().get(type.arguments().size() - 1);
    return context.splice(type, Map.of(last, context.code(last) + ", " + keyword));
  }
}
