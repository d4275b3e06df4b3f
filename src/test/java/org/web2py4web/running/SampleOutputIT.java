package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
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
  void isAsExpected(String sample) throws IOException {
    Path expected = FIXTURES.resolve("expected").resolve(sample);
    Map<String, String> written = new TreeMap<>();
    for (OutputFile file : TestApp.fixture(sample).convert().files()) {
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

  @ParameterizedTest
  @MethodSource("samples")
  void hasNoUnusedOrUndefinedNames(String sample) throws IOException, InterruptedException {
    Path app = Folders.write(TestApp.fixture(sample).convert(), Folders.temporary());
    Process ruff =
        new ProcessBuilder(
                Tools.python().resolveSibling("ruff").toString(),
                "check",
                "--isolated",
                "--no-cache",
                "--select=F",
                "--output-format=concise",
                app.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(ruff.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(ruff.waitFor()).as(said).isZero();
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
