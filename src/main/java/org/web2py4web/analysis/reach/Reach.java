package org.web2py4web.analysis.reach;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.flow.Flow;
import org.web2py4web.analysis.flow.Value;
import org.web2py4web.analysis.placement.ModelSplit;
import org.web2py4web.analysis.scope.Mutations;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.analysis.scope.ViewInputs;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;

/** Which code each action can run: its helpers, views and layouts, and the per-request part. */
public final class Reach {
  private final List<Unit> units;
  private final Flow flow;
  private final ViewInputs views;
  private final Map<Object, Set<Unit>> providers = new HashMap<>();
  private final List<int[]> edges;
  private final Map<Action, BitSet> own = new LinkedHashMap<>();
  private final Map<CodeFile, BitSet> beforeController = new HashMap<>();
  private final BitSet beforeEveryAction;

  public Reach(
      List<Unit> units, List<Action> actions, Flow flow, ViewInputs views, ModelSplit split) {
    this.units = units;
    this.flow = flow;
    this.views = views;
    units.forEach(this::noteWhatItConfigures);
    edges = units.parallelStream().map(this::edgesOf).toList();
    List<Unit> perRequest = split.perRequestUnits();
    beforeEveryAction =
        from(
            perRequest.stream().filter(unit -> unit.file().kind() == CodeFile.Kind.MODEL).toList());
    for (Action action : actions) {
      List<Unit> starts = new ArrayList<>(List.of(Unit.of(action.definition())));
      views.ownViews(action).forEach(view -> starts.addAll(view.units()));
      own.put(action, from(starts));
      beforeController.computeIfAbsent(
          action.file(),
          file -> from(perRequest.stream().filter(unit -> unit.file() == file).toList()));
    }
  }

  /** The units that these lead to, themselves included, by index. */
  public BitSet from(Collection<Unit> starts) {
    return closure(starts.stream().mapToInt(Unit::index).toArray());
  }

  /** The same without the starts, unless one leads to another. */
  public BitSet beyond(Collection<Unit> starts) {
    return closure(
        starts.stream()
            .flatMapToInt(
                unit -> Arrays.stream(edges.get(unit.index())).filter(to -> to != unit.index()))
            .toArray());
  }

  private BitSet closure(int[] starts) {
    BitSet reached = new BitSet(units.size());
    Deque<int[]> pending = new ArrayDeque<>();
    pending.push(starts);
    while (!pending.isEmpty()) {
      for (int index : pending.pop()) {
        if (!reached.get(index)) {
          reached.set(index);
          pending.push(edges.get(index));
        }
      }
    }
    return reached;
  }

  /** What the action itself and its views lead to. */
  public BitSet own(Action action) {
    return (BitSet) Objects.requireNonNull(own.get(action)).clone();
  }

  /** The top-level code of the models and of its controller that runs before it. */
  public BitSet before(Action action) {
    BitSet reached = (BitSet) beforeEveryAction.clone();
    reached.or(Objects.requireNonNull(beforeController.get(action.file())));
    return reached;
  }

  public boolean runsBeforeEveryAction(Unit unit) {
    return beforeEveryAction.get(unit.index());
  }

  /** Whether an action, a view or the code that runs before them leads to the unit. */
  public boolean runsInRequests(Unit unit) {
    return runsBeforeEveryAction(unit)
        || Stream.concat(own.values().stream(), beforeController.values().stream())
            .anyMatch(reached -> reached.get(unit.index()));
  }

