package org.web2py4web.analysis.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.OwnModules;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;

/** All cells, and the list of code that has to be evaluated again. Values are only ever added. */
final class Heap {
  /** A cell that would hold more gives up on the further ones, which bounds the work. */
  private static final int MOST_VALUES = 12;

  final Classes classes;
  final OwnModules modules;

  /** The cells into which each expression put a value of web2py. */
  final Map<Expr, Set<Cell>> storedInto = new HashMap<>();

  /** The expressions whose value of web2py went to code that cannot be seen. */
  final Set<Expr> handedAway = new HashSet<>();

  /** The functions that evaluating a call or a property runs. */
  final Map<Node, Set<Node>> runs = new HashMap<>();

  final Set<Node> called = new HashSet<>();
  final Set<Value> escaped = new HashSet<>();
  final Deque<Node> pending = new ArrayDeque<>();

  private final Set<Node> isPending = new HashSet<>();
  private final Map<Object, Cell> cells = new HashMap<>();
  private final Map<Object, Map<String, Cell>> attributes = new HashMap<>();
  private final Map<Node, Container> containers = new HashMap<>();
  private final Set<Cell> readWhileEmpty = new LinkedHashSet<>();
  private final Deque<Map.Entry<Cell, Values>> arriving = new ArrayDeque<>();
  private final Deque<Value> escaping = new ArrayDeque<>();
  private @Nullable Node task;

  Heap(Classes classes, OwnModules modules) {
    this.classes = classes;
    this.modules = modules;
  }

  void schedule(Node code) {
    if (isPending.add(code)) {
      pending.add(code);
    }
  }

  /** Evaluates what is scheduled until nothing grows any more. */
  void settle(Consumer<Node> evaluate) {
    for (spread(); !pending.isEmpty(); spread()) {
      task = pending.remove();
      isPending.remove(task);
      evaluate.accept(task);
    }
    task = null;
  }

  /** What was read and never set comes from somewhere that cannot be seen. */
  boolean fillGaps() {
    readWhileEmpty.stream()
        .filter(cell -> cell.values.isEmpty())
        .forEach(cell -> arriving.add(Map.entry(cell, Values.UNKNOWN)));
    readWhileEmpty.clear();
    return !arriving.isEmpty();
  }

  /** The cell of a variable, or of a function's result. */
  Cell cell(Object owner) {
    return cells.computeIfAbsent(owner, key -> new Cell());
  }

  Values peek(Object owner) {
    Cell cell = cells.get(owner);
    return cell == null ? Values.UNKNOWN : cell.values;
  }

  /** The owner is {@code current}'s name, or the head of a family of classes. */
  Cell attribute(Object owner, String name) {
    return attributes
        .computeIfAbsent(owner, key -> new LinkedHashMap<>())
        .computeIfAbsent(
            name,
            key -> {
              Cell made = new Cell();
              made.lost = owner instanceof ClassDef head && hasEscaped(head);
              return made;
            });
  }

  boolean hasEscaped(ClassDef type) {
    return escaped.contains(new Value.Instance(classes.head(type), false));
  }

  Container container(Node site, Container.Shape shape) {
    return containers.computeIfAbsent(site, key -> new Container(site, shape));
  }

  @Nullable Container madeAt(Node site) {
    return containers.get(site);
  }

  /** The keys that something was put under, here or in a dictionary that was merged in. */
  Map<String, Set<Expr>> filledKeys(Container container) {
    Map<String, Set<Expr>> keys = new LinkedHashMap<>();
    List<Container> all = new ArrayList<>(List.of(container));
    for (int i = 0; i < all.size(); i++) {
      all.get(i)
          .sources
          .forEach(
              (key, own) -> keys.computeIfAbsent(key, any -> new LinkedHashSet<>()).addAll(own));
      all.get(i).merged.stream().filter(other -> !all.contains(other)).toList().forEach(all::add);
    }
    return keys;
  }

  Cell slot(Container container, String key) {
    Cell slot = container.slots.get(key);
    if (slot == null) {
      slot = new Cell();
      slot.lost = container.all.lost;
      slot.feeds.add(container.all);
      container.slots.put(key, slot);
      for (Container copy : List.copyOf(container.copies)) {
        link(slot, slot(copy, key));
      }
    }
    return slot;
  }

  void copyEntries(Container from, Container to) {
    if (from != to && from.copies.add(to)) {
      to.merged.add(from);
      link(from.anywhere, to.anywhere);
      for (String key : List.copyOf(from.slots.keySet())) {
        link(slot(from, key), slot(to, key));
      }
    }
  }

