package org.web2py4web.analysis.placement;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.flow.Container;
import org.web2py4web.analysis.flow.Flow;
import org.web2py4web.analysis.flow.Routines;
import org.web2py4web.analysis.flow.Value;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.OwnModules;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Stmt;

/** Sums up a piece of code, with all the functions that it runs. */
public final class Dependence {
  private final Flow flow;
  private final FieldOptions fields;
  private final ApiEffects api;
  private final Accesses accesses;
  private final Unsealable unsealable;
  private final Map<Node, Summary> bodies = new ConcurrentHashMap<>();
  private final Set<Node> neverRefusing = ConcurrentHashMap.newKeySet();

  public Dependence(List<CodeFile> files, Flow flow, FieldOptions fields) {
    this.flow = flow;
    this.fields = fields;
    api = new ApiEffects(flow);
    accesses = new Accesses(flow);
    unsealable = new Unsealable(files, flow);
  }

  Summary of(Node code) {
    Summary whole = new Summary(code);
    scan(code, whole, CodeFile.of(code), code);
    return withCallees(whole);
  }

  /** The same for a decorator, whose value is called at once. */
  Summary ofCalling(Expr function) {
    Summary whole = new Summary(function);
    scan(function, whole, CodeFile.of(function), function);
    addRoutines(function, whole);
    return withCallees(whole);
  }

  /** The {@code refuses} of {@link #of} alone, which a large app asks for thousands of times. */
  boolean mayRefuse(Node code) {
    Summary own = new Summary(code);
    scan(code, own, CodeFile.of(code), code);
    Set<Node> seen = new HashSet<>();
    Deque<Summary> pending = new ArrayDeque<>(List.of(own));
    while (!pending.isEmpty()) {
      Summary next = pending.pop();
      if (next.refuses) {
        return true;
      }
      next.callees.stream()
          .filter(callee -> !neverRefusing.contains(callee) && seen.add(callee))
          .forEach(callee -> pending.add(bodies.computeIfAbsent(callee, this::ofBody)));
    }
    neverRefusing.addAll(seen);
    return false;
  }

  private Summary withCallees(Summary whole) {
    Deque<Node> pending = new ArrayDeque<>(whole.callees);
    while (!pending.isEmpty()) {
      Summary callee = bodies.computeIfAbsent(pending.pop(), this::ofBody);
      whole.include(callee);
      callee.callees.stream().filter(whole.callees::add).forEach(pending::add);
    }
    // Filling a new object changes nothing that other code has seen.
    whole.reads.removeIf(place -> whole.made.contains(place.owner()) && isLocal(place));
    whole.writes.removeIf(place -> whole.made.contains(place.owner()));
    return whole;
  }

  private static boolean isLocal(Place place) {
    return place.owner() instanceof Container;
  }

  private Summary ofBody(Node function) {
    if (function instanceof SourceTree module) {
      return ofImporting(module);
    }
    Summary summary = new Summary(function);
    Node body = Routines.body(function);
    scan(body, summary, CodeFile.of(body), body);
    return summary;
  }

  /**
   * web2py imported a module during its first request. One that needs the request for that has to
   * wait for it too; all else that it does happens once on both frameworks.
   */
  private Summary ofImporting(SourceTree module) {
    Summary own = new Summary(module);
    scan(module, own, CodeFile.of(module), module);
    own.causes.retainAll(Set.of(Summary.Cause.REQUEST, Summary.Cause.TEXT));
    own.reads.removeIf(place -> !place.owner().equals(Place.API) || isFixture(place));
    own.callees.removeIf(callee -> !(callee instanceof SourceTree));
    own.writes.clear();
    if (importsItself(module)) {
      // Modules that import each other load only in the order in which they did.
      own.writes.add(new Place(module, Place.WHOLE));
    }
    own.defines = false;
    own.definesAnyTable = false;
    return own;
  }

  /** A module takes these from common.py, where they exist before any request. */
  private boolean isFixture(Place place) {
    String name = place.key().replaceFirst("^current\\.", "");
    return !name.equals(place.key()) && flow.meaningOnCurrent(name).matches("db|auth");
  }

  private boolean importsItself(SourceTree module) {
    Set<Node> loaded = new HashSet<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(module));
    while (!pending.isEmpty() && !loaded.contains(module)) {
      Node next = pending.pop();
      ((SourceTree) next)
          .statements().stream()
              .flatMap(statement -> ImportedName.in(statement).stream())
              .flatMap(name -> modulesOf(name).stream())
              .filter(other -> other != next && loaded.add(other))
              .forEach(pending::add);
    }
    return loaded.contains(module);
  }

  /** The app's modules that an import loads: each package on the way too. */
  private List<Node> modulesOf(ImportedName name) {
    List<Node> loaded = new ArrayList<>();
    String own = flow.modules().resolve(name);
    String dotted = own == null ? "" : OwnModules.join(own, Objects.toString(name.member(), ""));
    for (int end = dotted.length(); end > 0; end = dotted.lastIndexOf('.', end - 1)) {
      CodeFile module = flow.modules().file(dotted.substring(0, end));
      if (module != null) {
        loaded.add(module.tree());
      }
    }
    return loaded;
  }

  private void scan(Node node, Summary summary, CodeFile file, Node start) {
    if (file.isDead(node)
        || (node instanceof Assign assign && fields.setsDefaultBesideDefinition(assign))) {
      return;
    }
    if (node != start && node instanceof Argument option && fields.canWait(option)) {
      String target = fields.laterMeaning(option);
      if (target != null) {
        summary.laterOptions.put(option, Place.api(target));
      }
      return;
    }
    if (unsealable.isMadeBy(node)) {
      summary.causes.add(Summary.Cause.STATE);
    }
    if (node instanceof Argument option && "on_define".equals(option.keyword())) {
      addRoutines(option.value(), summary);
    }
    if (node instanceof FunctionDef || node instanceof Lambda) {
      node.children().stream()
          .filter(Parameter.class::isInstance)
          .forEach(parameter -> scan(parameter, summary, file, start));
      return;
    }
    if (node instanceof Stmt statement && Scope.of(statement).isOutermost()) {
      ImportedName.in(statement).forEach(name -> summary.callees.addAll(modulesOf(name)));
    }
    if (node instanceof Expr expression) {
      api.read(expression, summary);
      accesses.read(expression, summary);
      summary.callees.addAll(flow.callees(expression));
      if (expression instanceof Call call && api.callsItsArguments(call)) {
        call.arguments().forEach(argument -> addRoutines(argument.value(), summary));
      }
    }
    for (Node child : node.children()) {
      scan(child, summary, file, start);
    }
  }

  private void addRoutines(Expr expression, Summary summary) {
    for (Value value : flow.values(expression)) {
      if (value instanceof Value.Routine routine) {
        summary.callees.add(routine.definition());
      } else if (value instanceof Value.Instance instance) {
        summary.callees.addAll(flow.methods(instance.type(), "__call__"));
      } else if (value instanceof Value.OwnClass type && expression.parent() instanceof Decorator) {
        summary.callees.addAll(flow.methods(type.definition(), "__init__"));
      }
    }
  }
}