  /** The actions whose own code or views lead to the unit. */
  public List<Action> actionsUsing(Unit unit) {
    return own.entrySet().stream()
        .filter(entry -> entry.getValue().get(unit.index()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The units of some nodes, by index. */
  public static BitSet unitsOf(Collection<? extends Node> nodes) {
    BitSet found = new BitSet();
    nodes.forEach(node -> found.set(Unit.of(node).index()));
    return found;
  }

  /** A statement that defines a table or changes an object bears on all who use that. */
  private void noteWhatItConfigures(Unit unit) {
    if (unit.file().isScript()) {
      return;
    }
    if (unit.file().kind() != CodeFile.Kind.VIEW && offersService(unit.node())) {
      providers.computeIfAbsent("service()", key -> new HashSet<>()).add(unit);
    }
    if (unit.file().kind() == CodeFile.Kind.VIEW
        || unit.node() instanceof FunctionDef
        || unit.node() instanceof ClassDef) {
      return;
    }
    unit.file()
        .walkLive(
            unit.node(),
            node -> {
              Object subject = null;
              if (node instanceof Call call
                  && flow.meaning(call.function()).equals("db.define_table")) {
                subject = flow.meaning(call);
              } else if (node instanceof Attribute held && held.isTarget() && isOfCurrent(held)) {
                subject = "current." + held.name();
              } else if (node instanceof Expr use
                  && (use instanceof Name || use instanceof Attribute)
                  && Mutations.changes(use)) {
                subject = subjectOf(use);
              }
              if (subject != null) {
                providers.computeIfAbsent(subject, key -> new HashSet<>()).add(unit);
              }
            });
  }

  /** Whether a statement defines a function that {@code service()} can call. */
  private boolean offersService(Node statement) {
    return statement.findAll(Decorator.class).stream()
        .map(Decorator::expression)
        .anyMatch(
            given ->
                flow.meaning(given instanceof Call call ? call.function() : given)
                    .startsWith("service."));
  }

  private @Nullable Object subjectOf(Expr use) {
    String meaning = flow.meaning(use);
    if (meaning.isEmpty()) {
      return Variable.of(use);
    }
    return meaning.matches("db\\.\\w+|crud|mail|auth\\.(settings|messages)") ? meaning : null;
  }

  private boolean isOfCurrent(Attribute member) {
    return flow.meaning(member.value()).equals("current");
  }

  private int[] edgesOf(Unit unit) {
    Set<Unit> targets = new HashSet<>();
    Set<Object> seen = new HashSet<>();
    if (unit.node().parent() instanceof Block body) {
      targets.add(Unit.of(Objects.requireNonNull(body.parent())));
    }
    collectEdges(unit.node(), unit, targets, seen);
    return targets.stream().mapToInt(Unit::index).toArray();
  }

  private void collectEdges(Node node, Unit unit, Set<Unit> targets, Set<Object> seen) {
    if (unit.file().isDead(node)) {
      return;
    }
    if (node instanceof FunctionDef method && unit.node() instanceof ClassDef type) {
      // Python calls the special methods, and code that is not seen may call any.
      if (method.name().startsWith("__") || flow.hasEscaped(type)) {
        targets.add(Unit.of(method));
      }
      if (Unit.of(method) != unit) {
        return;
      }
    }
    if (node instanceof StringLiteral text) {
      boolean mayNameView = text.end() - text.start() < 200 && !text.isFormatted();
      CodeFile view = mayNameView ? views.named(text.value()) : null;
      if (view != null) {
        targets.addAll(view.units());
      }
    } else if (node instanceof Attribute || node instanceof Call || node instanceof Subscript) {
      addDefinitions((Expr) node, targets);
      addEdges((Expr) node, unit, targets, seen);
    } else if (node instanceof Name name) {
      addEdges(name, unit, targets, seen);
    }
    for (Node child : node.children()) {
      collectEdges(child, unit, targets, seen);
    }
  }

  /**
   * The code behind an attribute or item. A function that is passed in counts for who passes it.
   */
  private void addDefinitions(Expr use, Set<Unit> targets) {
    if (use instanceof Attribute member) {
      flow.callees(member).forEach(getter -> targets.add(Unit.of(getter)));
      if (isOfCurrent(member)) {
        targets.addAll(providers.getOrDefault("current." + member.name(), Set.of()));
      }
      for (Value owner : flow.values(member.value())) {
        if (owner instanceof Value.OwnModule module) {
          flow.variableIn(module, member.name()).forEach(found -> addBindings(found, targets));
        }
      }
    }
    for (Value value : flow.values(use)) {
      if (value instanceof Value.Routine routine) {
        targets.add(Unit.of(routine.definition()));
      } else if (value instanceof Value.OwnClass type) {
        targets.add(Unit.of(type.definition()));
      }
    }
  }

  /** Whether this is {@code db[name]} with a name that is not known. */
  private boolean isAnyTable(Expr use) {
    return use instanceof Subscript item
        && flow.meaning(item.value()).equals("db")
        && !flow.meaning(item).startsWith("db.");
  }

  private void addBindings(Variable variable, Set<Unit> targets) {
    variable.bindings().forEach(binding -> targets.add(Unit.of(binding)));
    targets.addAll(providers.getOrDefault(variable, Set.of()));
  }

  private void addEdges(Expr use, Unit unit, Set<Unit> targets, Set<Object> seen) {
    String meaning = flow.meaning(use);
    if (use instanceof Call call) {
      if (flow.meaning(call.function()).equals("service")) {
        targets.addAll(providers.getOrDefault("service()", Set.of()));
      }
      if (meaning.equals("form") && flow.meaning(call.function()).startsWith("auth")) {
        targets.addAll(providers.getOrDefault("auth.settings", Set.of()));
        targets.addAll(providers.getOrDefault("auth.messages", Set.of()));
      }
      return;
    }
    if (!meaning.isEmpty() && !meaning.startsWith("auth.") && seen.add(meaning)) {
      targets.addAll(providers.getOrDefault(meaning, Set.of()));
    }
    if (isAnyTable(use) && seen.add("any table")) {
      providers.forEach(
          (subject, definitions) -> {
            if (subject instanceof String name && name.startsWith("db.")) {
              targets.addAll(definitions);
            }
          });
    }
    Variable named = Variable.of(use);
    Variable shadowed =
        named != null && unit.file().kind() == CodeFile.Kind.VIEW
            ? ViewInputs.inModels(named)
            : null;
    for (Variable variable :
        Arrays.asList(named, named == null ? null : named.source(), shadowed)) {
      if (variable != null && variable.scope().isOutermost() && seen.add(variable)) {
        addBindings(variable, targets);
      }
    }
    String module = named == null ? null : named.source().ownModule();
    CodeFile file = module == null ? null : flow.modules().file(module);
    if (file != null && !(use.parent() instanceof Attribute)) {
      targets.addAll(file.units());
    }
  }
}
