package org.web2py4web.analysis.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.Branch;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.If;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.Try;

/**
 * A part of a conditional statement that can still run.
 *
 * @param test null where it always runs once it is reached
 */
public record LiveBranch(@Nullable Expr test, Block body) {

  /** The live branches of an {@code if}, or of a {@code try} whose body is dead; else null. */
  public static @Nullable List<LiveBranch> of(Stmt statement, CodeFile file) {
    if (statement instanceof Try attempt && file.isDead(attempt.body())) {
      return List.of(new LiveBranch(null, attempt.handlers().get(0).body()));
    }
    if (!(statement instanceof If choice)) {
      return null;
    }
    List<LiveBranch> branches = new ArrayList<>();
    for (Branch branch : choice.branches()) {
      Expr test = branch.test();
      if (!file.isDead(branch)) {
        branches.add(
            new LiveBranch(test == null || file.isDead(test) ? null : test, branch.body()));
      }
    }
    return branches;
  }
}
