package org.web2py4web.rewrite.routes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.input.InputProblem;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.SyntaxException;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/** What one {@code routes.py} means for an app: rules for incoming addresses, and what is lost. */
public final class RoutesFile {
  private static final String SETTING = "routers|routes_in|default_\\w+";

  private final SourceFile file;
  private final Application app;
  private final String newName;
  private final boolean ownedByApp;
  private final Literals values = new Literals();
  private final Map<String, Integer> lines = new HashMap<>();
  private final List<AddressRule> rules = new ArrayList<>();
  private final List<AddressRule> links = new ArrayList<>();
  private final List<AddressRule> errorPages = new ArrayList<>();

  /** Names that occur in statements other than plain assignments, which may change them. */
  private final Set<String> changed = new HashSet<>();

  private final List<InputProblem> problems = new ArrayList<>();

  private RoutesFile(SourceFile file, Application app, String newName, boolean ownedByApp) {
    this.file = file;
    this.app = app;
    this.newName = newName;
    this.ownedByApp = ownedByApp;
  }

  /**
   * Reads the file without running it.
   *
   * @param ownedByApp whether it lies in the app's folder, rather than in the installation's
   */
  public static RoutesFile read(
      SourceFile file, Application app, String newName, boolean ownedByApp) {
    RoutesFile routes = new RoutesFile(file, app, newName, ownedByApp);
    try {
      PythonSyntax.parse(file).statements().forEach(routes::learn);
      routes.convert();
    } catch (SyntaxException failure) {
      routes.problem("routes-code", failure.line(), "It does not parse: " + failure.getMessage());
    }
    return routes;
  }

  public List<AddressRule> rules() {
    return rules;
  }

  /** How the app's links are shortened. */
  public List<AddressRule> links() {
    return links;
  }

  /** Each pattern is {@code app/status}, and either part may be a star. */
  public List<AddressRule> errorPages() {
    return errorPages;
  }

  public List<InputProblem> problems() {
    return problems;
  }

  /** Whether web2py's parametric router read the addresses. */
  public boolean usesRouter() {
    return values.get("routers") instanceof Map<?, ?> routers && !routers.isEmpty();
  }

  private void learn(Stmt statement) {
    int line = file.line(statement.start());
    boolean understood;
    if (statement instanceof Assign assign
        && assign.targets().size() == 1
        && assign.targets().get(0) instanceof Name name) {
      lines.put(name.id(), line);
      understood = values.assign(name.id(), assign.value()) || !name.id().matches(SETTING);
    } else {
      if (!(statement instanceof FunctionDef)) {
        statement.findAll(Name.class).forEach(name -> changed.add(name.id()));
      }
      understood =
          statement instanceof FunctionDef
              || (statement instanceof ExprStmt text && text.value() instanceof StringLiteral)
              || statement.findAll(Name.class).stream()
                  .noneMatch(name -> name.id().matches(SETTING));
    }
    if (!understood) {
      problem("routes-code", line, "These routes are computed, so they are not converted.");
    }
  }

  private void convert() {
    if (values.get("routers") instanceof Map<?, ?> routers && !routers.isEmpty()) {
      convertRouter(routers);
    } else {
      convertPairs();
      convertDefaults();
    }
    convertLinks();
    convertErrorPages();
    if (isSet("error_handler")) {
      problem("routes-errors", lineOf("error_handler"), "error_handler is not converted.");
    }
  }

  /** A short link is of use only where it is known to lead back to its page. */
  private void convertLinks() {
    if (usesRouter() || !isSet("routes_out")) {
      return;
    }
    List<AddressRule> pairs = pairsOf("routes_out");
    // The folder of a downloaded app often has another name than its routes expect.
    boolean leadsHere =
        !ownedByApp
            || rules.stream().anyMatch(rule -> rule.target().startsWith("/" + newName + "/"));
    if (pairs == null || !problems.isEmpty() || !leadsHere) {
      problem("routes-out", lineOf("routes_out"), "Links now have their long form.");
      return;
    }
    for (AddressRule pair : pairs) {
      links.add(AddressRule.ofPair(pair.pattern(), pair.target()).renamed(app.name(), newName));
    }
  }

