package org.web2py4web.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.web2py4web.emit.ActionReport;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.Converter;
import org.web2py4web.input.AppLocator;
import org.web2py4web.input.Progress;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.RuleInfo;
import org.web2py4web.rewrite.RuleSet;
import org.web2py4web.testing.Folders;
import org.web2py4web.testing.TestApp;

/**
 * {@code check} says the same of an untouched converted app as the conversion did. {@code
 * -Dweb2py4web.apps=FOLDER} holds each app in a folder to that too.
 */
class AgreementTest {
  private static final List<RuleInfo> RULES = RuleSet.load(List.of()).rules();

  /** Files that bring items of each kind: with a TODO, with a box, and from the link check. */
  private static final List<Map.Entry<String, String>> FILES =
      List.of(
          Map.entry("models/a.py", "import gluon\nbadge = gluon.odd\n"),
          Map.entry(
              "models/b.py", "import gluon\ndef helper():\n    return gluon.odd, gluon.odd\n"),
          Map.entry("models/c.py", "size = sise\n"),
          Map.entry("models/d.py", "db = DAL('postgres://localhost/shop')\n"),
          Map.entry("models/e.py", "redirect(URL('x') (:\n"),
          Map.entry(
              "controllers/more.py", "def a():\n    return helper()\ndef b():\n    return a()\n"),
          Map.entry("controllers/named.py", "def action():\n    return 1\n"),
          Map.entry("controllers/lost.py", "@nowhere\ndef a():\n    return 1\n"),
          Map.entry("controllers/broken.py", "def a():\n    return (\ndef b():\n    return 1\n"),
          Map.entry("modules/old.py", "print 'x' (:\n"),
          Map.entry(
              "views/default/index.html",
              "{{extend 'layout.html'}}{{import gluon}}{{=gluon.odd}}{{=typo}}"),
          Map.entry(
              "views/layout.html",
              "{{include}}{{='{'+'{=x}'+'}'}}{{import gluon}}{{=gluon.odd()}}"),
          Map.entry("views/more/a.html", "{{if x}}"),
          Map.entry("cron/crontab", "0 3 * * * root *default/index\n0 4 * * * root job.sh\n"),
          Map.entry("private/fill.py", "import gluon\ngluon.odd(lost)\n"),
          Map.entry("scripts/sweep.py", "import gluon\ngluon.odd(lost)\n"),
          Map.entry("cron/job.py", "from gluon import current\nprint 'done'\n"));

  @Provide
  Arbitrary<Set<Map.Entry<String, String>>> someFiles() {
    return Arbitraries.subsetOf(FILES);
  }

  @Property(seed = "11", tries = 40)
  void onAnyMixOfItems(@ForAll("someFiles") Set<Map.Entry<String, String>> files) {
    TestApp app =
        TestApp.named("shop").file("controllers/default.py", "def index():\n    return dict()\n");
    files.forEach(file -> app.file(file.getKey(), file.getValue()));
    assertAgreement(app.convert());
  }

  @Example
  void onWholeApps() throws IOException {
    for (String folder :
        List.of("test-fixtures", System.getProperty("web2py4web.apps", "test-fixtures")).stream()
            .distinct()
            .toList()) {
      try (Stream<Path> apps = Files.list(Path.of(folder))) {
        apps.filter(app -> Files.isDirectory(app.resolve("controllers")))
            .forEach(
                app ->
                    assertAgreement(
                        Converter.convert(AppLocator.open(app), Options.DEFAULT, Progress.NONE)));
      }
    }
  }

  private static void assertAgreement(Conversion conversion) {
    AppReport later = ConvertedApp.check(Folders.write(conversion, Folders.temporary()), RULES);

    assertThat(items(later.findings()))
        .as(conversion.name())
        .isEqualTo(items(conversion.findings()));
    assertThat(statuses(later.actions()))
        .as(conversion.name())
        .isEqualTo(statuses(conversion.actions()));
    assertThat(later.adapters()).isEqualTo(conversion.adapters());
  }

  private static List<String> items(List<Finding> findings) {
    return findings.stream()
        .map(
            one ->
                List.of(one.rule(), one.level(), one.extent(), one.message(), one.actions())
                    .toString())
        .sorted()
        .toList();
  }

  private static List<String> statuses(List<ActionReport> actions) {
    return actions.stream()
        .map(one -> one.route() + " " + one.status() + " " + one.ownStatus())
        .toList();
  }
}
