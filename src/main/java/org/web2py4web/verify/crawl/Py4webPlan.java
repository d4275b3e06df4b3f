package org.web2py4web.verify.crawl;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.input.Disk;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.SyntaxException;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.verify.crawl.Plan.Target;
import org.web2py4web.verify.servers.FileTrees;
import org.web2py4web.verify.servers.Person;

/** Draws the plan of a smoke test from the {@code @action} decorators of a py4web app. */
public final class Py4webPlan {
  private final Map<String, Target> targets = new TreeMap<>();
  private final Set<Object> roles = new LinkedHashSet<>();
  private @Nullable String loginRoute;

  private Py4webPlan() {}

  public static Plan of(Path app) {
    Py4webPlan plan = new Py4webPlan();
    for (Path file : FileTrees.files(app)) {
      if (Disk.name(file).endsWith(".py")) {
        plan.read(app.relativize(file).toString().replace('\\', '/'), file);
      }
    }
    List<Person> people =
        plan.loginRoute == null ? List.of(Person.VISITOR) : Person.cast(plan.roles, List.of());
    return new Plan(List.copyOf(plan.targets.values()), plan.loginRoute, people);
  }

  private void read(String path, Path file) {
    try {
      SourceFile source = new SourceFile(path, FileTrees.read(file));
      PythonSyntax.parse(source).findAll(Call.class).forEach(this::read);
    } catch (SyntaxException broken) {
      // py4web reports it if the app imports this file, and that needs an action to stand under.
      targets.putIfAbsent(path, new Target(path, path, broken.line(), List.of(), Plan.Kind.ACTION));
    }
  }

  private void read(Call call) {
    String function = call.function().text();
    String first = call.positional().isEmpty() ? null : literal(call.positional().get(0));
    if (function.equals("auth.enable")) {
      String route = Objects.requireNonNullElse(literal(call.keyword("route")), "auth");
      useLoginPages(route.replaceFirst("/$", ""), call);
    } else if (first != null && function.equals("action")) {
      addAction(first, call);
    } else if (first != null && function.endsWith("_membership")) {
      roles.add(first);
    }
  }

  private void addAction(String pattern, Call call) {
    String route = pattern.replaceFirst("[/.]?<.*", "");
    if (route.equals("default/user")) {
      useLoginPages(route, call);
    } else {
      add(route, List.of(pattern.replaceAll("\\.<[^>]*>", "").replaceAll("<[^>]*>", "1")), call);
    }
  }

  private void useLoginPages(String route, Call call) {
    loginRoute = route;
    add(route, Plan.loginPages(route), call);
  }

  private void add(String route, List<String> addresses, Call call) {
    SourceFile file = call.file();
    Target first =
        targets.getOrDefault(
            route,
            new Target(route, file.path(), file.line(call.start()), List.of(), Plan.Kind.ACTION));
    List<String> all =
        Stream.concat(first.addresses().stream(), addresses.stream()).distinct().toList();
    targets.put(route, new Target(route, first.file(), first.line(), all, Plan.Kind.ACTION));
  }

  private static @Nullable String literal(@Nullable Expr value) {
    return value instanceof StringLiteral text && !text.isFormatted() ? text.value() : null;
  }
}
