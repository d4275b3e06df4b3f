package org.web2py4web.analysis.placement;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Exposure;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Argument;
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
  final Summary summary;

  /** What the tests of the enclosing branches rest on. */
  final List<Summary> conditions;

  /** The variables that it sets itself, and not through a function. */
  final Set<Variable> sets = new HashSet<>();

  boolean isInConditionalModel;
  Placement placement = Placement.ONCE;

  private final Map<Argument, Summary> options = new HashMap<>();

  TopStatement(Stmt node, Summary summary, List<Summary> conditions) {
    this.node = node;
    this.file = CodeFile.of(node);
    this.summary = summary;
    this.conditions = conditions;
    collect(node);
    sets.forEach(variable -> summary.writes.add(Place.binding(variable)));
  }

  /**
   * An action keeps its address whatever came before it. An import stays too, unless it may be
   * missing where its condition does not hold, or its module needs a request to load.
   */
  boolean staysInPlace() {
    List<ImportedName> imports = ImportedName.in(node);
    if (!imports.isEmpty() && summary.callees.isEmpty()) {
      return (conditions.isEmpty() && !isInConditionalModel)
          || imports.stream()
              .allMatch(
                  name ->
                      name.isStar()
                          || name.isFromGluon()
                          || KnownNames.isStandardModule(name.module()));
    }
    return file.kind() == CodeFile.Kind.CONTROLLER
        && node instanceof FunctionDef function
        && Exposure.isExposed(function);
  }

  boolean setsNewNames() {
    return sets.stream().allMatch(variable -> variable.bindings().size() == 1);
  }

  List<Summary> withConditions() {
    return Stream.concat(Stream.of(summary), conditions.stream()).toList();
  }

  Summary summaryOf(Argument option, Dependence dependence) {
    return options.computeIfAbsent(option, key -> dependence.of(option.value()));
  }

  private void collect(Node part) {
    if (part instanceof FunctionDef || part instanceof ClassDef) {
      add(part instanceof FunctionDef function ? function.name() : ((ClassDef) part).name());
    } else if (part instanceof Import || part instanceof ImportFrom) {
      for (ImportedName name : ImportedName.in((Stmt) part)) {
        if (name.isStar()) {
          file.scope().variables().stream()
              .filter(variable -> variable.bindings().contains(part) && !variable.reads().isEmpty())
              .forEach(variable -> add(variable.name()));
        } else {
          add(name.boundName());
        }
      }
    } else if (part instanceof Name name) {
      Variable variable = Variable.of(name);
      if (variable != null && variable.scope().isOutermost() && name.isTarget()) {
        sets.add(variable);
      }
    } else if (!(part instanceof Lambda) && !file.isDead(part)) {
      part.children().forEach(this::collect);
    }
  }

  private void add(String name) {
    Variable variable = file.scope().own(name);
    if (variable != null && !variable.isFromGluon()) {
      sets.add(variable);
    }
  }
}
