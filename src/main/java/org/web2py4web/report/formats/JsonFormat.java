package org.web2py4web.report.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.report.AppReport;
import org.web2py4web.report.Item;
import org.web2py4web.report.Json;
import org.web2py4web.report.Report;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;

/** The tool's own JSON report. */
public final class JsonFormat {
  private static final int VERSION = 1;

  private JsonFormat() {}

  public static void write(Report report, Writer out) throws IOException {
    Json.write(
        Json.of("version", VERSION)
            .with("apps", report.apps().stream().map(JsonFormat::app).toList())
            .with("actions", report.apps().stream().flatMap(JsonFormat::actions).toList())
            .with("findings", report.items().stream().map(JsonFormat::finding).toList()),
        out);
  }

  private static Json app(AppReport app) {
    Json json = Json.of("name", app.name());
    for (Level status : Level.values()) {
      json.with(Words.of(status), Words.withStatus(app.actions(), status));
    }
    return json.with("hidden", app.hidden()).with("dropped", app.dropped());
  }

  private static Stream<Json> actions(AppReport app) {
    Map<String, List<String>> rules = RulesByAction.of(app.findings());
    return app.actions().stream()
        .map(
            action ->
                Json.of("app", app.name())
                    .with("route", action.route())
                    .with("status", Words.of(action.status()))
                    .with("file", action.file())
                    .with("line", action.line())
                    .with("rules", rules.getOrDefault(action.route(), List.of())));
  }

  private static Json finding(Item item) {
    Finding finding = item.finding();
    return Json.of("app", item.app())
        .with("rule", finding.rule())
        .with("level", Words.of(finding.level()))
        .with("category", Words.of(finding.category()))
        .with("file", finding.file())
        .with("line", item.line())
        .with("column", item.column())
        .with("message", finding.message())
        .with("remedy", finding.remedy())
        .with("new_file", finding.newFile())
        .with("new_line", finding.newFile() == null ? null : finding.newLine())
        .with("reach", finding.actions().size())
        .with("fingerprint", item.fingerprint());
  }
}
