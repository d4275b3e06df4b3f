package org.web2py4web.verify.crawl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.input.Disk;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.verify.crawl.Plan.Target;
import org.web2py4web.verify.servers.FileTrees;
import org.web2py4web.verify.servers.Person;
import org.web2py4web.verify.servers.Person.Permission;

/** Draws the plan of the visits from the analysis of the web2py app. */
public final class OriginalPlan {
  private static final int TABLES = 2;

  private final Application app;

  private OriginalPlan(Application app) {
    this.app = app;
  }

  public static Plan of(Application app) {
    return new OriginalPlan(app).plan();
  }

  /** An address for each action that serves uploads, as no page need link to one. */
  public static List<String> downloads(Application app, Path seededCopy) {
    Optional<String> upload =
        FileTrees.files(seededCopy.resolve("uploads")).stream()
            .map(Disk::name)
            .filter(name -> name.matches("\\w+\\.\\w+\\.\\p{XDigit}+\\..*"))
            .findFirst();
    return app.calls("response.download").stream()
        .map(app::actionOf)
        .filter(Objects::nonNull)
        .flatMap(action -> upload.stream().map(name -> action.route() + "/" + name))
        .toList();
  }

  private Plan plan() {
    String loginRoute = loginRoute();
    List<Target> targets = new ArrayList<>();
    for (Action action : app.actions()) {
      String route = action.route();
      List<String> addresses =
          route.equals(loginRoute) ? Plan.loginPages(route) : addressesOf(action);
      Plan.Kind kind = calls(action, "auth.wiki") ? Plan.Kind.WIKI : Plan.Kind.ACTION;
      targets.add(target(route, action.definition(), addresses, kind));
    }
    targets.addAll(helpers(targets.stream().map(Target::route).collect(Collectors.toSet())));
    List<Person> people =
        loginRoute == null ? List.of(Person.VISITOR) : Person.cast(roles(), permissions());
    return new Plan(targets, loginRoute, people);
  }

  private @Nullable String loginRoute() {
    List<String> routes =
        app.actions().stream().filter(action -> calls(action, "auth")).map(Action::route).toList();
    return routes.contains("default/user")
        ? "default/user"
        : routes.stream().findFirst().orElse(null);
  }

  private boolean calls(Action action, String meaning) {
    return action.definition().findAll(Call.class).stream()
        .anyMatch(call -> app.meaning(call.function()).equals(meaning));
  }

  /** The plain address, one for each view in another format, and each with a record's id. */
  private List<String> addressesOf(Action action) {
    List<String> addresses = new ArrayList<>(List.of(action.route()));
    app.files(CodeFile.Kind.VIEW).stream()
        .map(view -> view.path().substring("views/".length()))
        .filter(view -> view.matches(Pattern.quote(action.route()) + "\\.(?!html$)\\w+"))
        .forEach(addresses::add);
    if (action.readsArguments()) {
      List.copyOf(addresses).forEach(address -> addresses.add(address + "/1"));
    }
    if (app.uses("db.tables").stream().anyMatch(use -> action.equals(app.actionOf(use)))) {
      // Such an action takes a table's name as its argument.
      app.tables().stream()
          .limit(TABLES)
          .forEach(t -> addresses.add(action.route() + "/" + t.name()));
    }
    return addresses;
  }

  private List<Target> helpers(Set<String> actions) {
    List<Target> helpers = new ArrayList<>();
    for (CodeFile file : app.files(CodeFile.Kind.CONTROLLER)) {
      String controller = file.path().replaceAll("^controllers/|\\.py$", "");
      for (Node statement : file.tree().statements()) {
        if (statement instanceof FunctionDef function) {
          String route = controller + "/" + function.name();
          if (!actions.contains(route) && !controller.equals("appadmin")) {
            helpers.add(target(route, function, List.of(route), Plan.Kind.HELPER));
          }
        }
      }
    }
    return helpers;
  }

  private static Target target(
      String route, FunctionDef function, List<String> addresses, Plan.Kind kind) {
    SourceFile file = function.file();
    return new Target(route, file.path(), file.line(function.defStart()), addresses, kind);
  }

  private Set<Object> roles() {
    Set<Object> roles = new LinkedHashSet<>();
    for (Call call : checks("membership")) {
      Stream.of(argument(call, 0, "role"), argument(call, 0, "group_id"))
          .filter(role -> role instanceof String || role instanceof Long)
          .forEach(roles::add);
    }
    return roles;
  }

  private Set<Permission> permissions() {
    Set<Permission> permissions = new LinkedHashSet<>();
    for (Call call : checks("permission")) {
      if (argument(call, 0, "name") instanceof String name) {
        permissions.add(new Permission(name, tableOf(call)));
      }
    }
    return permissions;
  }

  private String tableOf(Call check) {
    if (argument(check, 1, "table_name") instanceof String table) {
      return table;
    }
    List<Expr> given = check.positional();
    return given.size() > 1 && given.get(1) instanceof Attribute table ? table.name() : "";
  }

  private List<Call> checks(String kind) {
    return Stream.of("auth.requires_", "auth.has_")
        .flatMap(prefix -> app.calls(prefix + kind).stream())
        .toList();
  }

  private @Nullable Object argument(Call call, int position, String keyword) {
    Expr value = call.keyword(keyword);
    if (value == null && position < call.positional().size()) {
      value = call.positional().get(position);
    }
    return value == null ? null : app.constant(value);
  }
}
