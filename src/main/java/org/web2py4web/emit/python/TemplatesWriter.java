package org.web2py4web.emit.python;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.rewrite.engine.FileRewriter;
import org.web2py4web.rewrite.engine.Namespace;
import org.web2py4web.rewrite.views.ViewWriter;
import org.web2py4web.syntax.ast.Name;

/** Writes the views as templates. */
public final class TemplatesWriter {
  private TemplatesWriter() {}

  public static void write(List<CodeFile> views, AppPlan plan) {
    // All templates draw on one set of injected names, which an action's own values would hide.
    Set<String> reserved = new HashSet<>(plan.app().returnedNames());
    for (CodeFile view : views) {
      view.scope().variables().stream()
          .filter(variable -> variable.imported() == null)
          .forEach(variable -> reserved.add(variable.name()));
    }
    reserved.addAll(namesFromElsewhere(views, plan.app()));
    reserved.removeIf(
        name -> KnownNames.isWeb2py(name) && !name.matches("request|response|session"));
    Namespace namespace = new Namespace(reserved);
    for (CodeFile view : views) {
      FileRewriter rewriter = new FileRewriter(plan.run(), view, namespace);
      StringBuilder text =
          new StringBuilder(ViewWriter.write(view, plan.app(), rewriter.viewCode()));
      rewriter
          .takeViewComments()
          .forEach(comment -> text.append("[[").append(comment).append(" ]]"));
      List<String> rules = List.copyOf(plan.run().effects(view.units().get(0)).rules());
      plan.add(
          new OutputFile.Text(
              pathOf(view.path()),
              view.path(),
              text.toString().replace("\n", view.source().lineEnding()),
              false,
              rules));
    }
  }

  /** What views read and nothing is known to set comes from a dict that was put together late. */
  private static List<String> namesFromElsewhere(List<CodeFile> views, Application app) {
    return views.stream()
        .flatMap(view -> view.tree().findAll(Name.class).stream())
        .filter(name -> Variable.of(name) == null && app.meaning(name).isEmpty())
        .map(Name::id)
        .toList();
  }

  /** py4web would show a template called generic.html for every missing one, to anybody. */
  static String pathOf(String view) {
    return view.replaceFirst("^views/generic\\.", "views/_generic.")
        .replaceFirst("^views/", "templates/");
  }
}
