package org.web2py4web.analysis.secrets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the secrets that a text announces itself, as a connection string or a command line does.
 * Each pattern is possessive or bounded, so that the time grows with the text and no faster.
 */
final class SecretText {
  /** A way to write a secret, which is the last group of the pattern. */
  private record Shape(Predicate<String> hint, Pattern pattern, Predicate<MatchResult> test) {
    Shape(Predicate<String> hint, String pattern, Predicate<MatchResult> test) {
      this(hint, Pattern.compile(pattern, Pattern.MULTILINE), test);
    }
  }

  private static final String NAME = "(?<![\\w.-])([\\w.-]{2,120}+)";
  private static final String GAP = "[ \\t]{0,40}+";
  // The closing quote is optional, since a message may quote only the start of a line.
  private static final String QUOTED = "[ubr]{0,2}['\"]((?<=')[^'\\n]++|(?<=\")[^\"\\n]++)";
  private static final String WORD = "([^\\s'\"]++)";

  private static final Pattern EXPRESSION =
      Pattern.compile("[A-Za-z_$][A-Za-z_]*+\\d?(?:[.(\\[,)].*)|[\\[({<].*");
  private static final Pattern JOINS_STRINGS = Pattern.compile("\\s*+[+%,.)].*|.*[+(,]\\s*");
  private static final Pattern CAPTION = Pattern.compile("[\\p{L}\\p{M} ]*+");
  private static final Predicate<String> NAMED = SecretWords::mayNameSecret;

  private static final List<Shape> IN_CODE =
      List.of(
          new Shape(
              holds("://"),
              "://[^\\s:/@'\"]{0,200}+:(?!\\d++/)([^\\s'\"]{1,200})@",
              SecretText::isReal),
          new Shape(
              holds("oracle"),
              "oracle://[^\\s:/@'\"]{1,200}+/([^\\s'\"@]{1,200}+)@",
              SecretText::isReal),
          new Shape(
              holds("hooks"),
              "(?:hooks\\.slack\\.com/services|/api/webhooks)/([\\w/-]{16,}+)",
              SecretText::isReal),
          new Shape(
              holds("k_live_", "k_test_", "AKIA", "ghp_", "github_pat_", "xox", "AIza", "SG."),
              "(?<!\\w)((?:[sr]k_(?:live|test)_|AKIA|ghp_|github_pat_|xox[abp]-|AIza|SG\\.)"
                  + "[\\w.-]{12,}+)",
              match -> SecretWords.mixesDigitsIn(value(match))),
          new Shape(
              holds("Bearer ", "Basic ", "Token "),
              "\\b(?:Bearer|Basic|Token) ([\\w.~+/=-]{8,}+)",
              match -> SecretWords.mixesDigitsIn(value(match)) || value(match).endsWith("=")),
          new Shape(
              NAMED,
              NAME + "(?:['\"]\\])?(?:: str)?" + GAP + "(?:[=!]=|[=:])" + GAP + QUOTED,
              match -> isNamed(match) && !JOINS_STRINGS.matcher(value(match)).matches()),
          new Shape(
              NAMED,
              "['\"]([\\w.-]{2,120}+)['\"]" + GAP + ":" + GAP + QUOTED,
              match -> isNamed(match) && !CAPTION.matcher(value(match)).matches()),
          new Shape(NAMED, "name=['\"](\\w{2,60}+)['\"] value=" + QUOTED, SecretText::isNamed),
          new Shape(NAMED, "[?&;](\\w{2,40}+)=([\\w%.~+-]++)", SecretText::isNamed));

  private static final List<Shape> IN_COMMANDS =
      List.of(
          new Shape(
              holds("--"),
              "(?<!\\S)--([\\w-]{2,60}+) ['\"]?(?![-<>|])" + WORD,
              SecretText::isNamed),
          new Shape(
              holds(" -p", " -a ", " -w "),
              "\\b(?:(?:mysql|mariadb)[^\\n|;]{0,200}? -p|(?:sshpass|mongo)[^\\n|;]{0,200}? -p ?"
                  + "|redis-cli[^\\n|;]{0,200}? -a |ldap[^\\n|;]{0,200}? -w )['\"]?"
                  + WORD,
              SecretText::isReal),
          new Shape(
              holds(" -u", " --user"),
              " (?:-u ?|--user[ =])['\"]?[^\\s:'\"]{1,200}+:" + WORD,
              SecretText::isReal),
          new Shape(
              NAMED,
              NAME + GAP + "(?::|=(?=[ \\t]))" + GAP + "([^\\s'\";]++)",
              match -> isNamed(match) && isNoWord(match)));

