package org.web2py4web.emit.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.web2py4web.analysis.BrokenFile;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Exposure;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Templates;
import org.web2py4web.rewrite.engine.Todo;

/** Stands in for the files that could not be parsed, so that the rest of the app still runs. */
public final class BrokenFiles {
  private static final Pattern MAY_GUARD =
      Pattern.compile("\\b(redirect|HTTP)\\s*\\(|\\.requires|common_filter");

  private BrokenFiles() {}

  public static Finding finding(BrokenFile file, AppPlan plan) {
    return plan.run().finding(file.rule(), file.path(), file.line(), file.column(), file.message());
  }

  public static String stem(BrokenFile file) {
    return file.path().replaceFirst("^[^/]*/", "").replaceFirst("\\.[^./]*$", "");
  }

  /** Each of its addresses answers 501. */
  static PythonModule stubController(BrokenFile file, String path, AppPlan plan) {
    List<String> routes = new ArrayList<>();
    for (String function : Exposure.inText(file.text()).keySet()) {
      String route = stem(file) + "/" + function;
      if (route.equals("default/index")) {
        routes.add(PythonText.quote("index"));
      }
      routes.addAll(List.of(PythonText.quote(route), PythonText.quote(route + "/<:path>")));
    }
    return stub(file, path, "controller", routes, plan);
  }

  public static void addOthers(AppPlan plan) {
    for (BrokenFile file : plan.app().brokenFiles()) {
      Finding finding = finding(file, plan);
      if (file.kind() == CodeFile.Kind.MODULE) {
        stub(file, file.path(), "module", List.of(), plan);
      } else if (file.kind() == CodeFile.Kind.VIEW) {
        String text =
            "[["
                + Todo.comment(finding)
                + " ]]\n[[from py4web import HTTP]]\n[[if True:]][[raise HTTP(501, "
                + Todo.label(finding)
                + ")]]\n";
        plan.addText(TemplatesWriter.pathOf(file.path()), null, text);
      } else if (file.kind() == CodeFile.Kind.MODEL) {
        String name = "unreadable_" + new ModuleNames().of(stem(file), "model");
        stub(file, name + ".py", guardsEverything(file) ? "guard" : "model", List.of(), plan);
        plan.importAtStart(name);
      }
    }
  }

  /** A model that may hold an access check closes the whole app until it can be read. */
  static boolean guardsEverything(BrokenFile file) {
    return file.kind() == CodeFile.Kind.MODEL
        && (file.text().isEmpty()
            || MAY_GUARD
                .matcher(file.text().replaceAll("\\.requires\\s*=|(?m)#.*$|raise HTTP\\(500", ""))
                .find());
  }

  private static PythonModule stub(
      BrokenFile file, String path, String kind, List<String> routes, AppPlan plan) {
    Finding finding = finding(file, plan);
    String code =
        Templates.render(
            "unreadable.py.ftl",
            Map.of(
                "kind",
                kind,
                "todo",
                Todo.comment(finding),
                "label",
                Todo.label(finding),
                "routes",
                routes));
    return plan.newModule(path, null, code, "action", "page", "not_ported", "Unported");
  }
}
