package org.web2py4web.emit.guide;

import java.util.List;
import java.util.Locale;
import org.web2py4web.emit.ActionReport;
import org.web2py4web.rewrite.Level;

/** The small pieces of wording that all reports share. */
public final class Words {
  private Words() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static long withStatus(List<ActionReport> actions, Level status) {
    return actions.stream().filter(action -> action.status() == status).count();
  }

  /** As in "12 actions: 9 ready, 2 to review, 1 manual. 4 items on the checklist.". */
  public static String summary(List<ActionReport> actions, int findings) {
    long ready = withStatus(actions, Level.READY);
    long ownReady = actions.stream().filter(action -> action.ownStatus() == Level.READY).count();
    return String.format(
        Locale.ROOT,
        "%s: %d ready, %d to review, %d manual. %s on the checklist.%s",
        count(actions.size(), "action"),
        ready,
        withStatus(actions, Level.REVIEW),
        withStatus(actions, Level.MANUAL),
        findings == 0 ? "Nothing" : count(findings, "item"),
        ownReady == ready
            ? ""
            : " Without the items of the whole app, " + ownReady + " would be ready.");
  }

  /** The text on one line, with each character that could steer a terminal spelled out. */
  public static String visible(String text) {
    StringBuilder result = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              if (!isUnsafe(c)) {
                result.appendCodePoint(c);
              } else if (c == '\n') {
                result.append("\\n");
              } else {
                result.append(String.format(Locale.ROOT, c < 0x100 ? "\\x%02x" : "\\u%04x", c));
              }
            });
    return result.toString();
  }

  private static boolean isUnsafe(int c) {
    boolean breaksOrReordersLines = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    boolean isNoCharacter = (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff;
    return (Character.isISOControl(c) && c != '\t') || breaksOrReordersLines || isNoCharacter;
  }
}
