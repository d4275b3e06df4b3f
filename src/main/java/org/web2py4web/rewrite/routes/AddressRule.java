package org.web2py4web.rewrite.routes;

/**
 * One mapping of an incoming address, for {@code support/web/addresses.py}.
 *
 * @param pattern a regular expression in Python's syntax
 * @param target its replacement
 */
public record AddressRule(String pattern, String target) {
  private static final String ANY_ORIGIN = ":https?://[^:/]+:[a-z]+ ";
  private static final String PLACEHOLDER = "(?<!\\\\)\\$([a-zA-Z]\\w*)";

  /** Spells out the abbreviations of a pair from {@code routes_in}. */
  static AddressRule ofPair(String from, String to) {
    String pattern = from.replaceFirst("^\\^", "").replaceFirst("(?<!\\\\)\\$$", "");
    int path = pattern.indexOf(":/");
    if (path >= 0
        && !pattern.contains("://")
        && !pattern.startsWith("/")
        && !pattern.startsWith("(?:/")) {
      pattern = pattern.substring(0, path) + ANY_ORIGIN + pattern.substring(path + 1);
    }
    pattern =
        pattern
            .replaceAll("(?<!\\\\)\\$anything", "(?P<anything>.*)")
            .replaceAll(PLACEHOLDER, "(?P<$1>\\\\w+)");
    return new AddressRule(pattern, to.replaceAll(PLACEHOLDER, "\\\\g<$1>"));
  }

  /** The same rule for an app that is served under another name. */
  AddressRule renamed(String oldName, String newName) {
    String segment = "(^| |->)/" + oldName + "(?![\\w.-])";
    return new AddressRule(
        pattern.replaceFirst(segment, "$1/" + newName),
        target.replaceFirst(segment, "$1/" + newName));
  }
}
