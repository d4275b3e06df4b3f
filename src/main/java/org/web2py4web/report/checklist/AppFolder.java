package org.web2py4web.report.checklist;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.emit.link.Linker;
import org.web2py4web.input.Disk;
import org.web2py4web.input.InputException;
import org.web2py4web.input.SourceFile;
import org.web2py4web.report.Diff;

/** Reads the text files of a py4web app, and nothing outside its folder. */
public final class AppFolder {
  private static final long LARGEST_FILE = 32L << 20;
  private static final Set<String> NO_CODE =
      Set.of("static", "databases", "uploads", "private", "unconverted", "sessions");

  private final Path root;

  public AppFolder(Path root) {
    this.root = root;
  }

  /** The sorted paths of the Python files and templates. */
  public List<String> code() {
    return paths().stream().filter(path -> Linker.isCode(path) && !isBackup(path)).toList();
  }

  /** The sorted paths of the files in the folders that may hold code. */
  public List<String> paths() {
    try {
      return filesBelow(root.toRealPath());
    } catch (IOException e) {
      throw new InputException("cannot read " + root + ": " + Disk.reason(e), e);
    }
  }

  private static List<String> filesBelow(Path top) throws IOException {
    List<String> paths = new ArrayList<>();
    Files.walkFileTree(
        top,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String path = top.relativize(folder).toString();
            boolean isForeign = path.startsWith(".") || Files.exists(folder.resolve("pyvenv.cfg"));
            return isForeign || NO_CODE.contains(path)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            paths.add(top.relativize(file).toString().replace('\\', '/'));
            return FileVisitResult.CONTINUE;
          }
        });
    return paths.stream().sorted().toList();
  }

  private static boolean isBackup(String path) {
    return path.endsWith(".bak") || path.endsWith(".orig") || path.endsWith("~");
  }

  public @Nullable SourceFile read(String path) {
    try {
      Path file = root.resolve(path).toRealPath();
      boolean isInside = file.startsWith(root.toRealPath()) && Files.isRegularFile(file);
      if (!isInside || Files.size(file) > LARGEST_FILE) {
        return null;
      }
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      return new SourceFile(
          path, Diff.lineFeeds(text.startsWith("\uFEFF") ? text.substring(1) : text));
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }
}
