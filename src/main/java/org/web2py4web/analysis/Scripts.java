package org.web2py4web.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Stmt;

/** Tells the scripts that ran in web2py's shell from the other Python files that lie in an app. */
final class Scripts {
  private static final Pattern ELSEWHERE =
      Pattern.compile(
          "(models|controllers|modules|views|static|languages|uploads|databases|compiled)/.*"
              + "|(.*/)?(\\.[^/]*|gluon|applications|site-packages|node_modules)/.*"
              + "|route[^/]*|(.*/)?__init__\\.py");

  private final Set<String> modelNames = new HashSet<>();

  Scripts(List<CodeFile> code) {
    code.stream()
        .filter(file -> file.kind() == CodeFile.Kind.MODEL)
        .flatMap(file -> file.tree().statements().stream())
        .forEach(
            statement ->
                modelNames.addAll(
                    statement instanceof FunctionDef function
                        ? Set.of(function.name())
                        : namesSetIn(statement)));
  }

  static boolean mayBeAt(String path) {
    return path.endsWith(".py") && !ELSEWHERE.matcher(path).matches();
  }

  /** Whether it imports from gluon, or uses a name that only web2py or the models can give it. */
  boolean needsWeb2py(SourceTree tree) {
    Set<String> own = namesSetIn(tree);
    return tree.findAll(Stmt.class).stream()
            .flatMap(statement -> ImportedName.in(statement).stream())
            .anyMatch(name -> KnownNames.isGluon(name.module()))
        || tree.findAll(Name.class).stream()
            .map(Name::id)
            .filter(name -> !own.contains(name) && !KnownNames.isBuiltin(name))
            .anyMatch(name -> modelNames.contains(name) || KnownNames.isWeb2py(name));
  }

  private static Set<String> namesSetIn(Node code) {
    Set<String> names = new HashSet<>();
    code.walk(
        node -> {
          if (node instanceof Name name && name.isTarget()) {
            names.add(name.id());
          } else if (node instanceof Parameter parameter) {
            names.add(parameter.name());
          } else if (node instanceof FunctionDef function) {
            names.add(function.name());
          } else if (node instanceof ClassDef type) {
            names.add(type.name());
          } else if (node instanceof Stmt statement) {
            ImportedName.in(statement).forEach(imported -> names.add(imported.boundName()));
          }
        });
    return names;
  }
}