  private static final Shape SETTING =
      new Shape(
          NAMED, NAME + "=(?!=)((?<==)\\{[^}\\n]{1,200}+\\}|[^\\s;&'\"]++)", SecretText::isNamed);

  private static final List<Shape> IN_DATA = join(IN_CODE, IN_COMMANDS, List.of(SETTING));

  private static final List<Shape> IN_PROSE =
      join(
          IN_CODE,
          IN_COMMANDS,
          List.of(
              new Shape(NAMED, SETTING.pattern(), match -> isNamed(match) && !isExpression(match)),
              new Shape(
                  NAMED,
                  NAME + "(?: (?:is|was|to))?:? ['\"]?([^\\s'\"]*[^\\s'\".,;)])",
                  match -> isNamed(match) && SecretWords.mixesDigitsIn(value(match))),
              new Shape(
                  NAMED,
                  NAME + GAP + "[:=]" + GAP + "(\\p{Alnum}++)" + GAP + "(?:-->)?$",
                  match -> isNamed(match) && !SecretWords.mayNameSecret(value(match)))));

  private SecretText() {}

  /** In source code, where a bare word after {@code password=} is a variable. */
  static List<Stretch> inCode(String text) {
    return find(IN_CODE, text);
  }

  /** In the value of a string, a configuration file or a crontab. */
  static List<Stretch> inData(String text) {
    if (text.contains("PRIVATE KEY-----") && text.indexOf('\n') > 0) {
      return List.of(new Stretch(0, 0, text.length()));
    }
    return find(IN_DATA, text);
  }

  /** In comments and pages, which hold sentences as well as code and data. */
  static List<Stretch> inProse(String text) {
    return find(IN_PROSE, text);
  }

  private static List<Stretch> find(List<Shape> shapes, String text) {
    List<Stretch> found = new ArrayList<>();
    boolean hasName = NAMED.test(text);
    for (Shape shape : shapes) {
      if (NAMED.equals(shape.hint()) ? hasName : shape.hint().test(text)) {
        find(shape, text, found);
      }
    }
    found.sort(Comparator.comparingInt(Stretch::start));
    return found;
  }

  private static void find(Shape shape, String text, List<Stretch> found) {
    Matcher match = shape.pattern().matcher(text);
    int last = match.groupCount();
    int from = 0;
    while (match.find(from)) {
      boolean isSecret = shape.test().test(match);
      if (isSecret) {
        found.add(new Stretch(match.start(), match.start(last), match.end(last)));
      }
      // The end of an innocent value may name the next one, as in dsn=password=x.
      from = isSecret ? match.end() : Math.max(match.start(last), match.end() - 200);
    }
  }

  private static boolean isReal(MatchResult match) {
    return !SecretWords.isPlaceholder(value(match));
  }

  private static boolean isNamed(MatchResult match) {
    return SecretWords.named(match.group(1), value(match)) != null;
  }

  private static boolean isNoWord(MatchResult match) {
    return value(match).chars().anyMatch(Character::isDigit)
        && SecretWords.isDistinctive(value(match))
        && !isExpression(match);
  }

  private static boolean isExpression(MatchResult match) {
    return EXPRESSION.matcher(value(match)).matches();
  }

  private static String value(MatchResult match) {
    return match.group(match.groupCount());
  }

  private static Predicate<String> holds(String... hints) {
    return text -> {
      for (String hint : hints) {
        if (text.contains(hint)) {
          return true;
        }
      }
      return false;
    };
  }

  private static List<Shape> join(List<Shape> first, List<Shape> second, List<Shape> third) {
    return Stream.of(first, second, third).flatMap(List::stream).toList();
  }
}
