package org.web2py4web.verify.crawl;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.web2py4web.verify.servers.Person;

/** Guesses what a field will accept, from its type, its class and its name. */
final class SampleValues {
  private record Guess(Pattern hint, String value) {
    Guess(String hint, String value) {
      this(Pattern.compile(hint), value);
    }
  }

  private static final List<Guess> GUESSES =
      List.of(
          new Guess("\\bpassword\\b", Person.PASSWORD),
          new Guess("\\bdatetime\\b", "2021-03-04 11:45:00"),
          new Guess("\\bdate\\b", "2021-03-04"),
          new Guess("\\btime\\b", "11:45:00"),
          new Guess("\\b(integer|bigint|double|decimal|number|range)\\b", "2"),
          new Guess("\\bjson\\b", "[1]"),
          new Guess("mail", "entered@example.com"),
          new Guess("url|link|website", "http://example.com/entered"),
          new Guess("phone|\\btel\\b", "5550100100"));

  private SampleValues() {}

  /** The value to enter; none where what the page offers is the safer choice. */
  static Optional<String> forField(Element field) {
    if (field.nameIs("select")) {
      return field.select("option").stream()
          .map(option -> option.hasAttr("value") ? option.val() : option.text())
          .filter(value -> !value.isEmpty())
          .findFirst();
    } else if (!isTyped(field)) {
      return field.hasAttr("readonly")
          ? Optional.empty()
          : Optional.of(field.hasAttr("value") ? field.val() : "on");
    }
    String hints =
        String.join(" ", field.attr("type"), field.className(), field.attr("name"))
            .toLowerCase(Locale.ROOT);
    for (Guess guess : GUESSES) {
      if (guess.hint().matcher(hints).find()) {
        // web2py 3 offers a time with microseconds, and then refuses it.
        boolean isFilled =
            !field.val().matches("\\s*|.*:\\d\\d\\.\\d+") && !field.is("[type=password]");
        return isFilled ? Optional.empty() : Optional.of(guess.value());
      }
    }
    return Optional.of("entered");
  }

  static boolean isTyped(Element field) {
    return !field.is("select, [type=checkbox], [type=radio], [type=file], [readonly]");
  }
}
