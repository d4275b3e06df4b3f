package org.web2py4web.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The files of one web2py app. It only ever reads, and serves several threads at once. */
public final class AppSource implements AutoCloseable {
  /** The path under which an installation's own routes are read and reported. */
  public static final String SITE_ROUTES = "../../routes.py";

  private final String name;
  private final Path root;
  private final Location location;
  private final SortedMap<String, Path> files;
  private final List<String> paths;
  private final @Nullable Path siteRoutes;
  private final Limits limits;
  private final Map<String, SourceFile> texts;
  private final Set<InputProblem> problems;
  private final AtomicBoolean closed = new AtomicBoolean();

  AppSource(String name, Path root, Location location, @Nullable Path siteRoutes, Limits limits) {
    problems = ConcurrentHashMap.newKeySet();
    texts = Map.of();
    this.name = name;
    this.root = root;
    this.location = location;
    this.files = FolderScan.scan(root, location.folder(), limits, problems::add);
    this.paths = List.copyOf(files.keySet());
    this.siteRoutes = siteRoutes;
    this.limits = limits;
    location.retain();
  }

  private AppSource(AppSource original, Map<String, SourceFile> texts) {
    this.texts = Map.copyOf(texts);
    name = original.name;
    root = original.root;
    location = original.location;
    files = original.files;
    paths = original.paths;
    siteRoutes = original.siteRoutes;
    limits = original.limits;
    problems = original.problems;
    closed.set(true);
  }

  /** The same app with other texts for some files. It lasts until this one is closed. */
  public AppSource withTexts(Map<String, SourceFile> replaced) {
    return new AppSource(this, replaced);
  }

  /** The app's name, which holds only ASCII letters, digits and underscores. */
  public String name() {
    return name;
  }

  /** The app's folder; for an archive, a scratch copy that lasts until {@link #close}. */
  public Path root() {
    return root;
  }

  /** The folder or archive that the user gave, with all links resolved. */
  public Path given() {
    return location.given();
  }

  /** All regular files, sorted, without version control, bytecode, sessions, tickets and cache. */
  public List<String> paths() {
    return paths;
  }

  public boolean has(String path) {
    return files.containsKey(path);
  }

  /** Where one of {@link #paths} lies on disk. */
  public Path file(String path) {
    Path file = files.get(path);
    if (file == null) {
      throw new IllegalArgumentException("not a file of the app: " + path);
    }
    return file;
  }

  public SourceFile read(String path) throws UnreadableFileException {
    Path file = files.get(path);
    if (file == null) {
      throw unreadable(InputProblem.UNREADABLE, path, "The app has no such file.");
    }
    SourceFile replaced = texts.get(path);
    return replaced != null ? replaced : read(path, file);
  }

  /** The installation's {@code routes.py}, when a whole installation was given and has one. */
  public @Nullable SourceFile siteRoutes() {
    if (siteRoutes == null) {
      return null;
    }
    try {
      return read(SITE_ROUTES, siteRoutes);
    } catch (UnreadableFileException failure) {
      problems.add(failure.problem());
      return null;
    }
  }

  /**
   * Files that were skipped, and doubts about those read so far; so ask after reading. What {@link
   * #read} throws is not repeated here.
   */
  public List<InputProblem> problems() {
    return problems.stream()
        .sorted(
            Comparator.comparing(InputProblem::path)
                .thenComparingInt(InputProblem::line)
                .thenComparing(InputProblem::message))
        .toList();
  }

  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      location.release();
    }
  }

  void note(InputProblem problem) {
    problems.add(problem);
  }

  private SourceFile read(String path, Path file) throws UnreadableFileException {
    try {
      long size = Files.size(file);
      if (size > limits.sourceBytes()) {
        String message =
            "The file has %d bytes, and the limit for code and views is %s."
                .formatted(size, Limits.describe(limits.sourceBytes()));
        throw unreadable(InputProblem.TOO_LARGE, path, message);
      }
      return SourceDecoder.decode(path, Files.readAllBytes(file), problems::add);
    } catch (IOException failure) {
      String message = "The file cannot be read: " + Disk.reason(failure) + ".";
      throw unreadable(InputProblem.UNREADABLE, path, message);
    }
  }

  private static UnreadableFileException unreadable(String rule, String path, String message) {
    return new UnreadableFileException(new InputProblem(rule, path, 1, message));
  }
}
