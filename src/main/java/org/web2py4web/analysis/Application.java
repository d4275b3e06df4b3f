package org.web2py4web.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.addresses.Addresses;
import org.web2py4web.analysis.flow.Flow;
import org.web2py4web.analysis.flow.Usages;
import org.web2py4web.analysis.placement.ConditionalModels;
import org.web2py4web.analysis.placement.Dependence;
import org.web2py4web.analysis.placement.FieldOptions;
import org.web2py4web.analysis.placement.ModelSplit;
import org.web2py4web.analysis.reach.Reach;
import org.web2py4web.analysis.scaffold.ConfigUse;
import org.web2py4web.analysis.scope.OwnModules;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Effect;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.Progress;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;

/** The whole app as the rules see it. Nothing in it changes once {@link #analyse} has returned. */
public final class Application {
  private final AppSource source;
  private final BoundCode code;
  private final Usages usages;
  private final FieldOptions fields;
  private final ModelSplit split;
  private final Reach reach;
  private final Addresses addresses;
  private final PythonVersion python;
  private final boolean fixedConfig;
  private final Map<Node, Action> actionsByDefinition = new HashMap<>();
  private final List<Expr> argumentReaders = new ArrayList<>();
  private final Map<Object, Object> derived = new ConcurrentHashMap<>();

  private Application(AppSource source, BoundCode code) {
    this.source = source;
    this.code = code;
    usages = new Usages(code.files, code.flow);
    python = PythonVersion.of(code.files, usages, source);
    fixedConfig = ConfigUse.dropIfFixed(code, usages);
    fields = new FieldOptions(code.flow);
    split =
        new ModelSplit(
            code.files,
            code.flow,
            new Dependence(code.files, code.flow, fields),
            new ConditionalModels(usages, code.constants));
    reach = new Reach(code.units, code.actions, code.flow, code.views, split);
    code.actions.forEach(action -> actionsByDefinition.put(action.definition(), action));
    addresses = new Addresses(this);
  }

  /**
   * Reads an app, without running any of it.
   *
   * @param delimiters the views' pair where the app's code names none
   */
  public static Application analyse(AppSource source, Delimiters delimiters, Progress progress) {
    Application app = new Application(source, new BoundCode(source, delimiters, progress));
    List<Expr> readers = app.argumentReaders;
    for (String meaning : Catalogue.with(Effect.SEGMENTS)) {
      // An object such as `auth` reads them only when it is called.
      readers.addAll(meaning.contains(".") ? app.uses(meaning) : app.calls(meaning));
    }
    BitSet reading = Reach.unitsOf(readers);
    app.actions()
        .forEach(action -> action.readsArguments = app.reach.own(action).intersects(reading));
    app.actions().forEach(action -> action.calledDirectly = app.isCalledDirectly(action));
    app.addresses.find();
    return app;
  }

  private boolean isCalledDirectly(Action action) {
    Variable function = action.file().scope().own(action.function());
    return function != null
        && function.reads().stream()
            .anyMatch(
                read ->
                    !(read.parent() instanceof Argument argument
                        && argument.parent() instanceof Call call
                        && meaning(call.function()).equals("URL")));
  }

  public String name() {
    return source.name();
  }

  public AppSource source() {
    return source;
  }

  /** Models in the order in which they run, then controllers, modules and views. */
  public List<CodeFile> files() {
    return code.files;
  }

  public List<CodeFile> files(CodeFile.Kind kind) {
    return code.files.stream().filter(file -> file.kind() == kind).toList();
  }

  public @Nullable CodeFile file(String path) {
    return code.byPath.get(path);
  }

  public CodeFile fileOf(Node node) {
    return CodeFile.of(node);
  }

  public List<BrokenFile> brokenFiles() {
    return code.broken;
  }

  public List<Unit> units() {
    return Collections.unmodifiableList(code.units);
  }

  public List<Action> actions() {
    return code.actions;
  }

  /** The expressions that read the address's further segments, themselves or inside web2py. */
  public List<Expr> argumentReaders() {
    return Collections.unmodifiableList(argumentReaders);
  }

  /** The views that carry the action's name, one for each extension. */
  public List<CodeFile> views(Action action) {
    return code.views.ownViews(action);
  }

  /** Every name that some action hands to a view. */
  public Set<String> returnedNames() {
    return Collections.unmodifiableSet(code.views.allNames());
  }

