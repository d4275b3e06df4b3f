package org.web2py4web.analysis.placement;

import java.util.ArrayList;
import java.util.List;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.LiveBranch;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.UnaryOp;

/** Lists the statements of models and controllers that can each be placed on their own. */
final class TopStatements {
  private final Dependence dependence;
  private final List<TopStatement> found = new ArrayList<>();

  private TopStatements(Dependence dependence) {
    this.dependence = dependence;
  }

  static List<TopStatement> of(List<CodeFile> files, Dependence dependence) {
    TopStatements statements = new TopStatements(dependence);
    for (CodeFile file : files) {
      if (file.kind() == CodeFile.Kind.MODEL || file.kind() == CodeFile.Kind.CONTROLLER) {
        statements.add(file.tree().statements(), file, List.of());
      }
    }
    return statements.found;
  }

  private void add(List<Stmt> statements, CodeFile file, List<Summary> conditions) {
    for (Stmt statement : statements) {
      if (file.isDead(statement)) {
        continue;
      }
      List<LiveBranch> branches = LiveBranch.of(statement, file);
      if (branches == null) {
        found.add(new TopStatement(statement, dependence.of(statement), conditions));
      } else if (!addIfSeeding(statement, branches, conditions)) {
        List<Summary> inner = new ArrayList<>(conditions);
        for (LiveBranch branch : branches) {
          Expr test = branch.test();
          if (test != null) {
            inner.add(dependence.of(test));
          }
          add(branch.body().statements(), file, List.copyOf(inner));
        }
      }
    }
  }

  /** Filling an empty table is work for start-up, although it reads and writes rows. */
  private boolean addIfSeeding(
      Stmt statement, List<LiveBranch> branches, List<Summary> conditions) {
    Expr test = branches.size() == 1 ? branches.get(0).test() : null;
    if (test == null || !asksForNoRows(test.withoutParens())) {
      return false;
    }
    Summary summary = dependence.of(statement);
    TopStatement whole = new TopStatement(statement, summary, conditions);
    boolean seeding =
        summary.causes.contains(Summary.Cause.WRITES)
            && !summary.causes.contains(Summary.Cause.REQUEST)
            && !summary.causes.contains(Summary.Cause.TEXT)
            && !dependence.of(test).causes.contains(Summary.Cause.CLOCK)
            && statement.findAll(Attribute.class).stream()
                .noneMatch(use -> use.name().equals("first"))
            && whole.sets.stream()
                .flatMap(variable -> variable.reads().stream())
                .allMatch(read -> isInside(read, statement));
    if (seeding) {
      summary.causes.clear();
      found.add(whole);
    }
    return seeding;
  }

  private static boolean asksForNoRows(Expr test) {
    if (test instanceof UnaryOp negation) {
      return negation.operator().equals("not") && calls(negation.operand(), "count|select");
    }
    if (test instanceof Compare comparison) {
      String limit = comparison.label() + comparison.operands().get(1).text();
      return calls(comparison.operands().get(0), "count") && limit.matches("==0|<1");
    }
    return calls(test, "isempty");
  }

  private static boolean calls(Expr expression, String methods) {
    return expression.withoutParens() instanceof Call call
        && call.function().label().matches(methods);
  }

  private static boolean isInside(Node node, Stmt statement) {
    return node.file() == statement.file()
        && node.start() >= statement.start()
        && node.end() <= statement.end();
  }
}
