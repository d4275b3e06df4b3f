package org.web2py4web.analysis.placement;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.flow.Meanings;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Exposure;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Branch;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Stmt;

/**
 * Decides which top-level statements run once and which on each request. Dependence on the request
 * travels through names and across files, so the decision is repeated until it settles.
 */
public final class ModelSplit {
  private final Meanings meanings;
  private final Dependence dependence;
  private final StartUpCode startUp;
  private final Map<Node, TopStatement> statements = new LinkedHashMap<>();
  private final Set<Variable> perRequest = new HashSet<>();
  private final Set<Variable> inCommon = new HashSet<>();
  private final Set<Variable> onPage = new HashSet<>();
  private final Set<String> perRequestTargets = new HashSet<>();

  public ModelSplit(List<CodeFile> files, Meanings meanings, Dependence dependence) {
    this.meanings = meanings;
    this.dependence = dependence;
    TopStatements.of(files, dependence)
        .forEach(statement -> statements.put(statement.node, statement));
    startUp = new StartUpCode(statements, perRequest, meanings);
    statements.values().stream()
        .flatMap(statement -> statement.sets.stream())
        .filter(variable -> !startUp.needed.contains(variable))
        .filter(variable -> MutableValues.isChangedByFunctions(variable, meanings))
        .forEach(perRequest::add);
    boolean moved = true;
    while (moved) {
      moved = false;
      for (TopStatement statement : statements.values()) {
        if (statement.placement == Placement.ONCE && mustMove(statement)) {
          move(statement);
          moved = true;
        }
      }
    }
    for (TopStatement statement : statements.values()) {
      if (belongsInCommon(statement)) {
        moveToCommon(statement);
      }
    }
    startUp.findEarlyValues();
    perRequest.stream().filter(this::isSeenOutside).forEach(onPage::add);
  }

  public StartUpCode startUp() {
    return startUp;
  }

  /** Where a statement goes; null for a conditional whose inner statements are placed singly. */
  public @Nullable Placement placement(Stmt node) {
    TopStatement statement = statements.get(node);
    return statement == null ? null : statement.placement;
  }

  /** Whether evaluating the code at start-up would give a wrong or stale value. */
  public boolean dependsOnRequest(Node code) {
    return depends(dependence.of(code));
  }

  /** Whether applying this decorator does. */
  public boolean dependsOnRequest(Decorator decorator) {
    return depends(dependence.ofCalling(decorator.expression()));
  }

  /** Whether its value may differ from one user or request to the next. */
  public boolean dependsOnUser(Node code) {
    Dependence.Summary summary = dependence.of(code);
    summary.causes.remove(Dependence.Cause.TEXT);
    return depends(summary);
  }

  /** Whether the code may redirect or refuse the request. */
  public boolean mayRefuse(Node code) {
    return dependence.of(code).refuses;
  }

  /** Whether the node is evaluated when the new app is imported. */
  public boolean runsOnce(Node node) {
    for (Node inner = node, outer = node.parent();
        outer != null;
        inner = outer, outer = outer.parent()) {
      if ((outer instanceof Lambda || outer instanceof FunctionDef)
          && !(inner instanceof Parameter)) {
        return false;
      }
    }
    CodeFile.Kind kind = CodeFile.of(node).kind();
    return kind != CodeFile.Kind.VIEW && !isPerRequestCode(node);
  }

  /** Whether the node stands in top-level code that moves to the per-request part. */
  public boolean isPerRequestCode(Node node) {
    for (Node outer = node; outer != null; outer = outer.parent()) {
      TopStatement statement = statements.get(outer);
      if (statement != null) {
        return statement.placement == Placement.PER_REQUEST;
      }
      if (outer.parent() instanceof Branch branch && branch.test() == outer && isTopLevel(branch)) {
        return dependsOnRequest(outer);
      }
    }
    return false;
  }

  /** Whether the variable gets a new value for each request. */
  public boolean isPerRequest(Variable variable) {
    return perRequest.contains(variable);
  }

  /** Whether it is one of those, and other code than the per-request part needs it. */
  public boolean isOnPage(Variable variable) {
    return onPage.contains(variable);
  }

  /** Whether the object in it exists before any request, so that actions can list it. */
  public boolean isFixture(Variable variable) {
    return !perRequest.contains(variable);
  }

  public boolean isInCommon(Variable variable) {
    return inCommon.contains(variable);
  }

  /** Whether it holds a list, dictionary or object that all requests now share. */
  public boolean isSharedContainer(Variable variable) {
    return startUp.needed.contains(variable)
        && !perRequest.contains(variable)
        && MutableValues.isContainer(variable, meanings);
  }