  private void convertErrorPages() {
    List<AddressRule> pairs = isSet("routes_onerror") ? pairsOf("routes_onerror") : List.of();
    if (pairs == null) {
      problem("routes-errors", lineOf("routes_onerror"), "routes_onerror is computed by code.");
      return;
    }
    for (AddressRule pair : pairs) {
      String owner = pair.pattern().replaceFirst("(?s)/.*", "");
      if (owner.equals("*") || owner.equals(app.name())) {
        String key = (owner.equals("*") ? "*" : newName) + pair.pattern().substring(owner.length());
        errorPages.add(new AddressRule(key, pair.target()).renamed(app.name(), newName));
      } else if (ownedByApp) {
        String message = "An entry of routes_onerror is for another app, " + owner + ".";
        problem("routes-errors", lineOf("routes_onerror"), message);
      }
    }
  }

  /** The entries as they are written; null unless all are known pairs of texts. */
  private @Nullable List<AddressRule> pairsOf(String name) {
    if (changed.contains(name) || !(values.get(name) instanceof List<?> entries)) {
      return null;
    }
    List<AddressRule> pairs = new ArrayList<>();
    for (Object entry : entries) {
      if (entry instanceof List<?> pair
          && pair.size() == 2
          && pair.get(0) instanceof String from
          && pair.get(1) instanceof String to) {
        pairs.add(new AddressRule(from, to));
      } else {
        return null;
      }
    }
    return pairs;
  }

  private void convertRouter(Map<?, ?> routers) {
    List<Map<?, ?>> sections = new ArrayList<>();
    // The folder of a downloaded app often has another name than its routes expect.
    Stream<?> names =
        ownedByApp
            ? routers.keySet().stream().filter(key -> !key.equals("BASE"))
            : Stream.of(app.name());
    for (Object name : Stream.concat(Stream.of("BASE"), names).toList()) {
      if (routers.get(name) instanceof Map<?, ?> section) {
        sections.add(section);
      }
    }
    Router router = new Router(app, newName, sections);
    rules.addAll(router.rules(isThisApp(router.defaultApplication())));
    if (!router.unknownOptions().isEmpty()) {
      String options = String.join(", ", router.unknownOptions());
      problem("routes-option", lineOf("routers"), "These options are not converted: " + options);
    }
  }

  private void convertPairs() {
    List<?> pairs = values.get("routes_in") instanceof List<?> list ? list : List.of();
    for (Object entry : pairs) {
      if (entry instanceof List<?> pair
          && pair.size() == 2
          && pair.get(0) instanceof String from
          && pair.get(1) instanceof String to) {
        rules.add(AddressRule.ofPair(from, to).renamed(app.name(), newName));
      } else {
        problem("routes-code", lineOf("routes_in"), "An entry of routes_in is no pair of texts.");
      }
    }
  }

  private void convertDefaults() {
    String home = "/" + newName;
    String controller = word("default_controller", "default");
    String start = home + "/" + controller + "/" + word("default_function", "index");
    if (isThisApp(word("default_application", "init"))) {
      rules.add(new AddressRule("/", start));
    }
    if (!start.equals(home + "/default/index")) {
      rules.add(new AddressRule(home + "/?", start));
      rules.add(
          new AddressRule(home + "/(\\w+)/?", home + "/\\1/" + word("default_function", "index")));
    }
  }

  private boolean isThisApp(String name) {
    return name.equals(app.name()) || (ownedByApp && !name.matches("init|welcome"));
  }

  private boolean isSet(String name) {
    Object value = values.get(name);
    return changed.contains(name)
        || (value == null
            ? lines.containsKey(name)
            : !List.of(false, List.of(), Map.of()).contains(value));
  }

  private String word(String name, String usual) {
    return values.get(name) instanceof String value && value.matches("\\w+") ? value : usual;
  }

  private int lineOf(String name) {
    return lines.getOrDefault(name, 1);
  }

  private void problem(String rule, int line, String message) {
    problems.add(new InputProblem(rule, file.path(), line, message));
  }
}
