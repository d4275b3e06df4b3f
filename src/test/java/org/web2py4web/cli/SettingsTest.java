package org.web2py4web.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static final Path STORED = Apps.VERSION_1.resolve("web2py4web.toml");

  @TempDir Path folder;

  @Test
  void readsTheSettingsRulesAndBaselineOfVersionOne() {
    Run run = Run.of("check", Apps.shop(Apps.TWO_ITEMS).writeTo(folder), "--config", STORED);

    assertThat(run.code()).isZero();
    assertThat(run.findings()).isEmpty();
    assertThat(run.json().at("/apps/0/name").asText()).isEqualTo("store");
    assertThat(run.json().at("/apps/0/hidden").asInt()).isEqualTo(2);
  }

  @Test
  void flagsWin() {
    Path app = Apps.shop(Apps.TWO_ITEMS).writeTo(folder);
    Run run =
        Run.of(
            "check",
            app,
            "--config",
            STORED,
            "--select",
            "house-badge",
            "--name",
            "mall",
            "--format",
            "text");

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("house-badge (manual").contains("mall: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          version = 2                  | 1: this release reads settings that say 'version = 1'
          name = "shop"                | 1: this release reads settings that say 'version = 1'
          version = 1;failon = "never" | 2: unknown setting 'failon'
          version = 1;;vars = "post"   | 3: vars: 'post' is not one of auto, query, params
          version = 1;select = "auth"  | 2: select must be a list of strings
          version = 1;name = 7         | 2: name must be a string
          version = 1;name = = 7       | 2: Unexpected
          """)
  void namesTheLineOfAFaultInTheAppsOwnFile(String lines, String message) {
    Path app =
        Apps.shop(Apps.TWO_ITEMS).file("web2py4web.toml", lines.replace(';', '\n')).writeTo(folder);
    Run run = Run.of("check", app);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("web2py4web.toml:" + message);
  }
}
