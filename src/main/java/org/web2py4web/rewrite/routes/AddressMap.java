package org.web2py4web.rewrite.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.web2py4web.analysis.Application;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.InputProblem;
import org.web2py4web.input.SourceFile;
import org.web2py4web.input.UnreadableFileException;
import org.web2py4web.rewrite.engine.AppPart;
import org.web2py4web.rewrite.engine.NewApp;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.rewrite.engine.Templates;

/** Writes {@code routes.py} from the app's own file of that name and the installation's. */
public final class AddressMap implements AppPart {
  private static final String PATH = "routes.py";

  @Override
  public void addTo(NewApp plan) {
    AppSource source = plan.app().source();
    for (String path : source.paths()) {
      if (path.startsWith("route") && path.matches("router?s?(\\.\\w+)?\\.example\\.py")) {
        plan.claim(path);
        plan.dropped("the example routes");
      }
    }
    if (source.has(PATH)) {
      plan.claim(PATH);
    }
    List<RoutesFile> files = read(plan.app(), plan.name(), problem -> report(problem, plan));
    files.forEach(file -> file.problems().forEach(problem -> report(problem, plan)));
    List<String> addresses = spelt(files, RoutesFile::rules);
    List<String> errorPages = spelt(files, RoutesFile::errorPages);
    boolean router = files.stream().anyMatch(RoutesFile::usesRouter);
    if (!addresses.isEmpty() || !errorPages.isEmpty()) {
      Map<String, Object> values =
          Map.of(
              "app",
              PythonText.quote(plan.name()),
              "pairs",
              addresses,
              "errors",
              errorPages,
              "router",
              router);
      String text = Templates.render("routes.py.ftl", values);
      plan.addPython(
          PATH, source.has(PATH) ? PATH : null, text, "map_addresses", "show_error_pages");
      plan.importAtStart("routes");
    }
    List<String> links = spelt(files, RoutesFile::links);
    if (!links.isEmpty()) {
      String list =
          links.stream()
              .map(pair -> PythonText.INDENT + "(" + pair + "),\n")
              .collect(Collectors.joining("", "[\n", "]"));
      plan.run().define(new Rewriting.Setting("SHORT_LINKS", list, false));
    }
    if (!router && plan.app().hasPython2Code() && !plan.app().argumentReaders().isEmpty()) {
      plan.run().define(new Rewriting.Setting("ASCII_SEGMENTS", "True", false));
    }
  }

  /** Whether the app's links pass through {@code routes_out}. */
  public static boolean shortensLinks(Application app) {
    return app.derived(
        AddressMap.class,
        () ->
            read(app, app.name(), reportedWithTheMap -> {}).stream()
                .anyMatch(file -> !file.links().isEmpty()));
  }

  private static List<RoutesFile> read(
      Application app, String newName, Consumer<InputProblem> unreadable) {
    List<RoutesFile> files = new ArrayList<>();
    if (app.source().has(PATH)) {
      try {
        files.add(RoutesFile.read(app.source().read(PATH), app, newName, true));
      } catch (UnreadableFileException failure) {
        unreadable.accept(failure.problem());
      }
    }
    SourceFile site = app.source().siteRoutes();
    if (site != null) {
      files.add(RoutesFile.read(site, app, newName, false));
    }
    return files;
  }

  private static List<String> spelt(
      List<RoutesFile> files, Function<RoutesFile, List<AddressRule>> part) {
    return files.stream()
        .flatMap(file -> part.apply(file).stream())
        .distinct()
        .map(rule -> raw(rule.pattern()) + ", " + raw(rule.target()))
        .toList();
  }

  /** Regular expressions read best as raw strings, where those can hold them. */
  private static String raw(String text) {
    boolean plain = text.matches("[ -~&&[^\"]]*") && !text.endsWith("\\");
    return plain && text.contains("\\") ? "r\"" + text + "\"" : PythonText.quote(text);
  }

  private static void report(InputProblem problem, NewApp plan) {
    plan.report(problem.rule(), problem.path(), problem.line(), problem.message());
  }
}
