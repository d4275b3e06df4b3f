package org.web2py4web.report.formats;

import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.report.Item;
import org.web2py4web.report.Json;
import org.web2py4web.report.Product;
import org.web2py4web.report.Report;

/** SARIF 2.1.0, as code scanning services read it. */
public final class SarifFormat {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private SarifFormat() {}

  public static void write(Report report, Writer out) throws IOException {
    List<Item> items = report.items();
    Map<String, Item> firstOfRule = new TreeMap<>();
    items.forEach(item -> firstOfRule.putIfAbsent(item.finding().rule(), item));
    List<String> ids = List.copyOf(firstOfRule.keySet());
    Json driver =
        Json.of("name", Product.NAME)
            .with("version", Product.version())
            .with("rules", firstOfRule.values().stream().map(SarifFormat::rule).toList());
    Json run =
        Json.of("tool", Json.of("driver", driver))
            .with("columnKind", "unicodeCodePoints")
            .with("results", items.stream().map(item -> result(item, ids)).toList());
    Json.write(Json.of("$schema", SCHEMA).with("version", "2.1.0").with("runs", List.of(run)), out);
  }

  private static Json rule(Item item) {
    return Json.of("id", item.finding().rule())
        .with("shortDescription", Json.of("text", item.finding().rule().replace('-', ' ')))
        .with("help", Json.of("text", item.finding().remedy()))
        .with("defaultConfiguration", Json.of("level", item.severity()))
        .with("properties", Json.of("tags", List.of(Words.of(item.finding().category()))));
  }

  private static Json result(Item item, List<String> ids) {
    Json place =
        Json.of("artifactLocation", Json.of("uri", uri(item.path())))
            .with("region", Json.of("startLine", item.line()).with("startColumn", item.column()));
    return Json.of("ruleId", item.finding().rule())
        .with("ruleIndex", ids.indexOf(item.finding().rule()))
        .with("level", item.severity())
        .with("message", Json.of("text", plain(item.finding().message())))
        .with("locations", List.of(Json.of("physicalLocation", place)))
        .with("partialFingerprints", Json.of(Product.NAME + "/v1", item.fingerprint()));
  }

  /** In a SARIF message, {0} would be a placeholder and [text](target) a link. */
  private static String plain(String message) {
    return message
        .replaceAll("\\{(\\d+)\\}", "{{$1}}")
        .replaceAll("\\[([^\\[\\]]*)\\]\\(", "\\\\[$1\\\\](");
  }

  private static String uri(String path) {
    return URLEncoder.encode(path, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
