package org.web2py4web.emit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.web2py4web.input.Resources;
import org.web2py4web.rewrite.Options;
import org.web2py4web.testing.Folders;
import org.web2py4web.testing.TestApp;

class SupportModulesTest {
  @Test
  void eachModuleArrivesWhole() {
    List<OutputFile.Text> modules = supportOf(TestApp.fixture("bookshop")).toList();

    assertThat(modules)
        .isNotEmpty()
        .allSatisfy(
            file ->
                assertThat(file.text()).isEqualTo(Resources.text("/python/app/" + file.path())));
  }

  @Test
  void aRuleFileOfVersionOneFindsEachSupportNameAtItsOldPlace() {
    for (String line : Resources.text("/formats/version-1/support-names.txt").lines().toList()) {
      List<String> words = List.of(line.split(" ", -1));
      List<String> names = words.subList(1, words.size());
      Path rules = Folders.temporary();
      StringBuilder file = new StringBuilder("version: 1\nimports:\n");
      names.forEach(name -> file.append("  %s: .support.%s\n".formatted(name, words.get(0))));
      file.append("rules: [{id: old, summary: Old, rewrites: [{match: request.old, replace: '[")
          .append(String.join(", ", names))
          .append("]'}]}]\n");
      Folders.write(rules.resolve("old.yaml"), file.toString());
      TestApp app =
          TestApp.named("old")
              .file("controllers/default.py", "def index():\n    return request.old\n")
              .options(
                  new Options(
                      null, null, Options.Vars.AUTO, Options.Groups.TABLES, List.of(rules)));

      String shipped = String.join("", supportOf(app).map(OutputFile.Text::text).toList());

      names.forEach(
          name -> assertThat(shipped).containsPattern("(?m)^(def |class )?" + name + "\\b"));
    }
  }

  private static Stream<OutputFile.Text> supportOf(TestApp app) {
    return app.convert().files().stream()
        .filter(file -> file.path().startsWith("support/"))
        .map(OutputFile.Text.class::cast);
  }
}
