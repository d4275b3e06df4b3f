package org.web2py4web.emit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.emit.disk.OutputFolder;
import org.web2py4web.emit.disk.Staging;
import org.web2py4web.input.Disk;
import org.web2py4web.input.InputException;

/** Puts a converted app into py4web's apps folder, whole or not at all. */
public final class AppWriter {
  /**
   * Stands for the session secret in a conversion, which is the same on every run. The written app
   * gets a fresh random one in its place.
   */
  public static final String NEW_SECRET = "<a random secret, made when the app is written>";

  /** py4web loads no folder whose name ends with two underscores. */
  private static final String REPLACED = "__replaced__";

  private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss");

  /**
   * Where things went.
   *
   * @param folder the new app
   * @param kept where the folder that it replaced now is, if there was one
   */
  public record Written(Path folder, @Nullable Path kept) {}

  private AppWriter() {}

  /**
   * Writes the app as {@code appsFolder/name}. The original must still be open.
   *
   * @param force whether an existing target is moved aside rather than refused
   * @throws InputException if the target is refused or cannot be written; it is then as it was
   */
  public static Written write(Conversion conversion, Path appsFolder, boolean force) {
    Path original = conversion.original().source().given();
    return write(conversion.name(), conversion.files(), original, appsFolder, force);
  }

  public static Written write(
      String name, List<OutputFile> files, Path original, Path appsFolder, boolean force) {
    Path target = checkTarget(name, original, appsFolder, force);
    try (Staging staging = Staging.in(appsFolder)) {
      new OutputFolder(staging.folder()).write(files);
      Path marker = appsFolder.resolve("__init__.py");
      if (!exists(marker)) {
        Files.write(marker, new byte[0]);
      }
      return staging.finish(() -> moveIntoPlace(staging.folder(), target, force));
    } catch (IOException failure) {
      throw new InputException(
          "cannot write " + target + ": " + Disk.reason(failure) + ". It was left as it was",
          failure);
    }
  }

  /**
   * Gives the folder that an app would be written to, so that a refusal can come before long work.
   *
   * @param original the folder or archive that is being converted
   * @throws InputException if {@link #write} would refuse it
   */
  public static Path checkTarget(String name, Path original, Path appsFolder, boolean force) {
    if (!name.matches("\\w[\\w-]*") || name.endsWith("__")) {
      throw new InputException(
          "py4web cannot serve an app called '"
              + name
              + "': use letters, digits and underscores, and do not end with two underscores");
    }
    Path target = appsFolder.resolve(name);
    Path source = resolved(original);
    for (Path place : List.of(resolved(appsFolder).resolve(name), resolved(target))) {
      if (place.startsWith(source) || source.startsWith(place)) {
        throw new InputException(
            "%s overlaps the original, %s, which is never changed: choose another output folder"
                .formatted(target, source));
      }
    }
    if (exists(target) && !force) {
      throw new InputException(
          "%s already exists. --force replaces it, and keeps the old one in %s"
              .formatted(target, appsFolder.resolve(REPLACED)));
    }
    return target;
  }

  private static Written moveIntoPlace(Path staged, Path target, boolean force) throws IOException {
    Path kept = force && exists(target) ? moveAside(target) : null;
    try {
      Files.move(staged, target);
    } catch (IOException failure) {
      if (kept != null) {
        Files.move(kept, target);
      }
      throw failure;
    }
    return new Written(target, kept);
  }

  private static Path moveAside(Path target) throws IOException {
    Path shelf = Files.createDirectories(target.resolveSibling(REPLACED));
    Path ignore = shelf.resolve(".gitignore");
    if (!exists(ignore)) {
      Files.writeString(ignore, "*\n");
    }
    String name = Disk.name(target) + "-" + LocalDateTime.now(ZoneId.systemDefault()).format(STAMP);
    Path kept = shelf.resolve(name);
    for (int count = 2; exists(kept); count++) {
      kept = shelf.resolve(name + "-" + count);
    }
    return Files.move(target, kept, StandardCopyOption.ATOMIC_MOVE);
  }

  /** The real path of something that need not exist yet. */
  private static Path resolved(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : resolved(parent).resolve(Disk.name(absolute)).normalize();
    }
  }

  private static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }
}
