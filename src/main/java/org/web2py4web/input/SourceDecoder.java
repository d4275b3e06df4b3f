package org.web2py4web.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text, whatever its encoding and line ends. */
public final class SourceDecoder {
  private static final Pattern CODING_LINE =
      Pattern.compile(
          "\\A(?:[ \\t\\f]*(?:#[^\\r\\n]*)?(?:\\r\\n?|\\n))??"
              + "[ \\t\\f]*#[^\\r\\n]*?coding[:=][ \\t]*([-\\w.]+)");
  private static final Pattern META_CHARSET =
      Pattern.compile("(?i)<meta[^>]{0,200}charset=[\"']?([-\\w]+)");

  /** People write these names without thought, so they say nothing about stray bytes. */
  private static final Set<Charset> HABITUAL =
      Set.of(StandardCharsets.UTF_8, StandardCharsets.US_ASCII);

  private final String path;
  private final Consumer<InputProblem> doubts;

  private SourceDecoder(String path, Consumer<InputProblem> doubts) {
    this.path = path;
    this.doubts = doubts;
  }

  public static SourceFile decode(String path, byte[] bytes, Consumer<InputProblem> doubts)
      throws UnreadableFileException {
    SourceDecoder decoder = new SourceDecoder(path, doubts);
    String raw = withoutMarks(decoder.decode(bytes));
    if (raw.indexOf('\0') >= 0) {
      int line = lineAt(raw, raw.indexOf('\0'));
      throw decoder.unreadable(line, "The file is not text: it holds a zero byte.");
    }
    String text = withLineFeeds(raw);
    return new SourceFile(path, path.endsWith(".py") ? declareUtf8(text) : text, lineEnding(raw));
  }

  private String decode(byte[] bytes) throws UnreadableFileException {
    Charset wide = Encodings.wide(bytes);
    // Valid UTF-8 wins over a coding line, as it did in the browser.
    String text = Encodings.strictly(bytes, wide != null ? wide : StandardCharsets.UTF_8);
    if (text != null) {
      return text;
    } else if (wide != null) {
      throw unreadable(1, "The file starts as " + wide + " but is not valid in that encoding.");
    }
    WesternText western = WesternText.read(bytes);
    String name = declaredName(western.text());
    Charset declared = name == null ? null : Encodings.named(name);
    if (name == null || (declared != null && HABITUAL.contains(declared))) {
      return guess(western);
    }
    return decodeDeclared(bytes, name, declared);
  }

  private String decodeDeclared(byte[] bytes, String name, @Nullable Charset declared)
      throws UnreadableFileException {
    if (declared == null) {
      throw unreadable(1, "The file is not UTF-8, and its encoding " + name + " is unknown.");
    }
    // Files that say Latin-1 are mostly written on Windows, with its quotes and euro sign.
    boolean latin = declared.equals(StandardCharsets.ISO_8859_1);
    String text = Encodings.strictly(bytes, latin ? Encodings.WINDOWS : declared);
    if (text != null) {
      return text;
    }
    String lossy = new String(bytes, declared);
    if (latin) {
      return lossy;
    }
    int line = lineAt(lossy, Math.max(0, lossy.indexOf('\uFFFD')));
    throw unreadable(line, "The file says that it is " + name + ", but this line is not.");
  }

  private String guess(WesternText western) {
    String text = western.text();
    if (western.doubtAt() >= 0 && text.indexOf('\0') < 0) {
      String message =
          "This line is not UTF-8 and the file names no other encoding. It was read as"
              + " Windows-1252, which may be wrong.";
      int line = lineAt(text, western.doubtAt());
      doubts.accept(new InputProblem(InputProblem.AMBIGUOUS_ENCODING, path, line, message));
    }
    return text;
  }

  private @Nullable String declaredName(String text) {
    Matcher declaration = (path.endsWith(".py") ? CODING_LINE : META_CHARSET).matcher(text);
    return declaration.find() ? declaration.group(1) : null;
  }

  /** The text will be written as UTF-8, so a coding line must not go on saying otherwise. */
  private static String declareUtf8(String text) {
    Matcher line = CODING_LINE.matcher(text);
    if (!line.lookingAt() || line.group(1).matches("(?i)utf-?8")) {
      return text;
    }
    return text.substring(0, line.start(1)) + "utf-8" + text.substring(line.end(1));
  }

  /** Drops a byte order mark, and the end-of-file mark of DOS editors. */
  private static String withoutMarks(String text) {
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    return text.substring(start, text.length() - (text.endsWith("\032") ? 1 : 0));
  }

  /** web2py strips one carriage return and Python another, so a doubled one ends one line. */
  private static String withLineFeeds(String text) {
    return text.indexOf('\r') < 0
        ? text
        : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The ending of most lines. */
  private static String lineEnding(String text) {
    if (text.indexOf('\r') < 0) {
      return "\n";
    } else if (text.indexOf('\n') < 0) {
      return "\r";
    }
    int lead = 0;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lead += at > 0 && text.charAt(at - 1) == '\r' ? 1 : -1;
    }
    return lead >= 0 ? "\r\n" : "\n";
  }

  private static int lineAt(String text, int offset) {
    return 1
        + (int) withLineFeeds(text.substring(0, offset)).chars().filter(c -> c == '\n').count();
  }

  private UnreadableFileException unreadable(int line, String message) {
    return new UnreadableFileException(
        new InputProblem(InputProblem.UNREADABLE, path, line, message));
  }
}
