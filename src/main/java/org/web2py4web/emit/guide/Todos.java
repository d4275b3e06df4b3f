package org.web2py4web.emit.guide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.engine.Todo;

/** Finds the TODO comments of findings in the new app. */
public final class Todos {
  /** The start of a comment, with its rule and its place in the original. */
  public static final Pattern HEAD =
      Pattern.compile(Pattern.quote(Todo.MARK) + "\\[[\\w-]+] .+?:\\d+:");

  private record Place(SourceFile file, int offset) {}

  private final Map<String, List<Place>> places = new HashMap<>();

  public Todos(List<OutputFile> files) {
    for (OutputFile file : files) {
      if (file instanceof OutputFile.Text written && written.text().contains(Todo.MARK)) {
        SourceFile source =
            new SourceFile(file.path(), written.text().replace("\r\n", "\n").replace('\r', '\n'));
        HEAD.matcher(source.text())
            .results()
            .forEach(
                head ->
                    places
                        .computeIfAbsent(head.group(), key -> new ArrayList<>())
                        .add(new Place(source, head.start())));
      }
    }
  }

  /** The start of a finding's comment. */
  public static String headOf(Finding finding) {
    Matcher head = HEAD.matcher(Todo.comment(finding));
    return head.find() ? head.group() : "";
  }

  /** Whether the comment at an offset is the finding's, message and all. */
  public static boolean isAt(SourceFile file, int offset, Finding finding) {
    return file.text().startsWith(Todo.comment(finding).stripTrailing(), offset);
  }

  /** The finding with the place of its comment, if it has one and no place yet. */
  public Finding place(Finding finding) {
    List<Place> alike = places.getOrDefault(headOf(finding), List.of());
    if (alike.isEmpty() || finding.newFile() != null) {
      return finding;
    }
    Place place = Objects.requireNonNullElse(spelledOut(finding), alike.get(0));
    return finding.placedAt(place.file().path(), place.file().line(place.offset()));
  }

  boolean spellsOut(Finding finding) {
    return spelledOut(finding) != null;
  }

  private @Nullable Place spelledOut(Finding finding) {
    return places.getOrDefault(headOf(finding), List.of()).stream()
        .filter(place -> isAt(place.file(), place.offset(), finding))
        .findFirst()
        .orElse(null);
  }
}
