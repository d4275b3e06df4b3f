package org.web2py4web.report.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.input.AppSource;

/**
 * One step from the old app's folder to the new app's.
 *
 * @param oldPath null for a new file
 * @param output null for a deleted file
 */
public record FileChange(@Nullable String oldPath, @Nullable OutputFile output) {
  /** The steps by path. Each old file is changed in place, renamed once, or deleted. */
  public static List<FileChange> of(Conversion conversion) {
    AppSource source = conversion.original().source();
    Set<String> unclaimed = new HashSet<>(source.paths());
    conversion.files().forEach(file -> unclaimed.remove(file.path()));
    List<FileChange> changes = new ArrayList<>();
    for (OutputFile file : longestFirst(conversion.files())) {
      if (file instanceof OutputFile.Copy && file.path().equals(file.origin())) {
        continue;
      }
      if (source.has(file.path())) {
        changes.add(new FileChange(file.path(), file));
      } else {
        boolean renamed = !isSecret(file) && unclaimed.remove(file.origin());
        changes.add(new FileChange(renamed ? file.origin() : null, file));
      }
    }
    unclaimed.stream()
        .filter(path -> !isData(path))
        .forEach(path -> changes.add(new FileChange(path, null)));
    changes.sort(Comparator.comparing(FileChange::path));
    return changes;
  }

  /** The new path, or the old one of a deleted file. */
  public String path() {
    return output != null ? output.path() : Objects.requireNonNull(oldPath);
  }

  public @Nullable String newPath() {
    return output == null ? null : output.path();
  }

  boolean isRename() {
    return oldPath != null && output != null && !oldPath.equals(output.path());
  }

  public boolean isSecret() {
    return output != null && isSecret(output);
  }

  /** Whether the old file, the new one or the new one's origin is a path, or lies below it. */
  public boolean isUnder(String folder) {
    return Stream.of(oldPath, newPath(), output == null ? null : output.origin())
        .anyMatch(path -> path != null && (path + "/").startsWith(folder + "/"));
  }

  private static boolean isSecret(OutputFile file) {
    return file instanceof OutputFile.Text text && text.secret();
  }

  /** A patch never deletes from where the users' data lies. */
  private static boolean isData(String path) {
    return path.startsWith("databases/") || path.startsWith("uploads/");
  }

  /** Of the files that one original is split into, the longest counts as its new name. */
  private static List<OutputFile> longestFirst(List<OutputFile> files) {
    return files.stream()
        .sorted(
            Comparator.comparingInt(
                file -> file instanceof OutputFile.Text text ? -text.text().length() : 0))
        .toList();
  }
}
