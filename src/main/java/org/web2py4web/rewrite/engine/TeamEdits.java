package org.web2py4web.rewrite.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.input.SourceFile;

/** What a team's rules did to the web2py source, before the built-in rules convert it. */
final class TeamEdits {
  /** A part of an original file, and the text that takes its place. */
  record Edit(int start, int end, String text, List<Match> matches, List<String> comments) {}

  /**
   * One place where a team's rule fired.
   *
   * @param offset where it stands in the original
   * @param message that of its finding, if it makes one here
   */
  record Match(PatternStep step, int offset, @Nullable String message) {}

  /** An edit, and where its text starts in the edited file. */
  record Placed(Edit edit, int start) {}

  /** A line and column in the original. */
  record Place(int line, int column) {}

  /** One file before and after. */
  record File(SourceFile original, SourceFile edited, List<Placed> edits) {
    /** The edits are in order, and do not overlap. */
    static File of(SourceFile original, List<Edit> edits) {
      StringBuilder text = new StringBuilder();
      List<Placed> placed = new ArrayList<>();
      int copied = 0;
      for (Edit edit : edits) {
        text.append(original.text(), copied, edit.start());
        placed.add(new Placed(edit, text.length()));
        text.append(edit.text());
        copied = edit.end();
      }
      text.append(original.text(), copied, original.text().length());
      SourceFile edited = new SourceFile(original.path(), text.toString(), original.lineEnding());
      return new File(original, edited, placed);
    }

    /** What lies inside a replacement is placed at the start of the code that it replaced. */
    int originalOffset(int offset) {
      int shift = 0;
      for (Placed placed : edits) {
        int end = placed.start() + placed.edit().text().length();
        if (offset < end) {
          return offset < placed.start() ? offset + shift : placed.edit().start();
        }
        shift = placed.edit().end() - end;
      }
      return offset + shift;
    }

    Place place(int offset) {
      return new Place(original.line(offset), original.column(offset));
    }
  }

  final Map<String, File> files = new HashMap<>();
  final StandIns standIns = new StandIns();

  /** Where a place in the edited source stands in the original. */
  Place original(String path, int line, int column) {
    File file = files.get(path);
    if (file == null || line < 1 || line > file.edited().lineCount()) {
      return new Place(line, column);
    }
    String text = file.edited().lineText(line);
    int letters = Math.min(Math.max(column - 1, 0), text.codePointCount(0, text.length()));
    int offset = file.edited().lineStart(line) + text.offsetByCodePoints(0, letters);
    return file.place(file.originalOffset(offset));
  }
}
