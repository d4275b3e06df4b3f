package org.web2py4web.analysis.secrets;

/**
 * A text that must not be shown.
 *
 * @param lead what stands before it, such as {@code password=}, which tells a password that is an
 *     ordinary word from that word elsewhere; it may be empty
 * @param isCertain false for a word out of a sentence, which counts only after its lead
 */
public record Secret(String lead, String value, boolean isCertain) {
  public static Secret of(String value) {
    return new Secret("", value, true);
  }

  Secret uncertain() {
    return new Secret(lead, value, false);
  }
}
