package org.web2py4web.analysis.placement;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.Mutations;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Import;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;

/** A top-level statement, or one inside a top-level {@code if}, with what it does. */
final class TopStatement {
  final Stmt node;
  final CodeFile file;
  final Dependence.Summary summary;

  /** What the tests of the enclosing branches rest on. */
  final List<Dependence.Summary> conditions;

  final Set<Variable> sets = new HashSet<>();
  final Set<Variable> changes = new HashSet<>();
  Placement placement = Placement.ONCE;

  TopStatement(Stmt node, Dependence.Summary summary, List<Dependence.Summary> conditions) {
    this.node = node;
    this.file = CodeFile.of(node);
    this.summary = summary;
    this.conditions = conditions;
    collect(node);
  }

  boolean isImport() {
    return !ImportedName.in(node).isEmpty();
  }

  boolean isDefinition() {
    return node instanceof FunctionDef || node instanceof ClassDef;
  }

  private void collect(Node part) {
    if (part instanceof FunctionDef || part instanceof ClassDef) {
      add(part instanceof FunctionDef function ? function.name() : ((ClassDef) part).name());
    } else if (part instanceof Import || part instanceof ImportFrom) {
      ImportedName.in((Stmt) part).forEach(name -> add(name.boundName()));
    } else if (part instanceof Name name) {
      Variable variable = Variable.of(name);
      if (variable != null && variable.scope().isOutermost()) {
        if (name.isTarget()) {
          sets.add(variable);
        } else if (Mutations.changes(name)) {
          changes.add(variable);
        }
      }
    } else if (!(part instanceof Lambda) && !file.isDead(part)) {
      part.children().forEach(this::collect);
    }
  }

  private void add(String name) {
    Variable variable = file.scope().own(name);
    if (variable != null) {
      sets.add(variable);
    }
  }
}
