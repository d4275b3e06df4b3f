package org.web2py4web.emit.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.Branch;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Comprehension;
import org.web2py4web.syntax.ast.Conditional;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Handler;
import org.web2py4web.syntax.ast.If;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.MatchCase;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Return;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Try;
import org.web2py4web.syntax.ast.While;
import org.web2py4web.syntax.ast.With;

/** Tells from the code around a node whether it is sure to run, and whether it may fail. */
final class Guards {
  private static final Set<String> EXPECTING =
      Set.of("NameError", "ImportError", "ModuleNotFoundError", "AttributeError");
  private static final Set<String> CATCH_ALL = Set.of("Exception", "BaseException");
  private static final Set<String> VERSION_TESTS =
      Set.of("PY2", "PY3", "py2", "py3", "version_info", "version", "python_version");

  private Guards() {}

  /** Whether the author allows for the name's absence, or the code never runs. */
  static boolean isExcused(Node node, String name) {
    for (Node inner = node, outer = node.parent();
        outer != null;
        inner = outer, outer = outer.parent()) {
      if (catches(outer, inner, EXPECTING)
          || isFallback(outer)
          || isNeverRun(outer, inner)
          || isAskedFor(outer, name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether an error there is swallowed before it leaves its function. */
  static boolean isCaught(Node node) {
    for (Node inner = node, outer = node.parent();
        outer != null && !isBodyOf(outer, inner);
        inner = outer, outer = outer.parent()) {
      boolean isBare =
          outer instanceof Try attempt
              && inner == attempt.body()
              && attempt.handlers().stream().anyMatch(handler -> handler.type() == null);
      if (isBare || catches(outer, inner, CATCH_ALL) || catches(outer, inner, EXPECTING)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the node may be passed over, although its function or module runs. */
  static boolean isConditional(Node node) {
    for (Node inner = node, outer = node.parent();
        outer != null;
        inner = outer, outer = outer.parent()) {
      if (isBodyOf(outer, inner)) {
        return outer.findAll(Return.class).stream().anyMatch(exit -> exit.end() <= node.start());
      }
      if (mayPassOver(outer, inner)) {
        return true;
      }
    }
    return false;
  }

  static boolean isNeverRun(Node outer, Node inner) {
    if (outer instanceof Branch branch && inner == branch.body() && branch.test() != null) {
      String test = branch.test().withoutParens().text();
      return test.matches("0|False|None|(\\w+\\.)?TYPE_CHECKING|__name__ *== *.__main__.");
    }
    return false;
  }

  private static boolean isBodyOf(Node outer, Node inner) {
    return (outer instanceof FunctionDef function && inner == function.body())
        || (outer instanceof Lambda lambda && inner == lambda.body());
  }

  private static boolean mayPassOver(Node outer, Node inner) {
    if (outer instanceof If choice) {
      return inner != choice.branches().get(0);
    }
    if (outer instanceof Conditional choice) {
      return inner != choice.test();
    }
    if (outer instanceof BinaryOp choice) {
      return inner == choice.right() && choice.operator().matches("and|or");
    }
    if (outer instanceof Comprehension loop) {
      return inner != loop.clauses().get(0);
    }
    return outer instanceof Handler
        || outer instanceof MatchCase
        || (inner instanceof Block
            && (outer instanceof Branch || outer instanceof For || outer instanceof While));
  }

  private static boolean catches(Node outer, Node inner, Set<String> errors) {
    if (outer instanceof Try attempt && inner == attempt.body()) {
      return attempt.handlers().stream().anyMatch(handler -> names(handler.type(), errors));
    }
    return outer instanceof With with
        && inner == with.body()
        && with.items().stream()
            .anyMatch(
                item ->
                    item.value() instanceof Call call
                        && (call.function().text().endsWith("suppress")
                            ? names(call, errors)
                            : errors.equals(CATCH_ALL)
                                && call.function().text().equals("skipped_on_error")));
  }

  /** The other way to the same end, as for the other version of Python. */
  private static boolean isFallback(Node outer) {
    if (outer instanceof Handler handler) {
      return names(handler.type(), Set.of("ImportError", "NameError"));
    }
    return outer instanceof If choice
        && choice.branches().stream().anyMatch(branch -> names(branch.test(), VERSION_TESTS));
  }

  /** As in {@code if "name" in globals()}. */
  private static boolean isAskedFor(Node outer, String name) {
    List<Node> tests = new ArrayList<>();
    if (outer instanceof If choice) {
      choice.branches().stream().map(Branch::test).filter(Objects::nonNull).forEach(tests::add);
    } else if (outer instanceof Conditional choice) {
      tests.add(choice.test());
    } else if (outer instanceof BinaryOp choice && choice.operator().matches("and|or")) {
      tests.add(choice.left());
    }
    return tests.stream()
        .filter(
            test -> names(test, Set.of("globals", "locals", "vars", "dir", "hasattr", "namespace")))
        .flatMap(test -> test.findAll(StringLiteral.class).stream())
        .anyMatch(text -> text.value().equals(name));
  }

  private static boolean names(@Nullable Node code, Set<String> wanted) {
    return code != null
        && code.findAll(Expr.class).stream()
            .anyMatch(
                part ->
                    (part instanceof Name name && wanted.contains(name.id()))
                        || (part instanceof Attribute member && wanted.contains(member.name())));
  }
}
