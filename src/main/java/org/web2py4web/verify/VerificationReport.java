package org.web2py4web.verify;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.safety.Safelist;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.report.Format;
import org.web2py4web.report.Palette;
import org.web2py4web.rewrite.engine.Templates;
import org.web2py4web.verify.Verification.ActionResult;
import org.web2py4web.verify.Verification.Failure;
import org.web2py4web.verify.compare.Findings;
import org.web2py4web.verify.compare.TextReport;

/** Writes a verification in any of the checklist's formats. */
public final class VerificationReport {
  private VerificationReport() {}

  /**
   * Renders the result.
   *
   * @param all whether text and Markdown show more than each action's worst visit
   */
  public static void write(
      Verification result, Format format, Palette palette, boolean all, Writer out)
      throws IOException {
    switch (format) {
      case TEXT -> out.write(TextReport.plain(result, palette, all));
      case MARKDOWN -> out.write(TextReport.markdown(result, all));
      case JSON -> out.write(json(result));
      case HTML -> out.write(html(result));
      default -> format.write(Findings.reportOf(result), palette, all, out);
    }
  }

  /** As in "shop: 9 actions in 120 visits: 1 broken, 8 same.". */
  public static String summary(Verification result) {
    String counts =
        Arrays.stream(Verdict.values())
            .sorted(Comparator.reverseOrder())
            .filter(verdict -> result.count(verdict) > 0)
            .map(verdict -> result.count(verdict) + " " + verdict.label())
            .collect(Collectors.joining(", "));
    return "%s: %s in %s: %s."
        .formatted(
            result.name(),
            Words.count(result.actions().size(), "action"),
            Words.count(result.visits(), "visit"),
            counts);
  }

  /** The actions, worst first. */
  public static List<ActionResult> byUrgency(Verification result) {
    return result.actions().stream()
        .sorted(Comparator.comparing(VerificationReport::urgency).reversed())
        .toList();
  }

  /** An action that nobody has seen needs more attention than one that passed. */
  private static Verdict urgency(ActionResult action) {
    return switch (action.verdict()) {
      case NOT_REACHED -> Verdict.SAME;
      case SAME -> Verdict.WORKS;
      default -> action.verdict();
    };
  }

  private static String json(Verification result) throws IOException {
    ObjectMapper mapper = JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    ObjectNode root =
        mapper
            .createObjectNode()
            .put("version", 1)
            .put("app", result.name())
            .put("compared", result.compared())
            .put("visits", result.visits());
    ArrayNode actions = root.putArray("actions");
    result.actions().forEach(action -> describe(action, actions.addObject()));
    result.notes().forEach(root.putArray("notes")::add);
    return mapper.writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n";
  }

  private static void describe(ActionResult action, ObjectNode node) {
    node.put("route", action.route())
        .put("status", action.verdict().id())
        .put("file", action.file())
        .put("line", action.line())
        .put("reason", action.reason());
    ArrayNode failures = node.putArray("failures");
    for (Failure failure : action.failures()) {
      ObjectNode entry = failures.addObject();
      entry.put("status", failure.verdict().id()).put("visit", failure.visit());
      failure.differences().forEach(entry.putArray("differences")::add);
      entry.put("traceback", failure.traceback());
    }
  }

  private static String html(Verification result) {
    return Templates.render(
        "verify.ftlh",
        Map.of(
            "name", result.name(),
            "summary", summary(result),
            "notes", result.notes(),
            "actions", byUrgency(result).stream().map(VerificationReport::model).toList()));
  }

  private static Map<String, Object> model(ActionResult action) {
    return Map.of(
        "route", action.route(),
        "status", action.verdict().id(),
        "verdict", action.verdict().label(),
        "place", action.file() + ":" + action.line(),
        "reason", action.reason(),
        "failures", action.failures().stream().map(VerificationReport::model).toList());
  }

  private static Map<String, Object> model(Failure failure) {
    return Map.of(
        "visit", failure.visit(),
        "differences", failure.differences().stream().map(Words::visible).toList(),
        "traceback", failure.traceback(),
        "before", inert(failure.originalPage()),
        "after", inert(failure.newPage()));
  }

  /** The page without its scripts, and without all that would load or lead anywhere. */
  private static String inert(String page) {
    Safelist shown =
        Safelist.relaxed()
            .addTags("form", "label", "input", "select", "option", "textarea", "button", "hr")
            .addTags("header", "footer", "nav", "main", "section", "article", "fieldset", "legend")
            .addAttributes("input", "type", "value", "checked", "placeholder")
            .addAttributes("option", "selected")
            .removeAttributes("a", "href")
            .removeAttributes("img", "src");
    Document document = Jsoup.parse(page);
    document.select("input[type=hidden], input[hidden], input[type=password][value]").remove();
    return Jsoup.clean(document.body().html(), shown);
  }
}
