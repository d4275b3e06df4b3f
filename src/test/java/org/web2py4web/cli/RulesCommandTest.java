package org.web2py4web.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesCommandTest {
  @Test
  void listsATeamsRulesBesideTheBuiltInOnes() {
    assertThat(Run.of("rules", "--rules", Apps.HOUSE_RULES).out())
        .containsPattern("house-badge +manual +Reports uses of the badge reader")
        .contains("secret-literal");
  }

  @Test
  void theExamplesOfAVersion1FileAreTrue() {
    Run run = Run.of("rules", "test", Apps.HOUSE_RULES);
    assertThat(run.out()).isEqualTo("Examples: 2 true, 0 false.\n");
    assertThat(run.code()).isZero();
  }

  @Test
  void aFalseExampleIsNamedAndEndsWith1(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("house.yaml"),
        """
        version: 1
        rules:
          - id: house-send
            summary: Sends again.
            rewrites:
              - {match: send($TO), replace: resend($TO)}
            examples:
              - {before: return send(1), after: resend( 1 )}
              - {before: return send(1), after: send(1)}
              - {before: return resend(1), after: return resend(1)}
              - {before: return send(1), reports: true}
        """);
    Run run = Run.of("rules", "test", folder);
    assertThat(run.out())
        .containsSubsequence(
            "house.yaml:9: house-send: Expected:\n    send(1)\nIt became:\n    return resend(1)\n",
            "house.yaml:10: house-send: The rule did not fire.",
            "house.yaml:11: house-send: The rule made no finding.",
            "Examples: 1 true, 3 false.");
    assertThat(run.code()).isOne();
    assertThat(Run.of("rules", "test", "--exact", folder).out()).contains("0 true, 4 false");
  }

  @Test
  void anExamplesFileStaysInsideItsApp(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.yaml"),
        "version: 1\nrules:\n- {id: a, summary: A., examples: [{before: a, files: {../a.py: a}}]}");
    Run run = Run.of("rules", "test", folder);
    assertThat(run.err()).contains("a.yaml:3: '../a.py' is no path inside an app");
    assertThat(run.code()).isEqualTo(2);
  }

  @Test
  void explainsOne() {
    assertThat(Run.of("rules", "house-clock", "--rules", Apps.HOUSE_RULES).out())
        .containsSubsequence(
            "house-clock (review, behaviour)",
            "Why: Our proxy puts it there.",
            "Remedy: Check the proxy's time zone.",
            "- return request.house_clock",
            "+ return request.environ.get");
  }

  @Test
  void theReferenceInTheDocsIsUpToDate() throws IOException {
    boolean same =
        Files.readString(Path.of("docs/rules.md"))
            .equals(Run.of("rules", "--format", "markdown").out());

    assertThat(same).as("Run: bin/web2py4web rules --format markdown > docs/rules.md").isTrue();
  }

  @Test
  void theReferenceSpellsOutControlCodes() {
    assertThat(Run.of("rules", "--format", "markdown").out()).contains("total = 1\\x00");
  }
}
