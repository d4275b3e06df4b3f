package org.web2py4web.rewrite.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    List<RoutesFile> files = new ArrayList<>();
    if (source.has(PATH)) {
      plan.claim(PATH);
      try {
        files.add(RoutesFile.read(source.read(PATH), plan.app(), plan.name(), true));
      } catch (UnreadableFileException failure) {
        report(failure.problem(), plan);
      }
    }
    SourceFile site = source.siteRoutes();
    if (site != null) {
      files.add(RoutesFile.read(site, plan.app(), plan.name(), false));
    }
    files.forEach(file -> file.problems().forEach(problem -> report(problem, plan)));
    List<AddressRule> rules =
        files.stream().flatMap(file -> file.rules().stream()).distinct().toList();
    boolean router = files.stream().anyMatch(RoutesFile::usesRouter);
    if (!rules.isEmpty()) {
      write(rules, router, plan);
    }
    if (!router && plan.app().hasPython2Code() && !plan.app().argumentReaders().isEmpty()) {
      plan.run().define(new Rewriting.Setting("ASCII_SEGMENTS", "True", false));
    }
  }

  private static void write(List<AddressRule> rules, boolean router, NewApp plan) {
    List<String> pairs =
        rules.stream().map(rule -> raw(rule.pattern()) + ", " + raw(rule.target())).toList();
    Map<String, Object> values =
        Map.of("app", PythonText.quote(plan.name()), "pairs", pairs, "router", router);
    String origin = plan.app().source().has(PATH) ? PATH : null;
    plan.addPython(PATH, origin, Templates.render("routes.py.ftl", values), "map_addresses");
    plan.importAtStart("routes");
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
