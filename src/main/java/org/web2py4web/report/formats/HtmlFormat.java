package org.web2py4web.report.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.web2py4web.emit.ActionReport;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.guide.Cause;
import org.web2py4web.emit.guide.Ranking;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.report.AppReport;
import org.web2py4web.report.Product;
import org.web2py4web.report.Report;
import org.web2py4web.report.Sources;
import org.web2py4web.report.diff.SideBySide;
import org.web2py4web.rewrite.Extent;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.engine.Templates;

/** One HTML file that needs no network. Its template escapes every value. */
public final class HtmlFormat {
  private static final int OPEN_UP_TO = 40;

  private HtmlFormat() {}

  public static void write(Report report, boolean all, Writer out) throws IOException {
    List<?> apps = report.apps().stream().map(app -> app(app, all)).toList();
    out.write(Templates.render("report.ftlh", Map.of("apps", apps, "version", Product.version())));
  }

  private static Map<String, Object> app(AppReport app, boolean all) {
    Map<String, List<String>> rules = RulesByAction.of(app.findings());
    Conversion conversion = app.conversion();
    Map<String, Object> values = new HashMap<>();
    values.put("name", Words.visible(app.name()));
    values.put("starts", app.ranking().starts());
    values.put("verdict", app.ranking().verdict());
    values.put("summary", app.summary());
    for (Level status : Level.values()) {
      values.put(Words.of(status), Words.withStatus(app.actions(), status));
    }
    values.put("open", app.findings().size() <= OPEN_UP_TO);
    values.put(
        "parts", Ranking.sections(app.findings()).stream().map(part -> part(part, app)).toList());
    values.put(
        "actions",
        app.actions().stream()
            .sorted(Comparator.comparing(ActionReport::status).reversed())
            .map(action -> action(action, rules))
            .toList());
    values.put(
        "files", conversion == null ? List.of() : SideBySide.of(conversion, app.sources(), all));
    values.put("dropped", app.dropped().stream().map(Words::visible).toList());
    return values;
  }

  private static Map<String, Object> part(Ranking.Section part, AppReport app) {
    return Map.of(
        "title", part.title(),
        "stops", part.extent() == Extent.START,
        "causes", part.causes().stream().map(cause -> cause(cause, app)).toList());
  }

  private static Map<String, Object> action(ActionReport action, Map<String, List<String>> rules) {
    return Map.of(
        "route", Words.visible(action.route()),
        "status", Words.of(action.status()),
        "ownStatus", Words.of(action.ownStatus()),
        "file", Words.visible(action.file()),
        "line", action.line(),
        "rules", rules.getOrDefault(action.route(), List.of()));
  }

  private static Map<String, Object> cause(Cause cause, AppReport app) {
    return Map.of(
        "rule", cause.first().rule(),
        "level", Words.of(cause.level()),
        "weight", app.ranking().weight(cause),
        "remedy", Words.visible(cause.first().remedy().strip()),
        "findings",
            cause.byMessage().stream()
                .flatMap(message -> message.findings().stream())
                .map(finding -> finding(finding, app.sources()))
                .toList());
  }

  private static Map<String, Object> finding(Finding finding, Sources sources) {
    Excerpt excerpt = Excerpt.of(finding, sources);
    String newPlace = finding.newFile() == null ? "" : finding.newFile() + ":" + finding.newLine();
    return Map.of(
        "message", Words.visible(finding.message()),
        "level", Words.of(finding.level()),
        "file", Words.visible(finding.file()),
        "line", finding.line(),
        "newPlace", Words.visible(newPlace),
        "before", excerpt.before().stripLeading(),
        "marked", excerpt.marked(),
        "after", excerpt.after());
  }
}
