package org.web2py4web.report.diff;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.report.Palette;

/** Counts of added and removed lines, laid out as git does. */
public final class DiffStat {
  private static final int WIDEST_NAME = 70;
  private static final int WIDEST_BAR = 30;

  private record Row(String name, long added, long removed) {
    long total() {
      return added + removed;
    }
  }

  private final List<Row> rows = new ArrayList<>();

  public void add(FileChange change, LineDiff diff) {
    String name = (change.isRename() ? change.oldPath() + " => " : "") + change.path();
    rows.add(new Row(Words.visible(name), diff.count('+'), diff.count('-')));
  }

  public void write(Palette palette, Writer out) throws IOException {
    int longest = rows.stream().mapToInt(row -> row.name().length()).max().orElse(1);
    String layout = " %-" + Math.min(WIDEST_NAME, longest) + "s | %5d %s";
    long most = rows.stream().mapToLong(Row::total).max().orElse(0);
    double scale = (double) WIDEST_BAR / Math.max(WIDEST_BAR, most);
    for (Row row : rows) {
      String bar =
          palette.green("+".repeat((int) Math.ceil(row.added() * scale)))
              + palette.red("-".repeat((int) Math.ceil(row.removed() * scale)));
      out.write(String.format(Locale.ROOT, layout, row.name(), row.total(), bar).stripTrailing());
      out.write('\n');
    }
    out.write(" " + Words.count(rows.size(), "file") + " changed, ");
    out.write(Words.count(rows.stream().mapToLong(Row::added).sum(), "insertion") + "(+), ");
    out.write(Words.count(rows.stream().mapToLong(Row::removed).sum(), "deletion") + "(-)\n");
  }
}