  /** The names that the models share with controllers and views. */
  public Scope models() {
    return code.models;
  }

  public OwnModules modules() {
    return code.modules;
  }

  /** The dotted name that an expression stands for; empty for the app's own things. */
  public String meaning(Node node) {
    return code.flow.meaning(node);
  }

  public String meaning(Variable variable) {
    return code.flow.meaning(variable);
  }

  /**
   * Whether each place that the expression's value reaches has that one meaning, so that the rules
   * convert all its uses. Where not, the value needs an adapter.
   */
  public boolean isFollowed(Expr value) {
    return code.flow.isFollowed(value);
  }

  /** Which values each expression can have. */
  public Flow flow() {
    return code.flow;
  }

  /** Whether the node stands in a branch that never runs, or not with today's configuration. */
  public boolean isSwitchedOff(Node node) {
    return new SwitchedOff(code.flow, code.constants, code.config).holds(node);
  }

  /** The variables of the models that hold a framework object, such as {@code db}. */
  public List<Variable> holders(String role) {
    return code.models.variables().stream()
        .filter(
            variable ->
                code.flow.mayMean(code.flow.values(variable), role) && variable.imported() == null)
        .toList();
  }

  public List<Expr> uses(String meaning) {
    return usages.of(meaning);
  }

  /** The meanings in use below a dotted name, sorted. */
  public List<String> meaningsBelow(String meaning) {
    return usages.below(meaning);
  }

  /** The calls whose function has the meaning. */
  public List<Call> calls(String meaning) {
    return usages.calls(meaning);
  }

  /** The assignments whose target has the meaning. */
  public List<Assign> assignments(String meaning) {
    return usages.assignments(meaning);
  }

  /** The values assigned to a variable; for a view's name, what actions return under it. */
  public List<Expr> values(Name name) {
    Variable variable = Variable.of(name);
    return variable == null ? List.of() : variable.source().values();
  }

  /** A String, Boolean, Long, Double or List; null where the value is None or cannot be told. */
  public @Nullable Object constant(Expr expression) {
    return code.constants.of(expression);
  }

  public AppConfig config() {
    return code.config;
  }

  /** Whether the configuration is only read by fixed keys, so that constants can replace it. */
  public boolean hasFixedConfig() {
    return fixedConfig;
  }

  public boolean dependsOnRequest(Node node) {
    return split.dependsOnRequest(node);
  }

  /** Whether the node is evaluated when the new app is imported. */
  public boolean runsOnce(Node node) {
    return split.runsOnce(node);
  }

  public ModelSplit split() {
    return split;
  }

  public FieldOptions fields() {
    return fields;
  }

  public Reach reach() {
    return reach;
  }

  public Addresses addresses() {
    return addresses;
  }

  /** The action whose definition holds the node. */
  public @Nullable Action actionOf(Node node) {
    return actionsByDefinition.get(Unit.of(node).node());
  }

  /** The actions that can run the node; all, if the models run it on each request. */
  public List<Action> actionsReaching(Node node) {
    Unit unit = Unit.of(node);
    return reach.runsBeforeEveryAction(unit) ? actions() : reach.actionsUsing(unit);
  }

  public List<Table> tables() {
    return derived(
        Table.class,
        () ->
            calls("db.define_table").stream()
                .filter(call -> !call.positional().isEmpty())
                .flatMap(
                    call ->
                        Stream.ofNullable(constant(call.positional().get(0)))
                            .map(
                                name ->
                                    new Table(
                                        name.toString(),
                                        call,
                                        call.findAll(Call.class).stream()
                                            .filter(fields::definesField)
                                            .toList())))
                .toList());
  }

  public boolean isPython2() {
    return python.isPython2();
  }

  /** Whether it has code that Python 3 cannot run, so that it cannot have been on web2py 3. */
  public boolean hasPython2Code() {
    return python.hasPython2Code();
  }

  /** The scaffold's dead boilerplate that the new app leaves out. */
  public Set<String> dropped() {
    return Collections.unmodifiableSet(code.dropped);
  }

  /** A fact about the whole app that a rule needs at many places: it is worked out once. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Each key has one kind of fact.
  public <T> T derived(Object key, Supplier<T> workOut) {
    Object known = derived.get(key);
    if (known == null) {
      // Not computeIfAbsent: one fact may ask for another.
      known = workOut.get();
      derived.putIfAbsent(key, known);
    }
    return (T) known;
  }
}
