package org.web2py4web.rewrite.views;

import java.util.ArrayList;
import java.util.List;

/**
 * Follows the depth of the code as the engine rebuilds it. web2py counts any white space between
 * tags as a statement, where Renoir may drop it; what rested on that is mended here.
 */
final class Nesting {
  static final String FILLER = "None";

  private int depth;
  private int floor;
  private boolean lacksBody;
  private boolean afterJump;
  private boolean spaceAfterJump;

  /** Notes text, or something else that is printed. */
  void sawText(boolean isBlank) {
    spaceAfterJump = isBlank && (afterJump || spaceAfterJump);
    lacksBody &= isBlank;
    afterJump = false;
  }

  /** Notes that what came last may be moved away, leaving its branch empty. */
  void sawMovablePart() {
    lacksBody = depth > 0;
  }

  /**
   * Notes that a named block has become a Python block. Where nothing else is open, a {@code pass}
   * too many was harmless to web2py, and must not end this one.
   */
  void sawNamedBlock() {
    floor += depth == floor + 1 ? 1 : 0;
  }

  /** Notes that the next {@code pass} ends such a block. */
  void sawNamedBlockEnd() {
    floor -= depth == floor && floor > 0 ? 1 : 0;
  }

  /** The lines without any surplus {@code pass}, and with a filler where a branch needs one. */
  List<CodeLine> mend(List<CodeLine> lines) {
    List<CodeLine> mended = new ArrayList<>();
    for (CodeLine line : lines) {
      if (line.code().isEmpty()) {
        mended.add(line);
      } else if (line.code().equals(FILLER) || (line.isPass() && depth <= floor)) {
        // A filler stands for a statement that a rule removed; it comes back where it is needed.
        depth = Math.max(0, depth);
        sawText(true);
        if (!line.comment().isEmpty()) {
          mended.add(new CodeLine(line.indent(), "", line.comment().strip()));
        }
      } else {
        if (line.isClause() && (lacksBody || spaceAfterJump)) {
          mended.add(new CodeLine(line.indent(), FILLER, ""));
        }
        mended.add(line);
        follow(line);
      }
    }
    return mended;
  }

  /** Whether a last {@code raise} closed a block that nothing opened. */
  boolean isOverdrawn() {
    return depth < 0;
  }

  private void follow(CodeLine line) {
    depth = Math.max(0, depth - (line.isClause() && !afterJump ? 1 : 0));
    depth += line.opensBlock() ? 1 : line.isPass() || line.isJump() ? -1 : 0;
    lacksBody = line.opensBlock();
    afterJump = line.isJump();
    spaceAfterJump = false;
  }
}
