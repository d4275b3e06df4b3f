package org.web2py4web.verify.crawl;

import java.util.function.UnaryOperator;

/**
 * One small thing that a step showed or stored.
 *
 * @param place which column or JSON member holds it; "" for words, links and fields
 */
public record Fact(Aspect aspect, String place, String value) {
  private static final int SHOWN_CHARACTERS = 200;

  public enum Aspect {
    REDIRECT("redirect"),
    ROWS("rows written"),
    FIELD("form fields"),
    JSON("JSON"),
    FILE("file content"),
    WORD("text"),
    LINK("links");

    private final String label;

    Aspect(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public Fact(Aspect aspect, String value) {
    this(aspect, "", value);
  }

  /** Where it stands, whatever its value. */
  public Fact slot() {
    return new Fact(aspect, place, "");
  }

  /** Masking comes first, as half a secret would no longer be recognised. */
  public String describe(UnaryOperator<String> mask) {
    String text = mask.apply(place.isEmpty() ? value : place + " = " + value);
    return text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
  }
}
