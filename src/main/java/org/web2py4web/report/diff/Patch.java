package org.web2py4web.report.diff;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.input.AppSource;

/**
 * The exact patch from the old folder to the new one. It works on bytes, held one to a character,
 * so that the original's encoding and line ends do not matter.
 */
public final class Patch {
  private final AppSource source;
  private final OutputStream out;
  private final boolean withGitHeaders;

  public Patch(AppSource source, OutputStream out) {
    this.source = source;
    this.out = out;
    // Git takes the paths in its own headers from the top of the repository, and silently skips
    // those outside the working folder. It takes those of a plain diff from the working folder.
    this.withGitHeaders = !liesInLargerRepository(source);
  }

  public void write(FileChange change) throws IOException {
    if (change.isSecret()) {
      return;
    }
    String oldPath = change.oldPath();
    String before = oldPath == null ? "" : bytes(source.file(oldPath));
    String after = bytes(change.output());
    if (change.path().equals(oldPath) && change.output() != null && before.equals(after)) {
      return;
    }
    if (withGitHeaders) {
      lines(UnifiedDiff.gitHeader(change));
      hunks(oldPath, before, change.newPath(), after);
    } else if (change.isRename()) {
      plain(oldPath, before, null, "");
      plain(null, "", change.newPath(), after);
    } else {
      plain(oldPath, before, change.newPath(), after);
    }
  }

  /** A plain diff creates an empty file by way of one with a line in it, and cannot delete one. */
  private void plain(
      @Nullable String oldPath, String before, @Nullable String newPath, String after)
      throws IOException {
    if (oldPath == null && after.isEmpty()) {
      hunks(null, "", newPath, "#\n");
      hunks(newPath, "#\n", newPath, "");
    } else {
      hunks(oldPath, before, newPath, after);
    }
  }

  private void hunks(
      @Nullable String oldPath, String before, @Nullable String newPath, String after)
      throws IOException {
    if (before.equals(after)) {
      return;
    }
    lines(UnifiedDiff.fileHeader(oldPath, newPath));
    for (List<LineDiff.Line> hunk : new LineDiff(before, after).hunks()) {
      lines(List.of(UnifiedDiff.hunkHeader(hunk)));
      for (LineDiff.Line line : hunk) {
        String end = line.text().endsWith("\n") ? "" : "\n" + UnifiedDiff.NO_NEWLINE + "\n";
        out.write((line.sign() + line.text() + end).getBytes(StandardCharsets.ISO_8859_1));
      }
    }
  }

  private void lines(List<String> lines) throws IOException {
    out.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.US_ASCII));
  }

  private static String bytes(@Nullable OutputFile file) throws IOException {
    if (file instanceof OutputFile.Text text) {
      return new String(text.text().getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }
    return file instanceof OutputFile.Copy copy ? bytes(copy.source()) : "";
  }

  private static String bytes(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1);
  }

  private static boolean liesInLargerRepository(AppSource source) {
    Path folder = source.root();
    while (folder != null && !Files.exists(folder.resolve(".git"))) {
      folder = folder.getParent();
    }
    return folder != null && !folder.equals(source.root());
  }
}