  /** The variables that a placed statement sets. */
  public List<Variable> setBy(Stmt node) {
    TopStatement statement = statements.get(node);
    return statement == null
        ? List.of()
        : statement.sets.stream().sorted(Comparator.comparing(Variable::name)).toList();
  }

  public List<Unit> perRequestUnits() {
    return statements.values().stream()
        .filter(statement -> statement.placement == Placement.PER_REQUEST)
        .map(statement -> Unit.of(statement.node))
        .distinct()
        .toList();
  }

  private static boolean isTopLevel(Branch branch) {
    CodeFile.Kind kind = CodeFile.of(branch).kind();
    return (kind == CodeFile.Kind.MODEL || kind == CodeFile.Kind.CONTROLLER)
        && Scope.of(branch).isOutermost();
  }

  private boolean depends(Dependence.Summary summary) {
    return summary.dependsOnRequest(perRequest);
  }

  private boolean mustMove(TopStatement statement) {
    if (statement.isImport() || startUp.keeps(statement)) {
      return false;
    }
    if (depends(statement.summary)
        || (statement.sets.stream().anyMatch(perRequest::contains) && !isAction(statement))
        || perRequestTargets.contains(targetOf(statement))) {
      return true;
    }
    boolean unambiguous =
        statement.isDefinition()
            && !meanings.offersService(statement.node)
            && !extendsUnknownName(statement)
            && statement.sets.stream().allMatch(name -> name.bindings().size() == 1);
    boolean inSubfolder =
        statement.file.innerPath().contains("/")
            && Collections.disjoint(statement.sets, startUp.needed);
    return !unambiguous && (inSubfolder || statement.conditions.stream().anyMatch(this::depends));
  }

  /** Such a class would stop the app at start-up, although no request may ever need it. */
  private boolean extendsUnknownName(TopStatement statement) {
    return statement.node instanceof ClassDef type
        && type.arguments().stream()
            .map(base -> Assignments.chainStart(base.value()))
            .anyMatch(base -> Variable.of(base) == null && meanings.of(base).isEmpty());
  }

  /** An action keeps its address even where an earlier statement has used its name. */
  private static boolean isAction(TopStatement statement) {
    return statement.file.kind() == CodeFile.Kind.CONTROLLER
        && statement.node instanceof FunctionDef function
        && Exposure.isExposed(function);
  }

  private void move(TopStatement statement) {
    statement.placement = Placement.PER_REQUEST;
    perRequest.addAll(statement.sets);
    statement.changes.stream().filter(this::canBeRebuilt).forEach(perRequest::add);
    // A name that is set again further down must have its value of the moment here.
    statement.summary.reads.stream()
        .filter(
            read ->
                read.values().size() > 1
                    && !startUp.needed.contains(read)
                    && meanings.of(read).isEmpty())
        .forEach(perRequest::add);
    String target = targetOf(statement);
    if (!target.isEmpty()) {
      perRequestTargets.add(target);
    }
  }

  private static String targetOf(TopStatement statement) {
    return statement.node instanceof Assign assign
            && assign.targets().get(0) instanceof Attribute target
        ? target.text()
        : "";
  }

  private boolean canBeRebuilt(Variable variable) {
    return !startUp.needed.contains(variable) && MutableValues.isContainer(variable, meanings);
  }

  private boolean belongsInCommon(TopStatement statement) {
    return statement.file.kind() == CodeFile.Kind.MODEL
        && statement.placement == Placement.ONCE
        && statement.conditions.isEmpty()
        && statement.node instanceof Assign assign
        && assign.value() instanceof Call made
        && meanings.of(made).matches("db|auth|config")
        && !meanings.of(made.function()).isEmpty()
        && statement.sets.stream().allMatch(variable -> variable.bindings().size() == 1)
        && made.findAll(Name.class).stream().map(Variable::of).allMatch(this::isAvailableInCommon);
  }

  private boolean isAvailableInCommon(@Nullable Variable variable) {
    return variable == null
        || variable.imported() != null
        || inCommon.contains(variable)
        || !variable.isInModels()
        || variable.bindings().stream()
            .allMatch(
                binding -> CodeFile.of(binding).isDead(Objects.requireNonNull(binding.parent())));
  }

  private void moveToCommon(TopStatement statement) {
    statement.placement = Placement.COMMON;
    inCommon.addAll(statement.sets);
  }

  private boolean isSeenOutside(Variable variable) {
    CodeFile.Kind home = variable.isInModels() ? CodeFile.Kind.MODEL : CodeFile.Kind.CONTROLLER;
    return variable.isLookedUpByViews()
        || Stream.concat(variable.reads().stream(), variable.bindings().stream())
            .anyMatch(use -> CodeFile.of(use).kind() != home || !isPerRequestCode(use))
        || variable.bindings().stream().anyMatch(binding -> !Scope.of(binding).isOutermost());
  }
}
