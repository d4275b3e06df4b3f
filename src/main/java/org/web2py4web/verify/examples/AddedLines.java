package org.web2py4web.verify.examples;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.Converter;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.rewrite.engine.Todo;

/** What an example has become: the lines that one conversion has and another lacks. */
final class AddedLines {
  /** Lines that count only where the expected text has one of their kind. */
  private static final List<Pattern> OPTIONAL =
      List.of(
          Pattern.compile("(from \\S+ )?import .*"),
          Pattern.compile("\\s*@action\\(.*"),
          Pattern.compile("\\s*@action\\.uses\\(.*"));

  /** The files that an example has to name, if it is about them. */
  private static final Pattern NO_CODE =
      Pattern.compile(
          "((modules|controllers)/)?__init__\\.py|settings(_private)?\\.py|requirements\\.txt|\\..*");

  /** A file's docstring, and the list of names that templates see. */
  private static final Pattern BOILERPLATE =
      Pattern.compile("\\A\"\"\".*\"\"\"\n|@\\w+\\.for_templates\n.*\n(    .*\n)*");

  private static final Pattern LONG_IMPORT =
      Pattern.compile("(?m)^(from \\S+ import )\\(([^)]*)\\)");

  private AddedLines() {}

  /** The texts that were written for the app itself, by path. */
  static Map<String, String> texts(Conversion conversion) {
    Map<String, String> texts = new TreeMap<>();
    for (OutputFile file : conversion.files()) {
      if (file instanceof OutputFile.Text text
          && !file.path().matches("(support|\\.web2py4web)/.*")
          && !file.path().equals(Converter.GUIDE)) {
        texts.put(file.path(), text.text());
      }
    }
    return texts;
  }

  /** In a template, such a comment has a tag of its own. */
  static String withoutTodos(String text) {
    String mark = Pattern.quote(Todo.MARK);
    return text.replaceAll("\\[\\[\\s*" + mark + ".*?\\s*]]", "")
        .replaceAll(" *" + mark + ".*\n", "");
  }

  static boolean isCode(String path) {
    return !NO_CODE.matcher(path).matches();
  }

  /** File by file, in the order in which they run, each part moved to the left margin. */
  static String of(Conversion with, Conversion without, Predicate<String> paths, String expected) {
    Map<String, String> before = texts(without);
    Map<String, String> after = texts(with);
    List<Pattern> ignored =
        OPTIONAL.stream()
            .filter(kind -> expected.lines().noneMatch(kind.asMatchPredicate()))
            .toList();
    Map<String, List<String>> added = new TreeMap<>(inRunningOrder());
    List<String> removed = new ArrayList<>();
    Set<String> all = new TreeSet<>(before.keySet());
    all.addAll(after.keySet());
    for (String path : all.stream().filter(paths).toList()) {
      List<String> old = lines(before.getOrDefault(path, ""), ignored);
      for (AbstractDelta<String> delta :
          DiffUtils.diff(old, lines(after.getOrDefault(path, ""), ignored)).getDeltas()) {
        removed.addAll(delta.getSource().getLines());
        added.computeIfAbsent(path, key -> new ArrayList<>()).addAll(delta.getTarget().getLines());
      }
    }
    // The sample's own lines move, as when a second model turns models.py into a package.
    added.values().forEach(lines -> lines.removeIf(removed::remove));
    return added.values().stream()
        .filter(lines -> !lines.isEmpty())
        .map(lines -> String.join("\n", lines).stripIndent())
        .collect(Collectors.joining("\n"));
  }

  private static Comparator<String> inRunningOrder() {
    List<String> order = List.of("common", "modules", "models", "page", "controllers", "templates");
    return Comparator.comparing((String path) -> order.indexOf(path.replaceFirst("[/.].*", "")))
        .thenComparing(Comparator.naturalOrder());
  }

  private static List<String> lines(String text, List<Pattern> ignored) {
    String code = BOILERPLATE.matcher(withoutTodos(text)).replaceAll("");
    return LONG_IMPORT
        .matcher(code)
        .replaceAll(
            found -> "$1" + found.group(2).strip().replaceAll(",$", "").replaceAll("\\s+", " "))
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("# ruff:"))
        .filter(line -> ignored.stream().noneMatch(kind -> kind.matcher(line).matches()))
        .toList();
  }
}
