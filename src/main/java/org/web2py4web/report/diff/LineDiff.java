package org.web2py4web.report.diff;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Compares two texts line by line. */
public final class LineDiff {
  private static final int CONTEXT = 3;

  /** A line with its end, and the number of lines before it in each text. */
  public record Line(char sign, String text, int oldIndex, int newIndex) {
    public boolean isChange() {
      return sign != ' ';
    }

    public String content() {
      return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }
  }

  private final List<Line> lines = new ArrayList<>();

  public LineDiff(String oldText, String newText) {
    List<String> before = split(oldText);
    List<String> after = split(newText);
    int[] partners = partners(before, after);
    int added = 0;
    for (int old = 0; old <= before.size(); old++) {
      int partner = old < before.size() ? partners[old] : after.size();
      if (partner < 0) {
        lines.add(new Line('-', before.get(old), old, added));
        continue;
      }
      for (; added < partner; added++) {
        lines.add(new Line('+', after.get(added), old, added));
      }
      if (old < before.size()) {
        lines.add(new Line(' ', before.get(old), old, added++));
      }
    }
  }

  /** The changed stretches, each with a few unchanged lines around it. */
  public List<List<Line>> hunks() {
    List<List<Line>> hunks = new ArrayList<>();
    int start = 0;
    int end = 0;
    for (int at = 0; at < lines.size(); at++) {
      if (!lines.get(at).isChange()) {
        continue;
      }
      if (at - CONTEXT > end) {
        hunks.add(lines.subList(start, end));
        start = at - CONTEXT;
      } else if (end == 0) {
        start = Math.max(0, at - CONTEXT);
      }
      end = Math.min(lines.size(), at + CONTEXT + 1);
    }
    hunks.add(lines.subList(start, end));
    hunks.removeIf(List::isEmpty);
    return hunks;
  }

  long count(char sign) {
    return lines.stream().filter(line -> line.sign() == sign).count();
  }

  /** Only a line feed ends a line, as for git. */
  private static List<String> split(String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? text.length() : feed + 1;
      lines.add(text.substring(start, end));
      start = end;
    }
    return lines;
  }

  /**
   * For each old line the index of the new line that it stays as, or -1. Lines that only one side
   * has are set aside first, since Myers's algorithm is slow on texts that differ much.
   */
  private static int[] partners(List<String> before, List<String> after) {
    int[] olds = shared(before, after);
    int[] news = shared(after, before);
    List<Change> changes =
        new MyersDiffWithLinearSpace<String>()
            .computeDiff(pick(before, olds), pick(after, news), null);
    boolean[] removed = new boolean[olds.length];
    boolean[] inserted = new boolean[news.length];
    for (Change change : changes) {
      Arrays.fill(removed, change.startOriginal, change.endOriginal, true);
      Arrays.fill(inserted, change.startRevised, change.endRevised, true);
    }
    int[] kept = IntStream.range(0, news.length).filter(at -> !inserted[at]).toArray();
    int[] partners = new int[before.size()];
    Arrays.fill(partners, -1);
    int next = 0;
    for (int at = 0; at < olds.length; at++) {
      if (!removed[at]) {
        partners[olds[at]] = news[kept[next++]];
      }
    }
    return partners;
  }

  private static int[] shared(List<String> lines, List<String> others) {
    Set<String> known = new HashSet<>(others);
    return IntStream.range(0, lines.size()).filter(at -> known.contains(lines.get(at))).toArray();
  }

  private static List<String> pick(List<String> lines, int[] indexes) {
    return Arrays.stream(indexes).mapToObj(lines::get).toList();
  }
}
