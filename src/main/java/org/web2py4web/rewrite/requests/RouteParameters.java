package org.web2py4web.rewrite.requests;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.reach.Reach;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Mutations;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.TupleExpr;

/**
 * The named route parameters that replace {@code request.args}, where an action's uses allow it.
 */
public final class RouteParameters {
  private static final RouteParameters NONE = new RouteParameters();

  private final SortedMap<Integer, String> names = new TreeMap<>();
  private final Set<String> integers = new HashSet<>();
  private final Map<Node, String> replacements = new HashMap<>();
  private boolean required;

  private RouteParameters() {}

  public static RouteParameters of(Action action, Application app) {
    return app.derived(
        action,
        () -> {
          List<Expr> uses = ownUses(action, app);
          RouteParameters parameters = new RouteParameters();
          boolean named =
              !uses.isEmpty()
                  && (parameters.readUnpacking(uses, action)
                      || parameters.readSingles(uses, action, app));
          return named ? parameters : NONE;
        });
  }

  /** What stands between the brackets of the action's {@code def}. */
  public String signature() {
    return names.values().stream()
        .map(name -> required ? name : name + "=None")
        .collect(Collectors.joining(", "));
  }

  /** The action's routes; none if it has no named parameters. */
  public List<String> paths(String base) {
    String path =
        names.values().stream()
            .map(name -> "/<" + name + (integers.contains(name) ? ":int>" : ">"))
            .collect(Collectors.joining("", base, ""));
    if (names.isEmpty()) {
      return List.of();
    }
    return required ? List.of(path) : List.of(base, path);
  }

  @Nullable String replacement(Node node) {
    return replacements.get(node);
  }

  /** The action's uses of the arguments; none if any code changes them, or wraps the action. */
  private static List<Expr> ownUses(Action action, Application app) {
    List<Expr> readers =
        readersByUnit(app).getOrDefault(Unit.of(action.definition()).index(), List.of()).stream()
            .filter(use -> app.actionOf(use) == action)
            .toList();
    BitSet changers = argumentChangers(app);
    boolean plain =
        !action.isCalledDirectly()
            && !app.reach().own(action).intersects(changers)
            && !app.reach().before(action).intersects(changers)
            && readers.stream()
                .allMatch(
                    use ->
                        app.meaning(use).equals("request.args")
                            && use.start() > action.definition().defStart())
            && action.definition().decorators().stream()
                .allMatch(
                    decorator ->
                        decorator.expression() instanceof Call guard
                            && app.meaning(guard.function()).startsWith("auth.requires"));
    return plain ? readers : List.of();
  }

  /** The units that may change the arguments, which a parameter would not follow. */
  private static BitSet argumentChangers(Application app) {
    return app.derived(
        "argument changers",
        () -> {
          BitSet units =
              Reach.unitsOf(
                  app.uses("request.args").stream()
                      .filter(use -> use.isTarget() || Mutations.changes(use))
                      .toList());
          units.or(
              Reach.unitsOf(
                  app.uses("request").stream()
                      .filter(use -> use.parent() instanceof Subscript)
                      .toList()));
          units.or(WholeObject.unitsHandingOn("request", app));
          return units;
        });
  }

  private static Map<Integer, List<Expr>> readersByUnit(Application app) {
    return app.derived(
        "argument readers by unit",
        () ->
            app.argumentReaders().stream()
                .collect(Collectors.groupingBy(use -> Unit.of(use).index())));
  }

  /** {@code a, b = request.args}, perhaps followed by {@code b = int(b)}. */
  private boolean readUnpacking(List<Expr> uses, Action action) {
    List<Stmt> body = action.definition().body().statements();
    if (uses.size() != 1
        || !(Assignments.targetOf(uses.get(0)) instanceof TupleExpr targets)
        || !body.contains(targets.parent())
        || !targets.elements().stream()
            .allMatch(target -> target instanceof Name name && isFirstSetBy(name))) {
      return false;
    }
    targets.elements().forEach(target -> names.put(names.size(), target.text()));
    int at = body.indexOf(targets.parent());
    do {
      replacements.put(body.get(at++), "");
    } while (at < body.size() && readCasts(body.get(at)));
    required = true;
    return true;
  }

