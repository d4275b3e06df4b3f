package org.web2py4web.verify.servers;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.web2py4web.input.Disk;
import org.web2py4web.input.InputException;

/** Reads, writes and copies the files of the scratch copies. */
public final class FileTrees {
  private static final Set<String> SKIPPED = Set.of(".git", ".venv", "venv", "__pycache__");

  private FileTrees() {}

  /** The regular files below a folder, sorted. Links are followed, so a copy shares no file. */
  public static List<Path> files(Path folder) {
    return files(folder, Set.of());
  }

  static void copy(Path from, Path to) {
    files(from).forEach(file -> copyFile(file, to.resolve(from.relativize(file))));
  }

  static void copyFile(Path from, Path to) {
    try (InputStream content = Files.newInputStream(from)) {
      write(to, content);
    } catch (IOException failure) {
      throw new InputException("cannot copy " + from + ": " + Disk.reason(failure), failure);
    }
  }

  public static void write(Path file, String text) {
    write(file, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  public static void write(Path file, InputStream content) {
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException failure) {
      throw new InputException("cannot write " + file + ": " + Disk.reason(failure), failure);
    }
  }

  public static String read(Path file) {
    return readFrom(file, 0);
  }

  static String readFrom(Path file, long offset) {
    try (InputStream content = Files.newInputStream(file)) {
      content.skipNBytes(offset);
      return new String(content.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new InputException("cannot read " + file + ": " + Disk.reason(failure), failure);
    }
  }

  private static List<Path> files(Path folder, Set<Path> above) {
    Set<Path> visited = new HashSet<>(above);
    if (!Files.isDirectory(folder) || !visited.add(realPath(folder))) {
      return List.of();
    }
    List<Path> files = new ArrayList<>();
    for (Path entry : Disk.list(folder)) {
      if (Files.isRegularFile(entry)) {
        files.add(entry);
      } else if (!SKIPPED.contains(Disk.name(entry))) {
        files.addAll(files(entry, visited));
      }
    }
    return files;
  }

  private static Path realPath(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException failure) {
      throw new InputException("cannot read " + folder + ": " + Disk.reason(failure), failure);
    }
  }
}
