package org.web2py4web.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.web2py4web.analysis.Secrets;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.emit.guide.ChecklistRecord;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.input.InputException;
import org.web2py4web.input.SourceFile;
import org.web2py4web.report.diff.DiffStat;
import org.web2py4web.report.diff.FileChange;
import org.web2py4web.report.diff.LineDiff;
import org.web2py4web.report.diff.Patch;
import org.web2py4web.report.diff.UnifiedDiff;

/** The changes that a conversion makes: to read, to sum up or to apply. */
public final class Diff {
  private static final Pattern SETTING_VALUE = Pattern.compile("(?m)^(\\w[^=\\n]*= ).*");

  private final Conversion conversion;
  private final Sources sources;
  private final List<FileChange> changes;

  /** The changes under some paths of the old or new app; all of them if there are no paths. */
  public Diff(Conversion conversion, List<String> paths) {
    this.conversion = conversion;
    this.sources = Sources.of(conversion.original());
    List<FileChange> all = FileChange.of(conversion);
    for (String path : paths) {
      if (all.stream().noneMatch(change -> change.isUnder(path)) && !existsUnchanged(path)) {
        throw new InputException("neither the old app nor the new one has " + path);
      }
    }
    this.changes =
        all.stream()
            .filter(change -> paths.isEmpty() || paths.stream().anyMatch(change::isUnder))
            .toList();
  }

  /** The exact patch, with the original's secrets in its removed lines. */
  public void writePatch(OutputStream out) throws IOException {
    Patch patch = new Patch(conversion.original().source(), out);
    for (FileChange change : changes) {
      patch.write(change);
    }
  }

  /** The diff for a person: decoded, masked, and safe to print. */
  public void write(Palette palette, Writer out) throws IOException {
    for (FileChange change : changes) {
      LineDiff diff = compare(change);
      if (isUnchanged(change, diff)) {
        continue;
      }
      header(UnifiedDiff.gitHeader(change), palette, out);
      if (change.output() instanceof OutputFile.Text text && !text.rules().isEmpty()) {
        out.write("rules " + Words.visible(String.join(", ", text.rules())) + "\n");
      }
      List<List<LineDiff.Line>> hunks = diff.hunks();
      if (!hunks.isEmpty()) {
        header(UnifiedDiff.fileHeader(change.oldPath(), change.newPath()), palette, out);
      }
      for (List<LineDiff.Line> hunk : hunks) {
        hunk(hunk, palette, out);
      }
    }
  }

  /** A line for each changed file, and the totals. */
  public void writeStat(Palette palette, Writer out) throws IOException {
    DiffStat stat = new DiffStat();
    for (FileChange change : changes) {
      LineDiff diff = compare(change);
      if (!isUnchanged(change, diff)) {
        stat.add(change, diff);
      }
    }
    stat.write(palette, out);
  }

  private boolean existsUnchanged(String path) {
    return conversion.original().source().paths().stream()
        .anyMatch(file -> (file + "/").startsWith(path + "/"));
  }

  private static boolean isUnchanged(FileChange change, LineDiff diff) {
    return change.path().equals(change.oldPath())
        && change.output() != null
        && diff.hunks().isEmpty();
  }

  /**
   * Copies and private/ are never shown, since they may hold anything; nor is the tool's record.
   */
  private LineDiff compare(FileChange change) {
    if (change.output() instanceof OutputFile.Copy
        || change.path().startsWith("private/")
        || change.path().equals(ChecklistRecord.PATH)) {
      return new LineDiff("", "");
    }
    String oldPath = change.oldPath();
    SourceFile old =
        oldPath == null || oldPath.startsWith("private/") ? null : sources.file(oldPath);
    String after = change.output() instanceof OutputFile.Text text ? lineFeeds(text.text()) : "";
    return new LineDiff(
        old == null ? "" : old.text(), change.isSecret() ? withoutValues(after) : after);
  }

  public static String lineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String withoutValues(String settings) {
    return SETTING_VALUE.matcher(settings).replaceAll("$1" + Secrets.MASK);
  }

  private static void header(List<String> lines, Palette palette, Writer out) throws IOException {
    for (String line : lines) {
      out.write(palette.bold(line) + "\n");
    }
  }

  private void hunk(List<LineDiff.Line> hunk, Palette palette, Writer out) throws IOException {
    out.write(palette.cyan(UnifiedDiff.hunkHeader(hunk)) + "\n");
    for (LineDiff.Line line : hunk) {
      String text = line.sign() + Words.visible(sources.mask(line.content()));
      out.write(
          line.sign() == '+' ? palette.green(text) : line.isChange() ? palette.red(text) : text);
      out.write(line.text().endsWith("\n") ? "\n" : "\n" + UnifiedDiff.NO_NEWLINE + "\n");
    }
  }
}
