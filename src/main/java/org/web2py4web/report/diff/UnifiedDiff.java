package org.web2py4web.report.diff;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The header lines of git's diff format. A null path stands for a file that does not exist. */
public final class UnifiedDiff {
  public static final String NO_NEWLINE = "\\ No newline at end of file";

  private UnifiedDiff() {}

  /** The lines that only git reads. */
  public static List<String> gitHeader(FileChange change) {
    String oldPath = change.oldPath() == null ? change.path() : change.oldPath();
    List<String> lines = new ArrayList<>();
    lines.add("diff --git " + quote("a/" + oldPath) + " " + quote("b/" + change.path()));
    if (change.oldPath() == null) {
      lines.add("new file mode 100644");
    } else if (change.output() == null) {
      lines.add("deleted file mode 100644");
    } else if (change.isRename()) {
      lines.add("rename from " + quote(oldPath));
      lines.add("rename to " + quote(change.path()));
    }
    return lines;
  }

  public static List<String> fileHeader(@Nullable String oldPath, @Nullable String newPath) {
    return List.of(
        "--- " + (oldPath == null ? "/dev/null" : quote("a/" + oldPath)),
        "+++ " + (newPath == null ? "/dev/null" : quote("b/" + newPath)));
  }

  public static String hunkHeader(List<LineDiff.Line> hunk) {
    long olds = hunk.stream().filter(line -> line.sign() != '+').count();
    long news = hunk.stream().filter(line -> line.sign() != '-').count();
    LineDiff.Line first = hunk.get(0);
    return "@@ -" + range(first.oldIndex(), olds) + " +" + range(first.newIndex(), news) + " @@";
  }

  private static String range(int linesBefore, long count) {
    return (count == 0 ? linesBefore : linesBefore + 1) + "," + count;
  }

  /** Git's quoting, after which a path is plain ASCII. */
  private static String quote(String path) {
    StringBuilder quoted = new StringBuilder();
    for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = b >= ' ' && b < 0x7f && b != '"' && b != '\\';
      quoted.append(plain ? Character.toString(b) : String.format(Locale.ROOT, "\\%03o", b & 0xff));
    }
    return quoted.length() == path.length() && !path.contains(" ") ? path : "\"" + quoted + "\"";
  }
}
