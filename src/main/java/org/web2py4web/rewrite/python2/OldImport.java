package org.web2py4web.rewrite.python2;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;

/** Decides what becomes of one imported name. The rules for imports and for uses both follow it. */
final class OldImport {
  /** What happens to the import, and so to the uses of its name. */
  enum Fate {
    /** The import stays, and so do the uses. */
    KEPT,
    /** The import is pointed at the new place, and the uses stay. */
    REDIRECTED,
    /** The import goes, and each use is spelled anew. */
    REMOVED
  }

  private OldImport() {}

  static @Nullable Move moveOf(ImportedName name) {
    String member = name.member();
    if (name.level() > 0
        || !(KnownNames.isStandardModule(name.module()) || Move.isCompat(name.module()))) {
      return null;
    }
    return member == null ? Move.of(name.module()) : Move.ofMember(name.module(), member);
  }

  static Fate fateOf(ImportedName name, Stmt statement) {
    if (Move.isCompat(name.module())) {
      return KnownNames.isGluon(name.module()) || moveOf(name) != null ? Fate.REMOVED : Fate.KEPT;
    }
    Move move = moveOf(name);
    if (move == null || isOwnModule(name) || VersionGuards.guardsImport(statement)) {
      return Fate.KEPT;
    }
    boolean redirected =
        name.member() == null ? move.isModule() && name.asName() != null : move.isImportable();
    return redirected ? Fate.REDIRECTED : Fate.REMOVED;
  }

  /** The fate of the import behind a name. Builtins count as removed: their uses are respelled. */
  static Fate fateOf(Name use) {
    Variable variable = Variable.of(use);
    if (variable == null) {
      return Fate.REMOVED;
    }
    for (Node binding : variable.source().bindings()) {
      if (binding.parent() instanceof Stmt statement) {
        for (ImportedName name : ImportedName.in(statement)) {
          if (name.node() == binding) {
            return fateOf(name, statement);
          }
        }
      }
    }
    return Fate.KEPT;
  }

  static @Nullable Variable variableOf(ImportedName name) {
    return Scope.of(name.node()).find(name.boundName());
  }

  private static boolean isOwnModule(ImportedName name) {
    Variable variable = variableOf(name);
    return variable != null && variable.imported() == null;
  }
}
