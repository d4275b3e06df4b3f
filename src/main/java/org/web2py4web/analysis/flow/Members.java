package org.web2py4web.analysis.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.OwnModules;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.TupleExpr;

/** Reads and sets attributes and items. */
final class Members {
  static final String CURRENT = "current";

  private final Heap heap;
  private final Evaluator evaluator;
  private final Scope models;
  private final Map<List<Object>, List<Variable>> definitions = new HashMap<>();

  Members(Heap heap, Evaluator evaluator, Scope models) {
    this.heap = heap;
    this.evaluator = evaluator;
    this.models = models;
  }

  /** The key of a subscript, where it is fixed. */
  static @Nullable String keyOf(@Nullable Expr index) {
    if (index instanceof StringLiteral text) {
      return text.isFormatted() ? null : text.value();
    }
    return index instanceof NumberLiteral ? index.text() : null;
  }

  Values attribute(Value owner, String name, Expr reader) {
    if (owner instanceof Value.Api api) {
      return api.name().equals(CURRENT)
          ? ofCurrent(api, name, reader)
          : ApiValues.attribute(api, name);
    }
    if (owner instanceof Value.Kind kind) {
      return kind.equals(Value.NONE) ? Values.EMPTY : ApiValues.attribute(kind, name);
    }
    if (owner instanceof Value.Instance instance) {
      return ofInstance(instance, name, reader);
    }
    if (owner instanceof Value.OwnClass type) {
      return ofClass(type.definition(), name, reader);
    }
    if (owner instanceof Value.Parent parent) {
      return ofParent(parent.type(), name, reader);
    }
    if (owner instanceof Value.OwnModule module) {
      return ofModule(module.dotted(), name, reader);
    }
    if (owner instanceof Container container
        && container.shape == Container.Shape.STORAGE
        && Catalogue.listed("storage", name) == null) {
      return item(container, name, reader);
    }
    if (!(owner instanceof Value.Routine)) {
      heap.lose(Values.of(owner), null);
    }
    return Values.UNKNOWN;
  }

  Values item(Value owner, @Nullable String key, Expr reader) {
    if (owner instanceof Container container) {
      if (key == null) {
        return heap.read(container.all, reader);
      }
      Values found =
          heap.readIfSet(heap.slot(container, key), reader)
              .with(heap.readIfSet(container.anywhere, reader));
      return found.isEmpty() ? heap.read(heap.slot(container, key), reader) : found;
    }
    if (owner instanceof Value.Names names && key != null) {
      Variable variable = names.scope().find(key);
      if (variable == null) {
        return ApiValues.global(key, false);
      }
      if (variable.isInModels()) {
        variable.noteLookUp();
      }
      return evaluator.variable(variable, reader);
    }
    if (owner instanceof Value.Api || owner instanceof Value.Kind) {
      return owner.equals(Value.NONE) ? Values.EMPTY : ApiValues.item(owner, key);
    }
    heap.lose(Values.of(owner), null);
    return Values.UNKNOWN;
  }

  /** What a loop over the value gives. */
  Values elements(Value owner) {
    if (owner instanceof Container container) {
      return container.isMapping() ? Values.UNKNOWN : heap.read(container.all, null);
    }
    if (!(owner instanceof Value.Names)) {
      heap.lose(Values.of(owner), null);
    }
    return owner.equals(Value.NONE) ? Values.EMPTY : ApiValues.elements(owner);
  }

  void setAttribute(Value owner, String name, Values values, @Nullable Expr source) {
    Cell cell = null;
    if (owner instanceof Value.Api api && api.name().equals(CURRENT)) {
      cell = heap.attribute(CURRENT, name);
    } else if (owner instanceof Value.Instance instance && inherited(instance, name) == null) {
      cell = heap.attribute(heap.classes.head(instance.type()), name);
    } else if (owner instanceof Value.OwnClass type) {
      cell = heap.attribute(heap.classes.head(type.definition()), name);
    } else if (owner instanceof Value.OwnModule module) {
      Variable variable = variableIn(module.dotted(), name);
      cell = variable == null ? null : heap.cell(variable);
    } else if (owner instanceof Container container && container.shape == Container.Shape.STORAGE) {
      setItem(container, name, values, source);
      return;
    }
    storeOrLose(cell, values, source);
  }

  void setItem(Value owner, @Nullable String key, Values values, @Nullable Expr source) {
    Cell cell = null;
    if (owner instanceof Container container) {
      boolean isFixed =
          key != null && (container.isMapping() || container.site() instanceof TupleExpr);
      cell = key != null && isFixed ? heap.slot(container, key) : container.anywhere;
      if (key != null && source != null && container.isMapping()) {
        container.sources.computeIfAbsent(key, unused -> new LinkedHashSet<>(2)).add(source);
      }
    }
    storeOrLose(cell, values, source);
  }

  /** The kind of web2py's object that a class extends, such as {@code auth}; or empty. */
  String kindOf(ClassDef type) {
    for (String base : baseNames(type)) {
      if (!KnownNames.isBuiltin(base) && !Catalogue.result(base).isEmpty()) {
        return Catalogue.result(base);
      }
    }
    return "";
  }

