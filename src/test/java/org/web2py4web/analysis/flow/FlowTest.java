package org.web2py4web.analysis.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Delimiters;
import org.web2py4web.input.AppLocator;
import org.web2py4web.input.Progress;
import org.web2py4web.input.Resources;
import org.web2py4web.syntax.ast.Comment;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.testing.Folders;
import org.web2py4web.testing.TestApp;

/** Runs the table in flow-cases.txt. */
class FlowTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return Stream.of(Resources.text("/flow-cases.txt").split("(?m)^== ", -1))
        .skip(1)
        .map(text -> text.split("\n", 2))
        .map(parts -> DynamicTest.dynamicTest(parts[0], () -> check(parts[1])));
  }

  private static void check(String files) {
    TestApp recipe = TestApp.named("case");
    for (String file : ("models/db.py\n" + files).split("(?m)^-- ", -1)) {
      String[] parts = file.split("\n", 2);
      recipe.file(parts[0], parts[1]);
    }
    Application app =
        Application.analyse(
            AppLocator.open(recipe.writeTo(Folders.temporary())), Delimiters.WEB2PY, Progress.NONE);
    int checked = 0;
    for (CodeFile file : app.files()) {
      for (Comment comment : file.tree().comments()) {
        if (comment.text().startsWith("#>")) {
          String expected = comment.text().substring(2).strip();
          int line = file.source().line(comment.start());
          assertThat(describe(file, line, expected, app))
              .as(file.source().lineText(line))
              .isEqualTo(expected);
          checked++;
        }
      }
    }
    assertThat(checked).isEqualTo(files.split("#>", -1).length - 1);
  }

  private static String describe(CodeFile file, int line, String expected, Application app) {
    List<Expr> onLine =
        file.tree().findAll(Expr.class).stream()
            .filter(node -> node.range().line() == line && !node.isTarget())
            .toList();
    if (expected.matches("followed|lost")) {
      Expr source =
          onLine.stream()
              .filter(node -> node instanceof Name && node.text().matches("request|URL"))
              .findFirst()
              .orElseThrow();
      return app.isFollowed(source) ? "followed" : "lost";
    }
    Expr whole = onLine.get(0);
    if (expected.startsWith("kind")) {
      return "kind " + app.flow().kind(whole);
    }
    return app.meaning(whole).isEmpty() ? "own" : "means " + app.meaning(whole);
  }
}
