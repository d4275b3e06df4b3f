package org.web2py4web.analysis.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.OwnModules;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Conditional;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Subscript;

/**
 * Which values each expression can have. One worklist analysis follows them through assignments,
 * arguments, results, attributes, containers and modules. It runs none of the app's code.
 */
public final class Flow {
  private final Solver solver;
  private final Heap heap;
  private final Evaluator evaluator;
  private final Map<ClassDef, String> classKinds = new ConcurrentHashMap<>();
  private final Map<String, List<Node>> escapedMethods = new HashMap<>();

  /** Follows the Python files. The views come later, since actions decide which names they have. */
  public Flow(List<CodeFile> python, OwnModules modules, Scope models, boolean anyNameMayExist) {
    solver = new Solver(python, modules, models, anyNameMayExist);
    heap = solver.heap;
    evaluator = solver.evaluator;
    solver.add(python);
  }

  /** The names in the dictionaries that a function returns, each with what was put there. */
  public Map<String, List<Expr>> returnedNames(FunctionDef function) {
    Map<String, List<Expr>> names = new LinkedHashMap<>();
    for (Container result : returnedMappings(function)) {
      heap.filledKeys(result)
          .forEach(
              (key, sources) ->
                  names.computeIfAbsent(key, any -> new ArrayList<>()).addAll(sources));
    }
    return names;
  }

  /**
   * Completes the analysis.
   *
   * @param inputs for each action, the variables of views that its result fills
   */
  public void addViews(List<CodeFile> views, Map<FunctionDef, List<Variable>> inputs) {
    new ViewFlow(heap, views).connect(inputs, this::returnedMappings);
    solver.add(views);
    solver.finish();
    for (Value value : heap.escaped) {
      if (value instanceof Value.Routine routine
          && routine.definition() instanceof FunctionDef method
          && Routines.isMethod(method)) {
        escapedMethods.computeIfAbsent(method.name(), key -> new ArrayList<>()).add(method);
      }
    }
  }

  public Values values(Expr expression) {
    Values values = evaluator.known(expression);
    return values.isEmpty() ? Values.UNKNOWN : values;
  }

  public Values values(Variable variable) {
    return evaluator.held(variable);
  }

  /** All that calling a function can give. */
  public Values results(FunctionDef function) {
    return heap.peek(function);
  }

  /** The dotted name that an expression certainly stands for; empty if there is none. */
  public String meaning(Node node) {
    if (!(node instanceof Expr expression)) {
      return "";
    }
    Values values = evaluator.known(expression);
    String meaning = common(values);
    if (meaning.isEmpty() || KnownNames.isMadeByApp(meaning)) {
      return isChoice(expression) ? "" : meaning;
    }
    boolean isVariableTarget = expression instanceof Name && expression.isTarget();
    boolean mayBeMissed = values.contains(Value.NONE) && !Following.isOwner(expression);
    return mayBeMissed || isChoice(expression) || (isVariableTarget && Variable.of(node) != null)
        ? ""
        : meaning;
  }

  public String meaning(Variable variable) {
    return common(values(variable));
  }

  /** The meaning of {@code current.name}. */
  public synchronized String meaningOnCurrent(String name) {
    return common(heap.attribute(Members.CURRENT, name).values);
  }

  /** Whether one of the values stands for that name, spelled or not. */
  public boolean mayMean(Values values, String meaning) {
    return values.any(value -> nameOf(value).equals(meaning));
  }

  /** The catalogue's section for all that an expression can be, such as {@code rows}; or empty. */
  public String kind(Expr expression) {
    Set<String> kinds = new HashSet<>();
    values(expression).forEach(value -> kinds.add(ApiValues.kindOf(value)));
    return kinds.size() == 1 ? kinds.iterator().next() : "";
  }

  /** The dotted name of a value, spelled or not; empty for what is the app's own or unknown. */
  public String nameOf(Value value) {
    if (value instanceof Value.Instance instance) {
      return classKinds.computeIfAbsent(instance.type(), evaluator.members::kindOf);
    }
    return value instanceof Value.Api api ? api.name() : "";
  }

