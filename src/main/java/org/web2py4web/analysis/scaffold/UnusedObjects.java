package org.web2py4web.analysis.scaffold;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.flow.Flow;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Raise;
import org.web2py4web.syntax.ast.Return;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.TupleExpr;

/** Marks what the scaffold sets up and the app never uses. Runs once names have meanings. */
public final class UnusedObjects {
  private static final Map<String, String> OPTIONAL_TOOLS =
      Map.of("crud", "Crud()", "service", "Service()", "plugins", "PluginManager()");

  private final Flow flow;
  private final Set<String> dropped;

  private final boolean modelsMayAnswer;

  public UnusedObjects(List<CodeFile> files, Flow flow, Set<String> dropped) {
    modelsMayAnswer =
        files.stream()
            .filter(file -> file.kind() == CodeFile.Kind.MODEL)
            .flatMap(file -> file.tree().findAll(Raise.class).stream())
            .anyMatch(
                raise -> Scope.of(raise).isOutermost() && !CodeFile.of(raise).isInDeadCode(raise));
    this.flow = flow;
    this.dropped = dropped;
  }

  public void mark(Scope models) {
    List<Variable> variables = new ArrayList<>(models.variables());
    // Later variables go first, since they may be the only readers of earlier ones.
    Collections.reverse(variables);
    for (Variable variable : variables) {
      String tool = OPTIONAL_TOOLS.get(flow.meaning(variable));
      if (tool != null && liveReads(variable).allMatch(read -> idleUse(read) != null)) {
        liveReads(variable)
            .map(this::idleUse)
            .filter(Objects::nonNull)
            .toList()
            .forEach(UnusedObjects::drop);
        dropBindings(variable);
        dropped.add("an unused " + tool);
      } else if (variable.name().toLowerCase(Locale.ROOT).contains("web2py_version")
          && liveReads(variable).findAny().isEmpty()) {
        dropBindings(variable);
      }
    }
  }

  private static Stream<Name> liveReads(Variable variable) {
    return variable.reads().stream().filter(read -> !CodeFile.of(read).isInDeadCode(read));
  }

  /** The statement that only configures the object, or the action that only exposes it. */
  private @Nullable Node idleUse(Name read) {
    Stmt statement = read.findAncestor(Stmt.class);
    if (statement instanceof Assign assign
        && assign.parent() instanceof SourceTree
        && assign.targets().size() == 1
        && Assignments.chainStart(assign.targets().get(0)) == read) {
      return assign;
    }
    // An action that does nothing still has an address at which the models may answer.
    boolean exposesService =
        !modelsMayAnswer
            && flow.meaning(read).equals("service")
            && statement instanceof Return result
            && result.value() instanceof Call call
            && call.function() == read;
    return exposesService ? read.findAncestor(FunctionDef.class) : null;
  }

  private static void dropBindings(Variable variable) {
    for (Node binding : variable.bindings()) {
      Expr value = binding instanceof Name name ? Assignments.valueOf(name) : null;
      if (binding.parent() instanceof Assign assign && assign.targets().size() == 1) {
        drop(assign);
      } else if (value != null && binding.parent() instanceof TupleExpr targets) {
        drop(binding);
        drop(value);
        if (targets.elements().stream().allMatch(CodeFile.of(binding)::isDead)) {
          drop(Objects.requireNonNull(targets.parent()));
        }
      }
    }
  }

  private static void drop(Node node) {
    CodeFile.of(node).markDead(node);
  }
}
