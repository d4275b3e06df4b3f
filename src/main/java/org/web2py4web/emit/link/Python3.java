package org.web2py4web.emit.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Backtick;
import org.web2py4web.syntax.ast.Break;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Comprehension;
import org.web2py4web.syntax.ast.Continue;
import org.web2py4web.syntax.ast.Exec;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.ForClause;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Global;
import org.web2py4web.syntax.ast.Handler;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Print;
import org.web2py4web.syntax.ast.Raise;
import org.web2py4web.syntax.ast.Return;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.StringPart;
import org.web2py4web.syntax.ast.TupleExpr;
import org.web2py4web.syntax.ast.While;

/** Finds what our parser takes, since it reads both versions, and Python 3 does not. */
final class Python3 {
  private static final Set<String> OLD_BUILTINS =
      Set.of(
          "StandardError",
          "apply",
          "basestring",
          "buffer",
          "cmp",
          "coerce",
          "execfile",
          "file",
          "intern",
          "long",
          "raw_input",
          "reduce",
          "reload",
          "unichr",
          "unicode",
          "xrange");
  private static final Set<String> RESERVED = Set.of("async", "await", "nonlocal");
  private static final Pattern OLD_NUMBER = Pattern.compile(".*[lL]|0\\d*[1-9]\\d*");
  private static final Pattern BAD_ESCAPE =
      Pattern.compile(
          "(?<!\\\\)(?:\\\\\\\\)*+\\\\(?:u(?!\\p{XDigit}{4})|U(?!\\p{XDigit}{8})|N(?!\\{))");

  private Python3() {}

  static boolean isBuiltin(String name) {
    return (KnownNames.isBuiltin(name) && !OLD_BUILTINS.contains(name))
        || (name.startsWith("__") && name.endsWith("__"))
        || name.equals("WindowsError");
  }

  /** The first place that Python 3 would refuse to compile, if there is one. */
  static @Nullable Fault firstFault(SourceTree tree) {
    List<Fault> faults = new ArrayList<>();
    tree.walk(
        node -> {
          String what = faults.isEmpty() ? refused(node) : null;
          if (what != null) {
            faults.add(
                Fault.at(node, Fault.Kind.SYNTAX, "", "Python 3 does not allow " + what + "."));
          }
        });
    return faults.isEmpty() ? null : faults.get(0);
  }

  private static @Nullable String refused(Node node) {
    if (node instanceof Name name) {
      return RESERVED.contains(name.id()) ? name.id() + " as a name" : null;
    }
    if (node instanceof StringLiteral literal) {
      return literal.parts().stream().anyMatch(Python3::isOld)
          ? "this string as it is written"
          : null;
    }
    if (node instanceof Call call) {
      return hasTwice(call.arguments().stream().map(Argument::keyword))
          ? "a keyword twice in one call"
          : null;
    }
    if (node instanceof FunctionDef function) {
      return hasTwice(function.parameters().stream().map(Parameter::name))
          ? "a parameter twice"
          : null;
    }
    if (node instanceof Argument argument
        && argument.keyword() != null
        && RESERVED.contains(argument.keyword())) {
      return argument.keyword() + " as a name";
    }
    if (isPython2(node)) {
      return "this syntax of Python 2";
    }
    return node instanceof Stmt statement ? misplaced(statement) : null;
  }

  private static boolean isPython2(Node node) {
    return (node instanceof Print && !node.children().isEmpty())
        || node instanceof Exec
        || node instanceof Backtick
        || (node instanceof Raise raise && raise.operands().size() > 1)
        || (node instanceof Compare compare && compare.operators().contains("<>"))
        || (node instanceof Parameter parameter && parameter.pattern() != null)
        || (node instanceof NumberLiteral && OLD_NUMBER.matcher(node.text()).matches())
        || (node instanceof ForClause loop
            && loop.iterable() instanceof TupleExpr tuple
            && !tuple.isBracketed())
        || (node instanceof Handler handler && hasCommaTarget(handler));
  }

  private static @Nullable String misplaced(Stmt statement) {
    if (statement instanceof Return && statement.findAncestor(FunctionDef.class) == null) {
      return "return outside a function";
    }
    if ((statement instanceof Break || statement instanceof Continue) && !isInLoop(statement)) {
      return statement.text() + " outside a loop";
    }
    if (statement instanceof ImportFrom from) {
      if (from.isStar() && from.findAncestor(FunctionDef.class) != null) {
        return "import * inside a function";
      }
      return from.module().equals("__future__") && !opensFile(from)
          ? "a __future__ import below other code"
          : null;
    }
    return statement instanceof Global declaration && comesLate(declaration)
        ? "the use of a name before its global statement"
        : null;
  }

  private static boolean isInLoop(Node node) {
    Node outer = node.parent();
    return outer != null
        && !(outer instanceof FunctionDef)
        && (outer instanceof For || outer instanceof While || isInLoop(outer));
  }

  private static boolean opensFile(ImportFrom future) {
    return future.parent() instanceof SourceTree tree
        && tree.statements().stream()
            .takeWhile(statement -> statement != future)
            .allMatch(
                statement ->
                    (statement instanceof ImportFrom from && from.module().equals("__future__"))
                        || (statement instanceof ExprStmt text
                            && text.value() instanceof StringLiteral));
  }

  private static boolean comesLate(Global declaration) {
    FunctionDef function = declaration.findAncestor(FunctionDef.class);
    return function != null
        && function.body().findAll(Name.class).stream()
            .anyMatch(
                name ->
                    name.start() < declaration.start()
                        && declaration.names().contains(name.id())
                        && name.findAncestor(FunctionDef.class) == function
                        && name.findAncestor(Lambda.class) == null
                        && name.findAncestor(Comprehension.class) == null);
  }

  private static boolean isOld(StringPart part) {
    if (part.hasPrefix('b')) {
      return part.body().chars().anyMatch(c -> c > 127);
    }
    if (part.hasPrefix('r')) {
      return part.hasPrefix('u');
    }
    String body = part.body();
    return body.indexOf('\\') >= 0 && BAD_ESCAPE.matcher(body).find();
  }

  private static boolean hasTwice(Stream<@Nullable String> names) {
    Set<String> seen = new HashSet<>();
    return names.anyMatch(name -> name != null && !name.isEmpty() && !seen.add(name));
  }

  private static boolean hasCommaTarget(Handler handler) {
    Expr type = handler.type();
    Expr target = handler.target();
    return type != null
        && target != null
        && handler.file().text().substring(type.end(), target.start()).strip().startsWith(",");
  }
}
