package org.web2py4web.emit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.testing.TestApp;

class RepositoryFilesTest {
  private final Conversion conversion =
      TestApp.named("shop")
          .file("models/db.py", "db = DAL()\nme = request.client\n")
          .file(
              "controllers/default.py",
              "import furl, lxml, unheard_of\ndef index():\n    return 'x'\n")
          .file("requirements.txt", "# Pinned\r\nlxml==5.1\r\nFurl>=2\r\npyDAL==17.3\r\n")
          .file(".gitignore", "notes/\n!/settings_private.py\n")
          .file("private/count.py", "print db.tables, me\n")
          .file("private/plain.py", "db = {}\nprint db\n")
          .convert();

  @Test
  void theAppsPinsStayButForTheFrameworksOwn() {
    assertThat(text("requirements.txt"))
        .startsWith("py4web")
        .endsWith("\n# Pinned\nlxml==5.1\nFurl>=2\n")
        .containsOnlyOnce("lxml");
    assertThat(conversion.findings())
        .filteredOn(finding -> finding.rule().equals("unknown-library"))
        .extracting(Finding::message)
        .singleElement()
        .asString()
        .contains("unheard_of");
  }

  @Test
  void whatGitIgnoredStaysIgnoredAndSoDoTheSecrets() {
    assertThat(text(".gitignore"))
        .containsSubsequence("notes/\n!/settings_private.py\n", "\n/settings_private.py\n");
  }

  @Test
  void aScriptIsConvertedOnlyIfItNeedsWeb2py() {
    assertThat(text("private/count.py"))
        .contains("from ..common import db, page", "print(db.tables, page.me)");
    assertThat(conversion.files())
        .filteredOn(file -> file.path().equals("private/plain.py"))
        .singleElement()
        .isInstanceOf(OutputFile.Copy.class);
  }

  private String text(String path) {
    return conversion.files().stream()
        .filter(file -> file.path().equals(path))
        .map(file -> ((OutputFile.Text) file).text())
        .findFirst()
        .orElseThrow();
  }
}
