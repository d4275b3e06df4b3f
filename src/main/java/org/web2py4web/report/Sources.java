package org.web2py4web.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Secrets;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.SourceFile;
import org.web2py4web.input.UnreadableFileException;
import org.web2py4web.rewrite.Finding;

/** The text of the files that a report points into. */
public final class Sources {
  /** Gives a file by its path in the app, or null if it cannot be read as text. */
  interface Reader {
    @Nullable SourceFile read(String path);
  }

  private static final Pattern CODE =
      Pattern.compile(
          "(?:models|controllers|modules)/.*\\.py|views/.*|routes\\.py", Pattern.DOTALL);

  private final List<String> code;
  private final Reader reader;
  private final Secrets secrets;
  private final Map<String, Optional<SourceFile>> files = new HashMap<>();

  Sources(List<String> code, Reader reader, Secrets secrets) {
    this.code = code;
    this.reader = reader;
    this.secrets = secrets;
  }

  static Sources of(Application app) {
    List<String> code = app.source().paths().stream().filter(Sources::isCode).toList();
    return new Sources(code, path -> read(app, path), Secrets.of(app));
  }

  /** Whether a path of a web2py app is that of code or a view. */
  public static boolean isCode(String path) {
    return CODE.matcher(path).matches();
  }

  /** The paths of the Python files and views. */
  List<String> code() {
    return code;
  }

  /** The file as it is, secrets included. */
  public @Nullable SourceFile file(String path) {
    return files.computeIfAbsent(path, key -> Optional.ofNullable(reader.read(key))).orElse(null);
  }

  /** The line of a finding as it is; empty if it has none that may be shown. */
  public String line(Finding finding) {
    SourceFile file = finding.file().startsWith("private/") ? null : file(finding.file());
    boolean exists = file != null && finding.line() >= 1 && finding.line() <= file.lineCount();
    return file != null && exists ? file.lineText(finding.line()) : "";
  }

  public String mask(String text) {
    return secrets.mask(text);
  }

  private static @Nullable SourceFile read(Application app, String path) {
    CodeFile parsed = app.file(path);
    if (parsed != null) {
      return parsed.source();
    }
    if (path.equals(AppSource.SITE_ROUTES)) {
      return app.source().siteRoutes();
    }
    try {
      return app.source().read(path);
    } catch (UnreadableFileException e) {
      return null;
    }
  }
}