  /** Reads a cell that must hold something when the code runs. */
  Values read(Cell cell, @Nullable Expr reader) {
    if (cell.values.isEmpty()) {
      readWhileEmpty.add(cell);
    }
    return readIfSet(cell, reader);
  }

  /** Without a reader, the values go on in a way that is not traced. */
  Values readIfSet(Cell cell, @Nullable Expr reader) {
    if (task != null) {
      cell.readers.add(task);
    }
    if (cell.values.any(Heap::isTraced)) {
      if (reader != null) {
        cell.carriers.add(reader);
      } else {
        cell.isTraced = false;
      }
    }
    return cell.values;
  }

  void store(Cell cell, Values values, @Nullable Expr source) {
    Values kept = values.map(ApiValues::kept);
    if (source != null && kept.any(Heap::isTraced)) {
      storedInto.computeIfAbsent(source, key -> new HashSet<>(2)).add(cell);
    }
    grow(cell, kept);
  }

  void link(Cell from, Cell to) {
    if (from != to && from.feeds.add(to)) {
      grow(to, from.values);
    }
  }

  /** The values go to code that cannot be seen, which may call, read and change them. */
  void lose(Values values, @Nullable Expr source) {
    for (Value value : values) {
      if (isTraced(value) && source != null) {
        handedAway.add(source);
      } else if (canEscape(value)) {
        escaping.add(value);
      }
    }
  }

  void lose(Cell cell) {
    if (!cell.lost) {
      cell.lost = true;
      lose(cell.values, null);
    }
  }

  private static boolean isTraced(Value value) {
    return value instanceof Value.Api api && api.spelled();
  }

  private static boolean canEscape(Value value) {
    return !(value instanceof Value.Api
        || value instanceof Value.Kind
        || value instanceof Value.Unknown);
  }

  private void grow(Cell cell, Values values) {
    Values grown = cell.values;
    for (Value value : values) {
      if (grown.size() < MOST_VALUES || value instanceof Value.Kind || grown.contains(value)) {
        grown = grown.with(value);
      } else {
        grown = grown.with(Value.UNKNOWN);
        lose(Values.of(value), null);
        cell.isTraced = false;
      }
    }
    if (grown.size() > cell.values.size()) {
      cell.values = grown;
      cell.readers.forEach(this::schedule);
      for (Cell next : cell.feeds) {
        arriving.add(Map.entry(next, grown));
      }
      if (cell.lost) {
        lose(grown, null);
      }
    }
  }

  private void spread() {
    while (!arriving.isEmpty() || !escaping.isEmpty()) {
      if (arriving.isEmpty()) {
        escape(escaping.remove());
      } else {
        Map.Entry<Cell, Values> next = arriving.remove();
        grow(next.getKey(), next.getValue());
      }
    }
  }

  private void escape(Value given) {
    Value value =
        given instanceof Value.Instance instance
            ? new Value.Instance(classes.head(instance.type()), false)
            : given;
    if (!escaped.add(value)) {
      return;
    }
    if (value instanceof Value.Routine routine) {
      openToAnyCall(routine.definition());
    } else if (value instanceof Container container) {
      grow(container.anywhere, Values.UNKNOWN);
      lose(container.all);
      container.slots.values().forEach(this::lose);
    } else if (value instanceof Value.Instance instance) {
      attributes.getOrDefault(instance.type(), Map.of()).values().forEach(this::lose);
      classes.family(instance.type()).forEach(type -> loseMembers(type, false));
    } else if (value instanceof Value.OwnClass type) {
      escaping.add(new Value.Instance(type.definition(), false));
      classes.ancestry(type.definition()).forEach(each -> loseMembers(each, true));
    } else if (value instanceof Value.OwnModule module) {
      CodeFile file = modules.file(module.dotted());
      if (file != null) {
        escaping.add(new Value.Names(file.scope()));
      }
    } else if (value instanceof Value.Names names) {
      for (Scope scope = names.scope(); scope != null; scope = scope.parent()) {
        scope.variables().forEach(variable -> lose(cell(variable)));
        if (scope == names.scope() && scope.kind() == Scope.Kind.MODELS) {
          scope.variables().forEach(Variable::noteLookUp);
        }
      }
    }
  }

  private void loseMembers(ClassDef type, boolean withConstructor) {
    if (type.note() instanceof Scope scope) {
      scope.variables().stream()
          .filter(member -> withConstructor || !member.name().equals("__init__"))
          .forEach(member -> lose(cell(member)));
    }
  }

  private void openToAnyCall(Node function) {
    called.add(function);
    lose(cell(function));
    for (Parameter parameter : Routines.givenParameters(function)) {
      Variable variable = Routines.variable(function, parameter);
      if (variable != null) {
        grow(cell(variable), Values.UNKNOWN);
      }
    }
  }
}
