package org.web2py4web.analysis.placement;

import java.util.List;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.scope.LiveBranch;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Raise;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.Try;
import org.web2py4web.syntax.ast.While;

/** Tells whether a variable of the models has a value on every way through them. */
public final class DefiniteAssignment {
  private DefiniteAssignment() {}

  public static boolean isAlwaysSet(Variable variable) {
    return variable.bindings().stream()
        .anyMatch(binding -> sets(Unit.of(binding).node(), variable));
  }

  private static boolean sets(Node code, Variable variable) {
    CodeFile file = CodeFile.of(code);
    if (code instanceof Block block) {
      return block.statements().stream()
          .anyMatch(statement -> statement instanceof Raise || sets(statement, variable));
    }
    List<LiveBranch> branches =
        code instanceof Stmt statement ? LiveBranch.of(statement, file) : null;
    if (branches != null) {
      return !branches.isEmpty()
          && branches.get(branches.size() - 1).test() == null
          && branches.stream().allMatch(branch -> sets(branch.body(), variable));
    }
    if (code instanceof Try attempt) {
      return sets(attempt.body(), variable)
          && attempt.handlers().stream().allMatch(handler -> sets(handler.body(), variable));
    }
    return !(code instanceof For || code instanceof While)
        && variable.bindings().stream()
            .anyMatch(
                binding ->
                    binding.file() == code.file()
                        && binding.start() >= code.start()
                        && binding.end() <= code.end());
  }
}
