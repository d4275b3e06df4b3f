package org.web2py4web.rewrite.imports;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.web2py4web.analysis.Application;
import org.web2py4web.input.UnreadableFileException;

/** The app's own {@code requirements.txt}. */
public final class RequirementsFile {
  public static final String PATH = "requirements.txt";

  /** py4web brings these, in the releases that it needs. */
  private static final Set<String> REPLACED =
      Set.of("web2py", "web2py-gluon", "gluon", "py4web", "pydal", "yatl", "rocket3");

  private static final Pattern NAME =
      Pattern.compile("\\s*([A-Za-z0-9][\\w.-]*)\\s*(?:$|[^\\w.+:-].*)");

  private final List<String> lines;

  private RequirementsFile(List<String> lines) {
    this.lines = lines;
  }

  /** Empty where the app has none that can be read; such a file is then only copied. */
  public static RequirementsFile of(Application app) {
    return app.derived(
        RequirementsFile.class,
        () -> {
          try {
            return new RequirementsFile(
                app.source().has(PATH)
                    ? app.source().read(PATH).text().lines().toList()
                    : List.of());
          } catch (UnreadableFileException unreadable) {
            return new RequirementsFile(List.of());
          }
        });
  }

  public boolean isEmpty() {
    return lines.isEmpty();
  }

  /** The new needs, then the app's own lines. Where both name a package, the app's pin stands. */
  public String mergedWith(List<String> needs) {
    Stream<String> own = lines.stream().filter(line -> !REPLACED.contains(nameIn(line)));
    return Stream.concat(
            needs.stream().filter(need -> REPLACED.contains(nameIn(need)) || !lists(nameIn(need))),
            own)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** Whether a listed package goes by the name of the module, as most do. */
  boolean mayProvide(String module) {
    String name = normal(module);
    return lists(name) || lists("python-" + name) || lists("py" + name) || lists(name + "-python");
  }

  private boolean lists(String name) {
    return lines.stream().map(RequirementsFile::nameIn).anyMatch(name::equals);
  }

  private static String nameIn(String line) {
    Matcher found = NAME.matcher(line);
    return found.matches() ? normal(found.group(1)) : "";
  }

  private static String normal(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_.]+", "-");
  }
}
