package org.web2py4web.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.testing.TestApp;

/** The author's layout and comments survive the edits, and our names never hide theirs. */
class LayoutTest {
  private static String converted(String controller) {
    return TestApp.named("app")
        .file("controllers/default.py", controller)
        .convert()
        .files()
        .stream()
        .filter(file -> file.path().equals("controllers.py"))
        .map(file -> ((OutputFile.Text) file).text())
        .findFirst()
        .orElseThrow();
  }

  @Test
  void keepsCommentsInsideARewrittenCall() {
    assertThat(
            converted(
                """
                def back():
                    redirect(URL('shop', 'item',
                                 args=[4],  # the sample item
                                 ))  # after saving
                """))
        .contains("    # the sample item\n    redirect(URL('shop', 'item', 4))  # after saving\n");
  }

  @Test
  void fillsABlockThatLostItsOnlyStatement() {
    assertThat(
            converted(
                """
                def index():
                    if request.ajax:
                        response.delimiters = ("{{", "}}")  # nothing to keep
                    else: response.delimiters = ("{{", "}}")
                    response.delimiters = ("{{", "}}"); return "x"
                """))
        .contains("        pass  # nothing to keep\n    else: pass\n    pass; return \"x\"");
  }

  @Test
  void keepsLineEnds() {
    String text = converted("def index():\r\n    return URL('index')");
    assertThat(text).contains("@action(\"index\")\r\n").doesNotContainPattern("[^\r]\n");
  }

  @Test
  void putsImportsBelowTheDocstringAndCorrectsTheCodingLine() {
    assertThat(converted("# coding: ascii\n\"\"\"Shop.\"\"\"\ndef index():\n    return 'x'\n"))
        .startsWith("# coding: utf-8\n\"\"\"Shop.\"\"\"\n\nfrom py4web import action\n");
  }

  @Test
  void renamesAnImportThatTheAuthorsNameWouldHide() {
    assertThat(
            converted(
                "from posixpath import sep as os\n"
                    + "def action():\n"
                    + "    return request.env.web2py_path + os\n"))
        .contains(
            "import os as os_",
            "@py4web_action(\"default/action\")",
            "os_.path.dirname(APP_FOLDER)) + os");
  }

  @Test
  void usesTheOtherQuotesInsideAnFString() {
    assertThat(converted("def index():\n    return f\"{request.vars.q}\"\n"))
        .contains("f\"{request.params.get('q')}\"");
  }

  @Test
  void bracketsAReplacementThatBindsMoreLoosely() {
    assertThat(converted("def index():\n    return str(request.is_https + 1)\n"))
        .contains("str((request.urlparts.scheme == \"https\") + 1)");
  }
}
