package org.web2py4web.analysis.placement;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.flow.Flow;
import org.web2py4web.analysis.flow.Values;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.AnnAssign;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Stmt;

/**
 * Which top-level statements run once and which on each request, and where their variables live.
 */
public final class ModelSplit {
  private final Flow flow;
  private final Dependence dependence;
  private final ConditionalModels conditional;
  private final Places varying;
  private final Set<Node> requestTests;
  private final Map<Node, TopStatement> statements = new LinkedHashMap<>();
  private final Set<Variable> perRequest = new HashSet<>();
  private final Set<Variable> chosen = new LinkedHashSet<>();
  private final Set<Variable> inCommon = new HashSet<>();
  private final Set<Variable> onPage = new HashSet<>();
  private final Set<Node> runAtStartUp = new HashSet<>();

  public ModelSplit(
      List<CodeFile> files, Flow flow, Dependence dependence, ConditionalModels conditional) {
    this.conditional = conditional;
    this.flow = flow;
    this.dependence = dependence;
    List<TopStatement> all = TopStatements.of(files, dependence);
    for (TopStatement statement : all) {
      statements.put(statement.node, statement);
      statement.isInConditionalModel = conditional.contains(statement.file);
    }
    files.stream()
        .filter(
            file -> file.kind() == CodeFile.Kind.MODEL || file.kind() == CodeFile.Kind.CONTROLLER)
        .map(CodeFile::scope)
        .distinct()
        .flatMap(scope -> scope.variables().stream())
        .filter(ModelSplit::isSetByFunctions)
        .forEach(perRequest::add);
    Placer placer = new Placer(all, flow, dependence);
    placer.place(statement -> statement.sets.stream().anyMatch(this::cannotStartEarly));
    varying = placer.varying;
    requestTests = placer.requestTests;
    for (TopStatement statement : all) {
      if (statement.placement == Placement.PER_REQUEST) {
        perRequest.addAll(statement.sets);
      } else {
        runAtStartUp.addAll(statement.summary.callees);
      }
    }
    all.stream().flatMap(each -> each.sets.stream()).filter(this::canBeChosen).forEach(chosen::add);
    perRequest.removeAll(chosen);
    inCommon.addAll(chosen);
    all.stream().filter(this::belongsInCommon).forEachOrdered(this::moveToCommon);
    perRequest.stream().filter(this::isSeenOutside).forEach(onPage::add);
  }

  public ConditionalModels conditionalModels() {
    return conditional;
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

  /** Whether the code may redirect or refuse the request. */
  public boolean mayRefuse(Node code) {
    return dependence.mayRefuse(code);
  }

  /** Whether the node is evaluated when the new app is imported. */
  public boolean runsOnce(Node node) {
    return enclosingRoutine(node) == null
        && CodeFile.of(node).kind() != CodeFile.Kind.VIEW
        && !isPerRequestCode(node);
  }

  /** Whether the node stands in a function that start-up code calls. */
  public boolean isCalledAtStartUp(Node node) {
    return runAtStartUp.contains(enclosingRoutine(node));
  }

  /** Whether the node stands in top-level code that moves to the per-request part. */
  public boolean isPerRequestCode(Node node) {
    for (Node outer = node; outer != null; outer = outer.parent()) {
      TopStatement statement = statements.get(outer);
      if (statement != null) {
        return statement.placement == Placement.PER_REQUEST;
      }
      if (requestTests.contains(outer)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the variable can get a new value in a request. */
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

  /** The databases and Auths that each request makes. A fixture in common.py stands for each. */
  public Set<Variable> chosen() {
    return Collections.unmodifiableSet(chosen);
  }

  public boolean isInCommon(Variable variable) {
    return inCommon.contains(variable);
  }

  /** The variables that a placed statement sets. */
  public List<Variable> setBy(Stmt node) {
    TopStatement statement = statements.get(node);
    return statement == null
        ? List.of()
        : statement.sets.stream().sorted(Comparator.comparing(Variable::name)).toList();
  }

  /** Whether some tables are defined only once a request has come. */
  public boolean definesTablesPerRequest() {
    return varying.alterAny(List.of(Place.TABLES));
  }

  public List<Unit> perRequestUnits() {
    return statements.values().stream()
        .filter(statement -> statement.placement == Placement.PER_REQUEST)
        .map(statement -> Unit.of(statement.node))
        .distinct()
        .toList();
  }

  private static @Nullable Node enclosingRoutine(Node node) {
    for (Node inner = node, outer = node.parent();
        outer != null;
        inner = outer, outer = outer.parent()) {
      if ((outer instanceof Lambda || outer instanceof FunctionDef)
          && !(inner instanceof Parameter)) {
        return outer;
      }
    }
    return null;
  }

  private boolean depends(Summary summary) {
    return !summary.causes.isEmpty() || varying.alterAny(summary.reads);
  }

  private static boolean isSetByFunctions(Variable variable) {
    return variable.bindings().stream()
        .anyMatch(binding -> binding instanceof Name && enclosingRoutine(binding) != null);
  }

  /**
   * A model's variable can start with a value and get another in the request. Controllers would
   * overwrite each other's, and a database that a request may replace has no start of its own.
   */
  private boolean cannotStartEarly(Variable variable) {
    if (variable.isInModels() && !isTool(variable)) {
      return false;
    }
    return perRequest.contains(variable)
        || variable.bindings().stream().anyMatch(this::isInMovedStatement);
  }

  private boolean isInMovedStatement(Node binding) {
    for (Node outer = binding; outer != null; outer = outer.parent()) {
      TopStatement statement = statements.get(outer);
      if (statement != null) {
        return statement.placement == Placement.PER_REQUEST;
      }
    }
    return false;
  }

  private boolean isTool(Variable variable) {
    Values values = flow.values(variable);
    return flow.mayMean(values, "db") || flow.mayMean(values, "auth");
  }

  private boolean canBeChosen(Variable variable) {
    return perRequest.contains(variable)
        && variable.isInModels()
        && isTool(variable)
        && variable.bindings().stream()
            .allMatch(
                binding ->
                    binding.parent() instanceof AnnAssign
                        || (binding.parent() instanceof Assign assign
                            && assign.targets().size() == 1));
  }

  private boolean belongsInCommon(TopStatement statement) {
    Variable variable = statement.sets.size() == 1 ? statement.sets.iterator().next() : null;
    return statement.file.kind() == CodeFile.Kind.MODEL
        && statement.placement == Placement.ONCE
        && statement.conditions.isEmpty()
        && variable != null
        && variable.onlyValue() instanceof Call made
        && made.parent() == statement.node
        && flow.meaning(made).matches("db|auth|config")
        && !flow.meaning(made.function()).isEmpty()
        && made.findAll(Name.class).stream().map(Variable::of).allMatch(this::isAvailableInCommon);
  }

  private boolean isAvailableInCommon(@Nullable Variable variable) {
    return variable == null
        || variable.isFromGluon()
        || (variable.imported() != null
            && variable.bindings().stream().allMatch(ModelSplit::isPlainImport))
        || inCommon.contains(variable)
        || !variable.isInModels()
        || variable.bindings().stream()
            .allMatch(
                binding -> CodeFile.of(binding).isDead(Objects.requireNonNull(binding.parent())));
  }

  private static boolean isPlainImport(Node binding) {
    return binding instanceof Alias && Unit.of(binding).node() == binding.parent();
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
