package org.web2py4web.report.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.report.Sources;
import org.web2py4web.rewrite.Finding;

/** A finding's source line, masked and cut to size, in three parts around the marked word. */
record Excerpt(String before, String marked, String after) {
  private static final Pattern WORD = Pattern.compile("@?[\\p{L}\\w.]{1,60}|.", Pattern.DOTALL);
  private static final int MOST_BEFORE = 70;
  private static final int MOST_AFTER = 60;

  static Excerpt of(Finding finding, Sources sources) {
    String raw = sources.line(finding).stripTrailing();
    String line = sources.mask(raw);
    int column = Math.min(Math.max(0, finding.column() - 1), raw.codePointCount(0, raw.length()));
    int start =
        Math.min(
            sources.mask(raw.substring(0, raw.offsetByCodePoints(0, column))).length(),
            line.length());
    start = Math.max(start, line.length() - line.stripLeading().length());
    Matcher word = WORD.matcher(line).region(start, line.length());
    int end = word.lookingAt() ? word.end() : start;
    String before =
        start > MOST_BEFORE
            ? "..." + line.substring(start - MOST_BEFORE, start)
            : line.substring(0, start);
    String after =
        line.length() - end > MOST_AFTER
            ? line.substring(end, end + MOST_AFTER) + "..."
            : line.substring(end);
    return new Excerpt(shown(before), shown(line.substring(start, end)), shown(after));
  }

  boolean isEmpty() {
    return before.isEmpty() && marked.isEmpty();
  }

  private static String shown(String text) {
    return Words.visible(text).replace("\t", "    ");
  }
}
