package org.web2py4web.emit.link;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Yield;

/**
 * Goes through the app's imports in the order in which py4web will run them, and into the app's
 * functions that they call. It finds what comes too early, and which faults stop the loading.
 */
final class StartUp {
  private static final int DEEPEST_CALL = 30;

  /** A module while it loads, and afterwards. */
  private static final class State {
    final Set<String> bound = new HashSet<>();
    final Set<Fault> fatal = new LinkedHashSet<>();
    boolean isLoading = true;
  }

  /**
   * Where the walk is.
   *
   * @param fatal takes the faults that end the loading; null where the code may not run at all
   */
  private record Walk(LinkedFile file, @Nullable Set<Fault> fatal, int depth) {
    @Nullable Set<Fault> fatalAt(Node node) {
      return fatal == null || Guards.isConditional(node) || Guards.isCaught(node) ? null : fatal;
    }
  }

  private record Visit(Node function, boolean isCertain) {}

  private final Modules modules;
  private final Map<Node, Fault> faults;
  private final RequestReads requestReads;
  private final Map<LinkedFile, State> states = new HashMap<>();
  private final Set<Visit> called = new HashSet<>();

  /**
   * Adds to the faults, which are known by their nodes. A file that does not parse has its tree's.
   */
  StartUp(Modules modules, Map<Node, Fault> faults) {
    this.modules = modules;
    this.faults = faults;
    requestReads = new RequestReads(modules);
  }

  void run() {
    load("").forEach(fault -> fault.stopsApp = true);
  }

  /** Loads a module after the packages above it, and gives the faults that stop any of them. */
  private Set<Fault> load(String module) {
    Set<Fault> fatal = new LinkedHashSet<>();
    int dot = module.lastIndexOf('.');
    if (dot > 0) {
      fatal.addAll(load(module.substring(0, dot)));
    }
    LinkedFile file = modules.file(module);
    if (file == null) {
      return fatal;
    }
    State state = states.get(file);
    if (state == null) {
      state = new State();
      states.put(file, state);
      visit(file.tree, new Walk(file, state.fatal, 0));
      state.isLoading = false;
    }
    if (!state.isLoading) {
      fatal.addAll(state.fatal);
    }
    return fatal;
  }

  private void visit(Node node, Walk walk) {
    if (node instanceof ImportFrom from) {
      visitImport(from, walk);
    } else if (node instanceof Assign assign) {
      visit(assign.value(), walk);
      assign.targets().forEach(target -> visit(target, walk));
    } else {
      for (Node child : node.children()) {
        if (!runsLater(node, child) && !Guards.isNeverRun(node, child)) {
          visit(child, walk);
        }
      }
    }
    if (node instanceof Name name) {
      checkOrder(name, walk);
    } else if (node instanceof Attribute member && !walk.file().isSupport()) {
      checkRequest(member, walk);
    } else if (node instanceof Call call && call.function() instanceof Name function) {
      visitCall(call, function, walk);
    }
    reach(node, walk);
    String global = walk.file().globals.setBy(node);
    if (global != null) {
      state(walk.file()).bound.add(global);
    }
  }

  private static boolean runsLater(Node node, Node child) {
    return (node instanceof FunctionDef function && child == function.body())
        || (node instanceof Lambda lambda && child == lambda.body())
        || Globals.isAnnotation(child);
  }

  private void reach(Node node, Walk walk) {
    Fault fault = faults.get(node);
    if (fault != null) {
      fault.isAtStartUp = true;
      boolean fails =
          fault.kind() != Fault.Kind.REQUEST || requestReads.fails((Attribute) node, walk.file());
      stop(fails ? Set.of(fault) : Set.of(), node, walk);
    }
  }

  private static void stop(Set<Fault> fatal, Node node, Walk walk) {
    Set<Fault> outcome = fatal.isEmpty() ? null : walk.fatalAt(node);
    if (outcome != null) {
      outcome.addAll(fatal);
    }
  }

