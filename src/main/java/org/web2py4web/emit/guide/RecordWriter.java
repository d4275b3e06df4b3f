package org.web2py4web.emit.guide;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.web2py4web.emit.ActionReport;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.rewrite.Adapter;
import org.web2py4web.rewrite.Finding;

/**
 * Writes a {@link ChecklistRecord} as JSON with one entry to a line, for version control's sake.
 */
public final class RecordWriter {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, String> faultKeys;
  private final Todos todos;

  private RecordWriter(Conversion conversion, Map<String, String> faultKeys) {
    this.faultKeys = faultKeys;
    todos = new Todos(conversion.files());
    List<ActionReport> actions = conversion.actions();
    for (int i = 0; i < actions.size(); i++) {
      numbers.put(actions.get(i).route(), i);
    }
  }

  /**
   * Writes the record.
   *
   * @param faultKeys the keys of the link check's faults, by {@link #placeOf} their findings
   */
  public static String write(
      Conversion conversion, Map<String, String> faultKeys, List<String> passedOver) {
    RecordWriter writer = new RecordWriter(conversion, faultKeys);
    Map<String, String> newFiles = new HashMap<>();
    for (OutputFile file : conversion.files()) {
      if (file instanceof OutputFile.Text
          && file.origin() != null
          && file.path().startsWith("controllers")) {
        newFiles.put(file.origin(), file.path());
      }
    }
    Stream<String> actions =
        conversion.actions().stream()
            .map(
                action ->
                    object(
                        text("route", action.route()),
                        text("new_file", newFiles.getOrDefault(action.file(), ""))));
    return Stream.of(
            "\"version\": " + ChecklistRecord.VERSION,
            list("actions", actions),
            list("items", conversion.findings().stream().map(writer::item)),
            list("adapters", conversion.adapters().stream().map(RecordWriter::adapter)),
            list("passed_over", passedOver.stream().distinct().sorted().map(RecordWriter::quoted)))
        .collect(Collectors.joining(",\n  ", "{\n  ", "\n}\n"));
  }

  /** Tells the findings of the link check apart. */
  public static String placeOf(Finding finding) {
    return String.join(
        " ", finding.rule(), finding.newFile() + ":" + finding.newLine(), finding.message());
  }

  private String item(Finding finding) {
    String key = faultKeys.get(placeOf(finding));
    String newFile = finding.newFile();
    ChecklistRecord.Sign sign;
    if (key != null || newFile == null) {
      sign = key != null ? ChecklistRecord.Sign.LINK : ChecklistRecord.Sign.BOX;
    } else {
      sign = todos.spellsOut(finding) ? ChecklistRecord.Sign.TODO : ChecklistRecord.Sign.NOTE;
    }
    return object(
        text("rule", finding.rule()),
        text("level", Words.of(finding.level())),
        text("category", Words.of(finding.category())),
        text("extent", Words.of(finding.extent())),
        text("file", finding.file()),
        "\"line\": " + finding.line(),
        newFile == null ? "" : text("new_file", newFile),
        text("sign", Words.of(sign)),
        key == null ? "" : text("key", key),
        text("message", finding.message()),
        "\"actions\": " + runs(finding.actions()));
  }

  /** The first and last number of each run of actions. */
  private String runs(List<String> routes) {
    BitSet reaching = new BitSet();
    routes.stream().map(numbers::get).filter(Objects::nonNull).forEach(reaching::set);
    StringJoiner runs = new StringJoiner(", ", "[", "]");
    int first = reaching.nextSetBit(0);
    while (first >= 0) {
      int end = reaching.nextClearBit(first);
      runs.add("[" + first + ", " + (end - 1) + "]");
      first = reaching.nextSetBit(end);
    }
    return runs.toString();
  }

  private static String adapter(Adapter adapter) {
    return object(
        text("file", adapter.file()),
        "\"line\": " + adapter.line(),
        "\"column\": " + adapter.column(),
        text("subject", adapter.subject()),
        text("native_form", adapter.nativeForm()));
  }

  private static String list(String name, Stream<String> entries) {
    String lines = entries.collect(Collectors.joining(",\n    "));
    return quoted(name) + (lines.isEmpty() ? ": []" : ": [\n    " + lines + "\n  ]");
  }

  private static String object(String... fields) {
    return Stream.of(fields)
        .filter(field -> !field.isEmpty())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String text(String name, String value) {
    return quoted(name) + ": " + quoted(value);
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