  /** The names of the bases of a class that are not the app's own. */
  public List<String> baseNames(ClassDef type) {
    return evaluator.members.baseNames(type);
  }

  /** Whether each place that the value of an expression reaches has its one meaning. */
  public boolean isFollowed(Expr expression) {
    return new Following(this, heap).isFollowed(expression);
  }

  /** The app's functions that evaluating a call, or reading a property, can run. */
  public Collection<Node> callees(Expr expression) {
    Set<Node> known = heap.runs.getOrDefault(expression, Set.of());
    if (expression instanceof Call call
        && call.function() instanceof Attribute method
        && values(method.value()).contains(Value.UNKNOWN)
        && Catalogue.listed("anything", method.name()) == null) {
      Set<Node> all = new LinkedHashSet<>(known);
      all.addAll(escapedMethods.getOrDefault(method.name(), List.of()));
      return all;
    }
    return known;
  }

  /** The functions that a method of an object of the class can be. */
  public synchronized List<Node> methods(ClassDef type, String name) {
    return evaluator.members.definitions(type, name, false).stream()
        .flatMap(member -> member.bindings().stream())
        .filter(FunctionDef.class::isInstance)
        .toList();
  }

  /**
   * Whether it takes one of web2py's names from where web2py kept it, which is gone: from a module
   * of the app that imported it, or from the models' namespace.
   */
  public boolean isBorrowed(Expr node) {
    String name = node instanceof Subscript item ? Members.keyOf(item.index()) : node.label();
    if (!(node instanceof Attribute || node instanceof Subscript)
        || name == null
        || meaning(node).isEmpty()) {
      return false;
    }
    return values((Expr) node.children().get(0))
        .any(
            owner ->
                (owner instanceof Value.Names names && isGone(names.scope().find(name)))
                    || (owner instanceof Value.OwnModule module
                        && variableIn(module, name).stream().allMatch(Variable::isFromGluon)));
  }

  /** Whether code that is not seen can look up any name in the dictionary. */
  public boolean isOpenNamespace(Expr names) {
    return values(names).any(heap.escaped::contains);
  }

  private static boolean isGone(@Nullable Variable variable) {
    return variable == null || variable.isFromGluon();
  }

  public OwnModules modules() {
    return heap.modules;
  }

  /** The variable behind {@code module.name}, and the one that this imports. */
  public List<Variable> variableIn(Value.OwnModule module, String name) {
    CodeFile file = heap.modules.file(module.dotted());
    Variable variable = file == null ? null : file.scope().own(name);
    return variable == null ? List.of() : List.of(variable, variable.source());
  }

  /** The class that stands for all its relatives, whose objects' attributes are not told apart. */
  public ClassDef family(ClassDef type) {
    return heap.classes.head(type);
  }

  /** The name of the object that a member is: {@code db} for {@code auth.db}. */
  public String resolved(String name) {
    return ApiValues.resolved(name);
  }

  /** Whether objects of the class reach code that could call any of its methods. */
  public boolean hasEscaped(ClassDef type) {
    return heap.hasEscaped(type);
  }

  private List<Container> returnedMappings(FunctionDef function) {
    List<Container> mappings = new ArrayList<>();
    for (Value value : heap.peek(function)) {
      if (value instanceof Container container && container.isMapping()) {
        mappings.add(container);
      }
    }
    return mappings;
  }

  /** Replacing {@code a or b} as a whole would drop what it evaluates. */
  private static boolean isChoice(Expr expression) {
    Expr inner = expression.withoutParens();
    return inner instanceof BinaryOp || inner instanceof Conditional;
  }

  private String common(Values values) {
    String meaning = "";
    for (Value value : values) {
      if (!value.equals(Value.NONE)) {
        String own = isSpelled(value) ? nameOf(value) : "";
        if (own.isEmpty() || !(meaning.isEmpty() || meaning.equals(own))) {
          return "";
        }
        meaning = own;
      }
    }
    return meaning;
  }

  private boolean isSpelled(Value value) {
    return value instanceof Value.Instance instance
        ? !instance.inside() && KnownNames.isFollowedObject(nameOf(value))
        : value instanceof Value.Api api && api.spelled();
  }
}
