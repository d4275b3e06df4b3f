package org.web2py4web.analysis.placement;

import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.flow.Meanings;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;

/** The top-level code that must run when the app is imported, since it defines tables. */
public final class StartUpCode {
  private static final Set<Dependence.Cause> NEED_NO_REQUEST =
      Set.of(
          Dependence.Cause.CLOCK,
          Dependence.Cause.STORED_DATA,
          Dependence.Cause.FILES,
          Dependence.Cause.CACHE);

  /** The variables that definitions read, directly or through others. */
  final Set<Variable> needed = new HashSet<>();

  private final Meanings meanings;
  private final Map<Node, TopStatement> statements;
  private final Set<Variable> perRequest;
  private final Set<Variable> definers = new HashSet<>();
  private final Set<TopStatement> repeated = new HashSet<>();

  /** {@link ModelSplit} goes on adding to {@code perRequest} while it places the statements. */
  StartUpCode(Map<Node, TopStatement> statements, Set<Variable> perRequest, Meanings meanings) {
    this.statements = statements;
    this.perRequest = perRequest;
    this.meanings = meanings;
    findNeeds();
    statements.values().stream()
        .flatMap(statement -> Stream.ofNullable(definerIn(statement)))
        .filter(variable -> meanings.of(variable).isEmpty())
        .forEach(definers::add);
  }

  boolean keeps(TopStatement statement) {
    return isDefining(statement) || readsSettings(statement);
  }

  /** Whether the node stands in a function that start-up code calls. */
  public boolean calls(Node node) {
    FunctionDef function = node.findAncestor(FunctionDef.class);
    return function != null
        && statements.values().stream()
            .anyMatch(
                statement ->
                    statement.placement == Placement.ONCE
                        && statement.summary.callees.contains(function));
  }

  /** Whether a statement has to run at start-up, although it rests on the request. */
  public boolean isFrozen(Stmt node) {
    TopStatement statement = statements.get(node);
    return statement != null
        && isDefining(statement)
        && statement.placement == Placement.ONCE
        && !(node instanceof Assign assign && meanings.of(assign.value()).equals("auth"))
        && (statement.summary.causes.contains(Dependence.Cause.REQUEST)
            || statement.summary.reads.stream().anyMatch(perRequest::contains)
            || choosesDatabase(statement));
  }

  /** Whether the models may raise {@code HTTP} or redirect while the app is imported. */
  public boolean mayRefuse() {
    return statements.values().stream()
        .anyMatch(
            statement ->
                statement.placement == Placement.ONCE
                    && statement.file.kind() == CodeFile.Kind.MODEL
                    && statement.summary.refuses);
  }

  /** Whether a statement that has to run at start-up may build an address. */
  public boolean buildsAddress(Stmt node) {
    TopStatement statement = statements.get(node);
    return statement != null
        && statement.placement == Placement.ONCE
        && isDefining(statement)
        && statement.summary.buildsAddress;
  }

  /** Whether a per-request statement must run at start-up too, since a definition needs it. */
  public boolean repeats(Stmt node) {
    return repeated.contains(statements.get(node));
  }

  /** Comes after the statements are placed. */
  void findEarlyValues() {
    Set<Variable> available = new HashSet<>();
    for (TopStatement statement : statements.values()) {
      if (statement.placement == Placement.PER_REQUEST
          && statement.file.kind() == CodeFile.Kind.MODEL
          && !Collections.disjoint(statement.sets, needed)
          && NEED_NO_REQUEST.containsAll(statement.summary.causes)
          && statement.summary.reads.stream()
              .allMatch(read -> !perRequest.contains(read) || available.contains(read))) {
        repeated.add(statement);
        available.addAll(statement.sets);
      }
    }
  }

  private void findNeeds() {
    int known = -1;
    while (known < needed.size()) {
      known = needed.size();
      for (TopStatement statement : statements.values()) {
        if (statement.summary.defines || statement.sets.stream().anyMatch(needed::contains)) {
          needed.addAll(statement.summary.reads);
        }
      }
    }
  }

  /** {@code if request.is_local: db = DAL(...)}: one database must now serve all requests. */
  private boolean choosesDatabase(TopStatement statement) {
    return statement.node instanceof Assign assign
        && assign.value() instanceof Call
        && meanings.of(assign.value()).equals("db")
        && statement.sets.stream().anyMatch(variable -> variable.values().size() > 1)
        && statement.conditions.stream().anyMatch(summary -> summary.dependsOnRequest(perRequest));
  }

  /** A key or settings from a file, on which a definition rests. */
  private boolean readsSettings(TopStatement statement) {
    return statement.summary.causes.equals(Set.of(Dependence.Cause.FILES))
        && !Collections.disjoint(statement.sets, needed)
        && Collections.disjoint(statement.summary.reads, perRequest)
        && Collections.disjoint(statement.sets, perRequest)
        && statement.conditions.stream().noneMatch(summary -> summary.dependsOnRequest(perRequest));
  }

  /** The object in a start-up call such as {@code editor.define_tables()}. */
  private static @Nullable Variable definerIn(TopStatement statement) {
    return statement.summary.defines
            && statement.node instanceof ExprStmt line
            && line.value() instanceof Call call
            && call.function() instanceof Attribute method
        ? Variable.of(method.value())
        : null;
  }

  /** Whether it defines something, or makes an object that will. */
  private boolean isDefining(TopStatement statement) {
    return statement.summary.defines || !Collections.disjoint(statement.sets, definers);
  }
}
