package org.web2py4web.analysis.secrets;

/**
 * Where a secret stands in a text.
 *
 * @param leadStart where the words that announce it start
 */
record Stretch(int leadStart, int start, int end) {
  Secret in(String text) {
    return new Secret(text.substring(leadStart, start), text.substring(start, end), true);
  }
}
