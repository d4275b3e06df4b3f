package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.input.Disk;
import org.web2py4web.testing.Folders;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Tools;

/**
 * What users get for the sample apps, but for the support code. After a change that is meant,
 * {@code -Dweb2py4web.rewrite=true} writes test-fixtures/expected anew, and the review shows the
 * difference.
 */
class SampleOutputIT {
  private static final Path FIXTURES = Path.of("test-fixtures");
  private static final Pattern UNUSED_IN_MODELS =
      Pattern.compile("models\\.py: F401 .*`(?:[\\w.]*\\.)?(\\w+)`");

  /** Lists the variables and methods that the conversion has left without a use. */
  private static final String LEFT_UNUSED = "ruff.txt";

  static List<String> samples() throws IOException {
    try (Stream<Path> folders = Files.list(FIXTURES)) {
      return folders
          .filter(app -> Files.isDirectory(app.resolve("controllers")))
          .map(Disk::name)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void isAsExpectedAndPassesRuff(String sample) throws IOException, InterruptedException {
    Path expected = FIXTURES.resolve("expected").resolve(sample);
    Conversion conversion = TestApp.fixture(sample).convert();
    List<String> complaints =
        ruff(conversion).filter(line -> !isAuthorsImport(line, conversion)).toList();
    assertThat(complaints).allMatch(line -> line.matches(".*: F8[14]1 .*"));

    Map<String, String> written = new TreeMap<>();
    if (!complaints.isEmpty()) {
      written.put(LEFT_UNUSED, String.join("\n", complaints) + "\n");
    }
    for (OutputFile file : conversion.files()) {
      if (file instanceof OutputFile.Text text && !file.path().startsWith("support/")) {
        // Under its own name, it would hide expected files from git.
        written.put(file.path().replace(".gitignore", "gitignore"), text.text());
      }
    }
    if (Boolean.getBoolean("web2py4web.rewrite")) {
      for (String path : filesIn(expected)) {
        Files.delete(expected.resolve(path));
      }
      written.forEach((path, text) -> Folders.write(expected.resolve(path), text));
    }

    assertThat(written.keySet()).containsExactlyInAnyOrderElementsOf(filesIn(expected));
    written.forEach(
        (path, text) -> assertThat(text).as(path).isEqualTo(Folders.read(expected.resolve(path))));
  }

  /** What pyflakes' rules say of the whole app, without line numbers. */
  private static Stream<String> ruff(Conversion conversion)
      throws IOException, InterruptedException {
    String program = Tools.python().resolveSibling("ruff").toString();
    Process ruff =
        new ProcessBuilder(
                program,
                "check",
                "--isolated",
                "--no-cache",
                "--quiet",
                "--select=F",
                "--output-format=concise")
            .directory(Folders.write(conversion, Folders.temporary()).toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(ruff.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(ruff.waitFor()).as(said).isLessThan(2);
    return said.lines()
        .map(line -> line.replace('\\', '/').replaceAll(":\\d+:\\d+| from line \\d+", ""));
  }

  /** The author's own imports stay, and other files may take them from the models. */
  private static boolean isAuthorsImport(String complaint, Conversion conversion) {
    Matcher unused = UNUSED_IN_MODELS.matcher(complaint);
    return unused.lookingAt() && conversion.original().models().own(unused.group(1)) != null;
  }

  private static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .toList();
    }
  }
}
