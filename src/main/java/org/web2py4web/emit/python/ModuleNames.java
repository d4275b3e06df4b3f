package org.web2py4web.emit.python;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.web2py4web.rewrite.engine.PythonText;

/** Turns the names of the original's files into names that Python can import. */
final class ModuleNames {
  private final Set<String> taken = new HashSet<>();

  /** The prefix goes in front of a name that starts with a digit or is a keyword. */
  String of(String stem, String prefix) {
    String name =
        Normalizer.normalize(stem, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("\\W", "_");
    if (!PythonText.isIdentifier(name) || name.startsWith("__")) {
      name = prefix + "_" + name;
    }
    while (!taken.add(name.toLowerCase(Locale.ROOT))) {
      name += "_";
    }
    return name;
  }
}
