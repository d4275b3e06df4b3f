package org.web2py4web.verify.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.Converter;
import org.web2py4web.input.AppLocator;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.Disk;
import org.web2py4web.input.Progress;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.RuleInfo;
import org.web2py4web.verify.servers.FileTrees;

/** The small app in which an example stands: a database, Auth and one action. */
final class SampleApp {
  private static final String CONTROLLER = "controllers/default.py";
  private static final String MODEL =
      """
      from gluon.tools import Auth
      db = DAL("sqlite://storage.sqlite")
      auth = Auth(db)
      auth.define_tables()
      """;

  private SampleApp() {}

  static Conversion with(RuleInfo.Example example, Options options) {
    return convert(example.place(), example.before().stripTrailing(), example.files(), options);
  }

  /** The same app without the example's code, and perhaps without its files. */
  static Conversion without(RuleInfo.Example example, boolean withFiles, Options options) {
    String nothing = example.place().equals("action") ? "'no example'" : "";
    return convert(example.place(), nothing, withFiles ? example.files() : Map.of(), options);
  }

  private static Conversion convert(
      String place, String code, Map<String, String> more, Options options) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("models/db.py", MODEL);
    files.put(CONTROLLER, "def index():\n    return dict()\n");
    switch (place) {
      case "action" -> files.put(CONTROLLER, "def index():\n" + code.indent(4));
      case "controller" -> files.put(CONTROLLER, code + "\n");
      case "model" -> files.put("models/example.py", code + "\n");
      case "module" -> files.put("modules/example.py", code + "\n");
      default -> files.put("views/default/index.html", code + "\n");
    }
    files.putAll(more);
    Path scratch = scratchFolder();
    try {
      Path app = scratch.resolve("sample");
      files.forEach((path, text) -> FileTrees.write(app.resolve(path), text));
      try (AppSource source = AppLocator.open(app)) {
        return Converter.convert(source, options, Progress.NONE);
      }
    } finally {
      Disk.discard(scratch);
    }
  }

  private static Path scratchFolder() {
    try {
      return Files.createTempDirectory("web2py4web-example");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