  private void visitImport(ImportFrom from, Walk walk) {
    String module = walk.file().resolve(from);
    if (module != null) {
      stop(load(module), from, walk);
    }
    LinkedFile source = modules.file(module);
    if (from.isStar() && source != null) {
      state(walk.file()).bound.addAll(state(source).bound);
    }
    for (Alias alias : from.isStar() ? List.<Alias>of() : from.aliases()) {
      String inner = module == null ? null : Modules.child(module, alias.name());
      boolean isThere = source != null && state(source).bound.contains(alias.name());
      if (inner != null && !isThere && modules.exists(inner)) {
        stop(load(inner), from, walk);
      } else if (source != null
          && isTooEarly(source, alias.name())
          && walk.fatalAt(alias) != null) {
        String message = " is imported while it is still loading: the imports form a circle.";
        faults.putIfAbsent(
            alias, Fault.at(alias, Fault.Kind.MODULE, from.module(), source.path() + message));
      }
      visit(alias, walk);
    }
  }

  private void checkOrder(Name name, Walk walk) {
    if (!walk.file().globals.reads.contains(name)) {
      return;
    }
    String id = name.id();
    if (isTooEarly(walk.file(), id) && !Python3.isBuiltin(id) && walk.fatalAt(name) != null) {
      faults.putIfAbsent(
          name, Fault.at(name, Fault.Kind.NAME, id, id + " is used at start-up before it is set."));
    }
    LinkedFile module =
        name.parent() instanceof Attribute
            ? modules.file(modules.moduleBehind(walk.file(), id))
            : null;
    if (module != null
        && name.parent() instanceof Attribute member
        && !member.isTarget()
        && isTooEarly(module, member.name())
        && !modules.exists(Modules.child(module.module(), member.name()))
        && walk.fatalAt(name) != null) {
      String message =
          member.text() + " is used at start-up before " + module.path() + " has set it.";
      faults.putIfAbsent(member, Fault.at(member, Fault.Kind.NAME, member.name(), message));
    }
  }

  private boolean isTooEarly(LinkedFile file, String name) {
    State state = states.get(file);
    return state != null
        && state.isLoading
        && !state.bound.contains(name)
        && !file.globals.setByFunctions.contains(name)
        && !modules.isOpen(file)
        && modules.defines(file, name);
  }

  private void checkRequest(Attribute member, Walk walk) {
    if (requestReads.needsRequest(member, walk.file())
        && (walk.depth() == 0 || walk.fatalAt(member) != null)) {
      String message = member.text() + " is read at start-up, and only a request sets it.";
      faults.putIfAbsent(member, Fault.at(member, Fault.Kind.REQUEST, member.text(), message));
    }
  }

  private void visitCall(Call call, Name function, Walk walk) {
    if (function.id().equals("load_controller")
        && !call.positional().isEmpty()
        && call.positional().get(0) instanceof StringLiteral name) {
      String module = name.value().replaceFirst("^\\.", "");
      LinkedFile controller = modules.file(module);
      if (controller != null) {
        load(module).forEach(fault -> fault.stoppedControllers.add(controller.path()));
      }
    } else if (walk.depth() < DEEPEST_CALL && walk.file().globals.reads.contains(function)) {
      enter(walk.file(), function.id(), call, walk, 0);
    }
  }

  /** Runs the function that a global stands for, in the module that defines it. */
  private void enter(LinkedFile file, String name, Call call, Walk walk, int hops) {
    Node binding =
        file.isSupport() || !states.containsKey(file) ? null : file.globals.onlyBinding(name);
    if (binding instanceof Alias alias && alias.parent() instanceof ImportFrom from) {
      LinkedFile source = modules.file(file.resolve(from));
      if (source != null && hops < DEEPEST_CALL) {
        enter(source, alias.name(), call, walk, hops + 1);
      }
      return;
    }
    FunctionDef function =
        binding instanceof ClassDef type
            ? constructor(type)
            : binding instanceof FunctionDef plain ? plain : null;
    if (function != null && function.decorators().isEmpty() && !function.isAsync()) {
      Set<Fault> fatal = walk.fatalAt(call);
      if (called.add(new Visit(function, fatal != null))
          && function.findAll(Yield.class).isEmpty()) {
        visit(function.body(), new Walk(file, fatal, walk.depth() + 1));
      }
    }
  }

  private static @Nullable FunctionDef constructor(ClassDef type) {
    for (Stmt statement : type.body().statements()) {
      if (statement instanceof FunctionDef method && method.name().equals("__init__")) {
        return method;
      }
    }
    return null;
  }

  private State state(LinkedFile file) {
    return Objects.requireNonNull(states.get(file));
  }
}
