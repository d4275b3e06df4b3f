package org.web2py4web.emit.python;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.input.AppSource;
import org.web2py4web.rewrite.engine.FileRewriter;
import org.web2py4web.rewrite.engine.Namespace;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.rewrite.views.ViewWriter;
import org.web2py4web.syntax.ast.Name;

/** Writes the views as templates. */
public final class TemplatesWriter {
  private static final String FOLDER = "templates/";

  private static final String RESERVED = "(_outside/|_no_layout\\.|_?generic\\.).*";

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
              view.isOutsideView() ? FOLDER + view.innerPath() : pathOf(view.path()),
              view.path(),
              text.toString().replace("\n", view.source().lineEnding()),
              false,
              rules));
    }
    keepOriginals(views, plan);
  }

  /**
   * The app's code opens these by their paths: views outside {@code views/}, and whatever it kept
   * in a {@code templates/} of its own, where no view has that name.
   */
  private static void keepOriginals(List<CodeFile> views, AppPlan plan) {
    AppSource source = plan.app().source();
    List<String> own =
        source.paths().stream()
            .filter(path -> path.startsWith(FOLDER) && !path.endsWith(".py"))
            .map(path -> path.substring(FOLDER.length()))
            .filter(name -> !source.has("views/" + name) && !name.matches(RESERVED))
            .toList();
    Stream<String> outside =
        views.stream()
            .filter(CodeFile::isOutsideView)
            .map(CodeFile::path)
            .filter(path -> !path.startsWith(FOLDER));
    Stream.concat(own.stream().map(name -> FOLDER + name), outside).forEach(plan::keep);
    if (!own.isEmpty()) {
      String entries =
          own.stream()
              .map(name -> PythonText.quote(entryFor(name, source)))
              .distinct()
              .collect(Collectors.joining(", ", "[", "]"));
      plan.run().define(new Rewriting.Setting("UNCONVERTED_TEMPLATES", entries, false));
    }
  }

  /** A file's whole folder, unless that holds views too. */
  private static String entryFor(String name, AppSource source) {
    String folder = name.replaceFirst("/.*", "");
    String views = "views/" + folder + "/";
    return source.paths().stream().anyMatch(path -> path.startsWith(views)) ? name : folder;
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
