package org.web2py4web.report.checklist;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.Branch;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Stmt;

/** Ties the lines of a file, comment lines included, to the statement that they are about. */
public final class Statements {
  private static final String TAG_OPENS = "(?:\\[\\[|\\{\\{|<<)";
  private static final String TAG_CLOSES = "(?:\\]\\]|\\}\\}|>>)";
  private static final String TAG_COMMENT =
      TAG_OPENS + "\\s*(?:#(?:(?!" + TAG_CLOSES + "(?!\\])).)*+" + TAG_CLOSES + "?)?";
  private static final String HTML_COMMENT = "<!--(?:(?!-->).)*+-->";
  private static final Pattern COMMENT_LINE =
      Pattern.compile("\\s*(?:#.*|" + TAG_COMMENT + "|" + HTML_COMMENT + ")\\s*");

  private final SourceFile file;
  private final int[] firstLines;

  /** Without a tree, as for a view, each line of code counts as one statement. */
  public Statements(SourceFile file, @Nullable SourceTree tree) {
    this.file = file;
    this.firstLines = new int[file.lineCount() + 1];
    Arrays.setAll(firstLines, line -> line);
    if (tree != null) {
      for (Stmt statement : tree.findAll(Stmt.class)) {
        if (statement.children().stream().noneMatch(Statements::holdsBlock)) {
          int first = file.line(statement.start());
          Arrays.fill(firstLines, first, file.line(statement.end()) + 1, first);
        }
      }
    }
  }

  /** The first line of the statement that a line belongs to, or that a comment stands above. */
  public int at(int line) {
    int code = Math.min(Math.max(1, line), file.lineCount());
    while (code < file.lineCount() && COMMENT_LINE.matcher(file.lineText(code)).matches()) {
      code++;
    }
    return firstLines[code];
  }

  private static boolean holdsBlock(Node node) {
    return node instanceof Block || node instanceof Branch;
  }
}
