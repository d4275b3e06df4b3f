package org.web2py4web.analysis.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.LiveBranch;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;

/** Lists the statements of models and controllers that can each be placed on their own. */
final class TopStatements {
  private static final Pattern EMPTINESS =
      Pattern.compile(
          "(?s).*\\.isempty\\(\\)|not\\s*.*\\.(count|select)\\(.*|.*\\.count\\(\\)\\s*(==\\s*0|<\\s*1)");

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

  private void add(List<Stmt> statements, CodeFile file, List<Dependence.Summary> conditions) {
    for (Stmt statement : statements) {
      if (file.isDead(statement)) {
        continue;
      }
      List<LiveBranch> branches = LiveBranch.of(statement, file);
      if (branches == null) {
        found.add(new TopStatement(statement, dependence.of(statement), conditions));
      } else if (!addIfSeeding(statement, branches, conditions)) {
        List<Dependence.Summary> inner = new ArrayList<>(conditions);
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
      Stmt statement, List<LiveBranch> branches, List<Dependence.Summary> conditions) {
    Expr test = branches.size() == 1 ? branches.get(0).test() : null;
    if (test == null || test instanceof BinaryOp || !EMPTINESS.matcher(test.text()).matches()) {
      return false;
    }
    Dependence.Summary summary = dependence.of(statement);
    TopStatement whole = new TopStatement(statement, summary, conditions);
    boolean seeding =
        summary.causes.contains(Dependence.Cause.WRITES)
            && !summary.causes.contains(Dependence.Cause.REQUEST)
            && !summary.causes.contains(Dependence.Cause.TEXT)
            && !dependence.of(test).causes.contains(Dependence.Cause.CLOCK)
            && !statement.text().contains(".first()")
            && whole.sets.stream()
                .flatMap(variable -> variable.reads().stream())
                .allMatch(read -> isInside(read, statement));
    if (seeding) {
      summary.causes.clear();
      found.add(whole);
    }
    return seeding;
  }

  private static boolean isInside(Node node, Stmt statement) {
    return node.file() == statement.file()
        && node.start() >= statement.start()
        && node.end() <= statement.end();
  }
}