  /** The dotted names of the bases that are not the app's own. */
  List<String> baseNames(ClassDef type) {
    List<String> names = new ArrayList<>();
    for (Expr base : heap.classes.foreignBases(type)) {
      for (Value value : evaluator.withoutEffects(base)) {
        if (value instanceof Value.Api api) {
          names.add(api.name());
        }
      }
    }
    return names;
  }

  /** The definitions of a member that an object can have: {@code self} may be of a subclass. */
  List<Variable> definitions(ClassDef type, String name, boolean withSubclasses) {
    return definitions.computeIfAbsent(
        List.of(type, name, withSubclasses),
        key -> {
          Set<Variable> found = new LinkedHashSet<>();
          for (ClassDef each : withSubclasses ? heap.classes.descendants(type) : List.of(type)) {
            heap.classes.ancestry(each).stream()
                .flatMap(ancestor -> Stream.ofNullable(Classes.member(ancestor, name)))
                .findFirst()
                .ifPresent(found::add);
          }
          return List.copyOf(found);
        });
  }

  private void storeOrLose(@Nullable Cell cell, Values values, @Nullable Expr source) {
    if (cell == null) {
      heap.lose(values, source);
    } else {
      heap.store(cell, values, source);
    }
  }

  private Values ofCurrent(Value.Api current, String name, Expr reader) {
    if (KnownNames.isRequestObject(name)) {
      return Values.of(new Value.Api(name, current.spelled()));
    }
    return name.equals("globalenv")
        ? Values.of(new Value.Names(models))
        : heap.read(heap.attribute(CURRENT, name), reader);
  }

  private Values ofInstance(Value.Instance instance, String name, Expr reader) {
    Values inherited = inherited(instance, name);
    if (inherited != null) {
      return inherited;
    }
    List<Variable> defined = definitions(instance.type(), name, instance.inside());
    Cell own = heap.attribute(heap.classes.head(instance.type()), name);
    if (defined.isEmpty()) {
      if (name.startsWith("__") && !name.equals("__class__")) {
        heap.lose(Values.of(instance), null);
      }
      return name.equals("__class__")
          ? Values.of(new Value.OwnClass(instance.type()))
          : heap.read(own, reader);
    }
    Values found = heap.readIfSet(own, reader);
    for (Variable member : defined) {
      found = found.with(heap.read(heap.cell(member), reader).map(value -> bound(value, reader)));
    }
    return found;
  }

  /** A member that the object has from its base class in web2py. */
  private @Nullable Values inherited(Value.Instance instance, String name) {
    String kind = kindOf(instance.type());
    return kind.isEmpty()
            || Catalogue.listed(kind, name) == null
            || !definitions(instance.type(), name, instance.inside()).isEmpty()
        ? null
        : ApiValues.attribute(
            new Value.Api(kind, !instance.inside() && KnownNames.isFollowedObject(kind)), name);
  }

  private Values bound(Value value, Expr reader) {
    if (!(value instanceof Value.Routine routine)) {
      return Values.of(value);
    }
    Node function = routine.definition();
    if (Classes.isDecorated(function, "property")) {
      return evaluator.calls.run(function, reader);
    }
    return Classes.isDecorated(function, "setter")
        ? Values.EMPTY
        : Values.of(new Value.Routine(function, !Classes.isDecorated(function, "staticmethod")));
  }

  private Values ofClass(ClassDef type, String name, Expr reader) {
    Cell set = heap.attribute(heap.classes.head(type), name);
    List<Variable> defined = definitions(type, name, false);
    if (defined.isEmpty()) {
      return heap.read(set, reader);
    }
    return heap.read(heap.cell(defined.get(0)), reader)
        .map(
            value ->
                value instanceof Value.Routine routine
                        && Classes.isDecorated(routine.definition(), "classmethod")
                    ? bound(value, reader)
                    : Values.of(value))
        .with(heap.readIfSet(set, reader));
  }

  private Values ofParent(ClassDef type, String name, Expr reader) {
    for (ClassDef ancestor : heap.classes.ancestry(type)) {
      Variable member = ancestor == type ? null : Classes.member(ancestor, name);
      if (member != null) {
        return heap.read(heap.cell(member), reader).map(value -> bound(value, reader));
      }
    }
    String kind = kindOf(type);
    return kind.isEmpty() ? Values.UNKNOWN : Values.of(new Value.Api(kind + "." + name, false));
  }

  private Values ofModule(String dotted, String name, Expr reader) {
    Variable variable = variableIn(dotted, name);
    if (variable != null) {
      // Only web2py's names change their spelling outside the module that imports them.
      return variable.imported() == null || variable.isFromGluon()
          ? evaluator.variable(variable, reader)
          : ApiValues.imported(variable.imported()).map(ApiValues::kept);
    }
    String inner = OwnModules.join(dotted, name);
    if (heap.modules.exists(inner)) {
      return Values.of(new Value.OwnModule(inner));
    }
    CodeFile file = heap.modules.file(dotted);
    return file != null && file.offersGluon(name) ? ApiValues.spelled(name) : Values.UNKNOWN;
  }

  private @Nullable Variable variableIn(String module, String name) {
    CodeFile file = heap.modules.file(module);
    return file == null ? null : file.scope().own(name);
  }
}
