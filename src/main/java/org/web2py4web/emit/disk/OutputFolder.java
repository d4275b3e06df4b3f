package org.web2py4web.emit.disk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.web2py4web.emit.AppWriter;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.input.Disk;

/** Fills a new folder with the files of a converted app. */
public final class OutputFolder {
  private static final List<String> STANDARD_FOLDERS =
      List.of("databases", "private", "static", "translations", "uploads");
  private static final int SECRET_BYTES = 36;

  private final Path root;
  private final Set<Path> folders = new HashSet<>();

  public OutputFolder(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  public void write(List<OutputFile> files) throws IOException {
    for (String folder : STANDARD_FOLDERS) {
      Files.createDirectories(root.resolve(folder));
    }
    Set<Path> journals = new HashSet<>();
    for (OutputFile file : files) {
      if (file instanceof OutputFile.Text text) {
        write(text);
      } else if (file instanceof OutputFile.Copy copy && isDatabase(copy)) {
        SqliteCopy.copy(copy.source(), place(copy.path()));
        journals.addAll(SqliteCopy.companions(copy.source()));
      } else if (file instanceof OutputFile.Copy copy && !journals.contains(copy.source())) {
        // The list is sorted, so a database comes before its journals.
        copy(copy);
      }
    }
  }

  private void write(OutputFile.Text file) throws IOException {
    Path target = place(file.path());
    String text = file.text();
    if (file.secret() && root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createFile(
          target,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      Files.createFile(target);
    }
    if (file.secret()) {
      text = text.replace(AppWriter.NEW_SECRET, newSecret());
    }
    Files.write(target, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.WRITE);
  }

  private void copy(OutputFile.Copy file) throws IOException {
    Path target = place(file.path());
    if (Disk.name(target).equals(Disk.name(file.source()))) {
      // The source's own name keeps bytes that are not UTF-8, which a string cannot hold.
      target = target.resolveSibling(file.source().getFileName());
    }
    if (file.path().endsWith(".table") && isTextPickle(file.source())) {
      String pickle = Files.readString(file.source(), StandardCharsets.ISO_8859_1);
      Files.writeString(target, pickle.replace("\r\n", "\n"), StandardCharsets.ISO_8859_1);
    } else {
      Files.copy(file.source(), target);
    }
    // pyDAL rewrites its .table files, even if they came from a read-only backup.
    target.toFile().setWritable(true);
  }

  /** Python 2 on Windows, or git, gives these line ends that Python 3 cannot unpickle. */
  private static boolean isTextPickle(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(3), StandardCharsets.ISO_8859_1).equals("(dp");
    }
  }

  /** What visitors upload or download is never in use as a database, and stays byte for byte. */
  private static boolean isDatabase(OutputFile.Copy file) throws IOException {
    return !file.path().startsWith("static/")
        && !file.path().startsWith("uploads/")
        && Files.isRegularFile(file.source())
        && SqliteCopy.isDatabase(file.source());
  }

  private Path place(String path) throws IOException {
    Path target = root.resolve(path).normalize();
    Path folder = target.getParent();
    if (folder == null || !folder.startsWith(root)) {
      throw new IOException(path + " lies outside the app");
    }
    if (folders.add(folder)) {
      Files.createDirectories(folder);
    }
    return target;
  }

  private static String newSecret() {
    byte[] bytes = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(bytes);
    return Base64.getUrlEncoder().encodeToString(bytes);
  }
}
