package org.web2py4web.rewrite.imports;

import java.util.List;
import java.util.Map;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Name;

/** A gluon module without {@code __all__} passes the modules that it imports on to a star. */
final class PassedOnModules {
  private static final Map<String, String> BY_MODULE =
      Map.of(
          "gluon.sqlhtml", "copy datetime io os re",
          "gluon.serializers", "datetime decimal",
          "gluon.utils", "base64 hashlib hmac logging os pickle random re socket sys time uuid");

  private PassedOnModules() {}

  /** The imports that take the place of the star, for the modules that the file gets only so. */
  static List<String> importsFor(ImportedName star, CodeFile file) {
    String modules = star.isStar() ? BY_MODULE.get(star.module()) : null;
    if (modules == null || file.kind() == CodeFile.Kind.VIEW) {
      return List.of();
    }
    List<String> passedOn = List.of(modules.split(" "));
    return file.tree().findAll(Name.class).stream()
        .filter(name -> name.parent() instanceof Attribute && passedOn.contains(name.id()))
        .filter(name -> comesFrom(star, name))
        .map(name -> "import " + name.id())
        .distinct()
        .sorted()
        .toList();
  }

  /** Whether nothing else binds the name, or only an import of something else above the star. */
  private static boolean comesFrom(ImportedName star, Name name) {
    Variable variable = Variable.of(name);
    return variable == null
        || (variable.imported() != null
            && !name.id().equals(variable.imported())
            && variable.bindings().stream()
                .allMatch(
                    binding ->
                        binding.file() == star.node().file()
                            && binding.start() < star.node().start()));
  }
}
