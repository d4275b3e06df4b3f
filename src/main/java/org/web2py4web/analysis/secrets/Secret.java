package org.web2py4web.analysis.secrets;

/**
 * A text that must not be shown.
 *
 * @param lead what stands before it, such as {@code password=}, which tells a password that is an
 *     ordinary word from that word elsewhere; it may be empty
 */
public record Secret(String lead, String value) {
  public static Secret of(String value) {
    return new Secret("", value);
  }
}
