package org.web2py4web.emit.python;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Symbol;

/** Writes the import statements of one module, grouped and sorted. */
public final class ImportLines {
  private static final int LINE_LENGTH = 88;

  /** Constants, then classes, then the rest, as isort and ruff want them. */
  private static final Comparator<String> AS_ISORT =
      Comparator.comparingInt(ImportLines::kindOf)
          .thenComparing(String.CASE_INSENSITIVE_ORDER)
          .thenComparing(Comparator.naturalOrder());

  private final String path;
  private final Set<String> plain = new TreeSet<>();
  private final Map<String, Set<String>> namesByModule = new TreeMap<>();

  /** The path is the importing module's, inside the new app. */
  public ImportLines(String path) {
    this.path = path;
  }

  public void add(String spelling, Symbol symbol) {
    String renamed = spelling.equals(symbol.spelling()) ? "" : " as " + spelling;
    if (symbol.name() == null) {
      plain.add(symbol.module() + renamed);
    } else {
      namesByModule
          .computeIfAbsent(symbol.moduleFrom(path), key -> new TreeSet<>(AS_ISORT))
          .add(symbol.name() + renamed);
    }
  }

  /** Leaves out what the code imports already, on a line of its own. */
  public String text(String code) {
    List<List<String>> groups = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    plain.forEach(module -> groups.get(group(module)).add("import " + module));
    namesByModule.forEach(
        (module, names) -> groups.get(group(module)).add(fromLine(module, names)));

    groups.forEach(group -> group.removeIf(line -> isLeadingImport(line, code)));
    return groups.stream()
        .filter(group -> !group.isEmpty())
        .map(group -> String.join("\n", group) + "\n")
        .collect(Collectors.joining("\n"));
  }

  private static boolean isLeadingImport(String line, String code) {
    return code.lines()
        .takeWhile(
            above ->
                above.isBlank()
                    || above.startsWith("import ")
                    || above.startsWith("from ")
                    || above.startsWith("#"))
        .anyMatch(line::equals);
  }

  private static int kindOf(String entry) {
    String name = entry.split(" ", -1)[0];
    if (name.length() > 1 && name.equals(name.toUpperCase(Locale.ROOT))) {
      return 0;
    }
    return Character.isUpperCase(name.charAt(0)) ? 1 : 2;
  }

  private static int group(String module) {
    if (module.startsWith(".")) {
      return 2;
    }
    return KnownNames.isStandardModule(module.split(" ", -1)[0]) ? 0 : 1;
  }

  private static String fromLine(String module, Set<String> names) {
    if (names.size() > 1 && names.remove("*")) {
      return "from " + module + " import *\n" + fromLine(module, names);
    }
    String line = "from " + module + " import " + String.join(", ", names);
    return line.length() <= LINE_LENGTH
        ? line
        : names.stream()
            .map(name -> PythonText.INDENT + name + ",\n")
            .collect(Collectors.joining("", "from " + module + " import (\n", ")"));
  }
}
