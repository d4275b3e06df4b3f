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
            .with(
                "findings",
                report.apps().stream()
                    .flatMap(app -> report.items(app).stream().map(item -> finding(item, app)))
                    .toList())
            .with("adapters", report.apps().stream().flatMap(JsonFormat::adapters).toList()),
        out);
  }

  private static Json app(AppReport app) {
    Json json = Json.of("name", app.name()).with("starts", app.ranking().starts());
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
                    .with("own_status", Words.of(action.ownStatus()))
                    .with("file", action.file())
                    .with("line", action.line())
                    .with("rules", rules.getOrDefault(action.route(), List.of())));
  }

  private static Stream<Json> adapters(AppReport app) {
    return app.adapters().stream()
        .map(
            adapter ->
                Json.of("app", app.name())
                    .with("file", adapter.file())
                    .with("line", adapter.line())
                    .with("column", adapter.column())
                    .with("subject", adapter.subject())
                    .with("native_form", adapter.nativeForm()));
  }

  private static Json finding(Item item, AppReport app) {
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
        .with("extent", Words.of(finding.extent()))
        .with("holds_back_alone", app.ranking().heldBackAlone(List.of(finding)))
        .with("fingerprint", item.fingerprint());
  }
}
