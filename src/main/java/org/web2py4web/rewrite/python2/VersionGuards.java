package org.web2py4web.rewrite.python2;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.Branch;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Handler;
import org.web2py4web.syntax.ast.If;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.Try;

/** Recognises code that already chooses between Python 2 and 3, which is left as it is. */
final class VersionGuards {
  private static final Pattern VERSION_TEST =
      Pattern.compile("\\b(PY[23]K?|py[23]k?|IS_PY[23]|version_info)\\b|\\bsys\\.version\\b");

  private VersionGuards() {}

  /** Whether an import stands in a version test, or in a {@code try} that has one for Python 3. */
  static boolean guardsImport(Stmt statement) {
    Node owner = statement.parent() instanceof Block block ? block.parent() : null;
    if (owner instanceof Branch branch && branch.parent() instanceof If choice) {
      Expr test = choice.branches().get(0).test();
      return test != null && VERSION_TEST.matcher(test.text()).find();
    }
    if (owner instanceof Handler handler) {
      owner = handler.parent();
    }
    return owner instanceof Try attempt && offersPython3(attempt, statement);
  }

  private static boolean offersPython3(Try attempt, Stmt statement) {
    return Stream.concat(Stream.of(attempt.body()), attempt.handlers().stream().map(Handler::body))
        .anyMatch(block -> block != statement.parent() && importsOnlyPython3(block));
  }

  private static boolean importsOnlyPython3(Block block) {
    List<ImportedName> names =
        block.statements().stream()
            .flatMap(statement -> ImportedName.in(statement).stream())
            .toList();
    return !names.isEmpty()
        && names.stream()
            .allMatch(
                name ->
                    OldImport.moveOf(name) == null
                        && !name.module().equals("urllib")
                        && KnownNames.isStandardModule(name.module()));
  }
}