  private boolean readCasts(Stmt statement) {
    if (!(statement instanceof Assign assign) || assign.targets().size() != 1) {
      return false;
    }
    Expr whole = assign.targets().get(0);
    List<Expr> targets = whole instanceof TupleExpr tuple ? tuple.elements() : List.of(whole);
    boolean casts =
        targets.stream()
            .allMatch(
                target ->
                    names.containsValue(target.text())
                        && Assignments.valueOf(target) instanceof Call cast
                        && cast.text().equals("int(" + target.text() + ")"));
    if (casts) {
      targets.forEach(target -> integers.add(target.text()));
    }
    return casts;
  }

  /** {@code request.args(0)} as a record's id. Each further optional segment would need a route. */
  private boolean readSingles(List<Expr> uses, Action action, Application app) {
    Scope scope = Scope.of(action.definition().body());
    for (Expr use : uses) {
      if (!(use.parent() instanceof Call call)
          || call.function() != use
          || call.positional().size() != 1
          || !call.positional().get(0).text().equals("0")) {
        return false;
      }
      boolean cast =
          call.text().replace(" ", "").endsWith(",cast=int)") && call.arguments().size() == 2;
      String name = nameFor(call, cast, app);
      if (name == null
          || (call.arguments().size() > 1
              && !(cast && uses.size() == 1 && isUnconditional(call, action)))) {
        return false;
      }
      boolean ownVariable =
          Assignments.targetOf(call) instanceof Name target
              && isFirstSetBy(target)
              && isUnconditional(call, action)
              && !names.containsKey(0)
              && Objects.requireNonNull(Variable.of(target)).bindings().size() == 1;
      names.putIfAbsent(0, ownVariable ? name : free(name, scope));
      replacements.put(
          ownVariable ? Objects.requireNonNull(call.parent()) : call,
          ownVariable ? "" : names.get(0));
      if (cast) {
        integers.add(names.get(0));
        required = true;
      }
    }
    return true;
  }

  private String free(String name, Scope scope) {
    return scope.find(name) == null && !names.containsValue(name) && !KnownNames.isBuiltin(name)
        ? name
        : free(name + "_arg", scope);
  }

  private static @Nullable String nameFor(Call read, boolean cast, Application app) {
    if (Assignments.targetOf(read) instanceof Name target) {
      return cast || target.id().matches("(?i)\\w*id|id_\\w+") ? target.id() : null;
    }
    if (read.parent() instanceof Argument argument
        && argument.keyword() == null
        && argument.parent() instanceof Call user) {
      String function = app.meaning(user.function());
      if (function.matches("SQLFORM|crud\\.(read|update|delete)")) {
        return idName(app.meaning(user.arguments().get(0).value()));
      }
      return function.matches("db\\.\\w+") ? idName(function) : null;
    }
    if (read.parent() instanceof Compare comparison
        && app.meaning(comparison.operands().get(0)).matches("db\\.\\w+\\.id")) {
      return idName(app.meaning(comparison.operands().get(0)));
    }
    return null;
  }

  private static String idName(String table) {
    return table.matches("db\\.[A-Za-z]\\w*(\\.id)?")
        ? table.split("\\.", -1)[1] + "_id"
        : "record_id";
  }

  private static boolean isUnconditional(Call read, Action action) {
    List<Stmt> body = action.definition().body().statements();
    return read.findAncestor(Stmt.class) instanceof Assign assign
        && body.contains(assign)
        && body.stream()
            .takeWhile(statement -> statement != assign)
            .allMatch(statement -> statement instanceof Assign || statement instanceof ExprStmt);
  }

  private static boolean isFirstSetBy(Name target) {
    Variable variable = Variable.of(target);
    return variable != null
        && !variable.scope().isOutermost()
        && variable.bindings().get(0) == target
        && target.id().matches("[A-Za-z]\\w*");
  }
}
