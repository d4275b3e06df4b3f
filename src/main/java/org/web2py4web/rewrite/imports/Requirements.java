package org.web2py4web.rewrite.imports;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.api.KnownNames;
import org.web2py4web.input.Resources;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Try;

/** Lists the libraries that the app imports in its requirements. */
final class Requirements {
  private static final Set<String> WITH_PY4WEB =
      Set.of("py4web", "pydal", "yatl", "requests", "jwt", "tornado", "__future__");

  /**
   * Import names whose package on PyPI is certain. A guessed name could install a stranger's code.
   */
  private static final Map<String, String> PACKAGES = load();

  private Requirements() {}

  static void note(ImportedName name, RuleContext context) {
    String root = KnownNames.root(name.module());
    if (name.level() > 0 || KnownNames.isStandardModule(root) || WITH_PY4WEB.contains(root)) {
      return;
    }
    String known = PACKAGES.get(root);
    if (name.node().findAncestor(Try.class) != null) {
      return;
    }
    if (known != null) {
      context.require(known);
    } else if (!RequirementsFile.of(context.app()).mayProvide(root)) {
      context.report(
          "unknown-library",
          name.node(),
          "The library " + root + " is neither in the app nor in its requirements");
    }
  }

  private static Map<String, String> load() {
    return Resources.text("/names/packages.txt")
        .lines()
        .map(line -> line.split(" ", -1))
        .collect(Collectors.toMap(words -> words[0], words -> words[words.length - 1]));
  }
}
