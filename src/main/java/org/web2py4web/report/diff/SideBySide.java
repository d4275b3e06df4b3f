package org.web2py4web.report.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.input.SourceFile;
import org.web2py4web.report.Diff;
import org.web2py4web.report.Sources;

/** Lays each converted file of code beside its original, for the HTML report. */
public final class SideBySide {
  private static final int ROWS_OF_A_REPORT = 40_000;
  private static final int FEWEST_ROWS_OF_A_FILE = 20;
  private static final int LONGEST_LINE = 400;
  private static final List<String> GAP = List.of("gap", "", "", "", "");

  private final Sources sources;
  private final int rowLimit;

  private SideBySide(Sources sources, int rowLimit) {
    this.sources = sources;
    this.rowLimit = rowLimit;
  }

  /** Unless all is asked for, the files share a number of rows that a browser can bear. */
  public static List<Map<String, Object>> of(Conversion conversion, Sources sources, boolean all) {
    List<OutputFile.Text> files = new ArrayList<>();
    for (OutputFile file : conversion.files()) {
      if (file instanceof OutputFile.Text text && !text.secret() && isCode(text)) {
        files.add(text);
      }
    }
    int share = Math.max(FEWEST_ROWS_OF_A_FILE, ROWS_OF_A_REPORT / Math.max(1, files.size()));
    SideBySide layout = new SideBySide(sources, all ? Integer.MAX_VALUE : share);
    return files.stream().map(layout::file).toList();
  }

  private static boolean isCode(OutputFile file) {
    return file.origin() != null && Sources.isCode(file.origin());
  }

  private Map<String, Object> file(OutputFile.Text file) {
    String origin = String.valueOf(file.origin());
    SourceFile old = sources.file(origin);
    LineDiff diff = new LineDiff(old == null ? "" : old.text(), Diff.lineFeeds(file.text()));
    List<List<String>> rows = new ArrayList<>();
    for (List<LineDiff.Line> hunk : diff.hunks()) {
      if (rows.size() > rowLimit) {
        break;
      }
      if (!rows.isEmpty()) {
        rows.add(GAP);
      }
      addRows(hunk, rows);
    }
    return Map.of(
        "origin", Words.visible(origin),
        "path", Words.visible(file.path()),
        "rules", file.rules(),
        "change", "+" + diff.count('+') + " −" + diff.count('-'),
        "rows", rows.subList(0, Math.min(rows.size(), rowLimit)),
        "cut", rows.size() > rowLimit);
  }

  /** A row is its kind, then the number and text of the old line and of the new one. */
  private void addRows(List<LineDiff.Line> hunk, List<List<String>> rows) {
    int at = 0;
    while (at < hunk.size() && rows.size() <= rowLimit) {
      boolean changed = hunk.get(at).isChange();
      int end = at;
      while (end < hunk.size() && hunk.get(end).isChange() == changed) {
        end++;
      }
      List<LineDiff.Line> run = hunk.subList(at, end);
      List<LineDiff.Line> olds = run.stream().filter(line -> line.sign() != '+').toList();
      List<LineDiff.Line> news = run.stream().filter(line -> line.sign() != '-').toList();
      for (int i = 0; i < Math.max(olds.size(), news.size()) && rows.size() <= rowLimit; i++) {
        rows.add(
            List.of(
                changed ? "changed" : "same",
                i < olds.size() ? Integer.toString(olds.get(i).oldIndex() + 1) : "",
                i < olds.size() ? shown(olds.get(i)) : "",
                i < news.size() ? Integer.toString(news.get(i).newIndex() + 1) : "",
                i < news.size() ? shown(news.get(i)) : ""));
      }
      at = end;
    }
  }

  private String shown(LineDiff.Line line) {
    String text = sources.mask(line.content());
    return Words.visible(
        text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "…" : text);
  }
}
