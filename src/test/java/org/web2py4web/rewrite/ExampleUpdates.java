package org.web2py4web.rewrite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.web2py4web.input.InputException;
import org.web2py4web.input.YamlValue;
import org.web2py4web.testing.Folders;

/** Writes new texts for {@code after} into the rule files, and leaves all else as it is. */
final class ExampleUpdates {
  private static final int LINE_LENGTH = 100;

  private final Map<String, String> results = new HashMap<>();

  void add(RuleInfo.Example example, String result) {
    results.put(example.origin(), result);
  }

  void write() {
    results.keySet().stream().map(origin -> origin.split(":")[0]).distinct().forEach(this::write);
  }

  private void write(String path) {
    StringBuilder text = new StringBuilder(Folders.read(Path.of(path)));
    List<YamlValue> examples = new ArrayList<>();
    YamlValue.parse(path, text.toString())
        .items("rules")
        .forEach(rule -> examples.addAll(rule.items("examples")));
    Collections.reverse(examples);
    for (YamlValue example : examples) {
      String result = results.get(path + ":" + example.line());
      if (result != null) {
        YamlValue after = example.required("after");
        int start = offset(text, after.node().getStartMark().orElseThrow());
        int end = offset(text, after.node().getEndMark().orElseThrow());
        int length = text.substring(start, end).stripTrailing().length();
        int margin = example.node().getStartMark().orElseThrow().getColumn();
        text.replace(start, start + length, scalar(result, margin));
      }
    }
    Folders.write(Path.of(path), text.toString());
  }

  private static int offset(StringBuilder text, Mark mark) {
    return text.offsetByCodePoints(0, mark.getIndex());
  }

  private static String scalar(String result, int margin) {
    if (margin + "after: ".length() + result.length() <= LINE_LENGTH && readsBack(result)) {
      return result;
    }
    return (result.startsWith(" ") ? "|2\n" : "|\n") + result.indent(margin + 2).stripTrailing();
  }

  private static boolean readsBack(String result) {
    try {
      return result.equals(YamlValue.parse("", "after: " + result).optional("after"));
    } catch (InputException notPlain) {
      return false;
    }
  }
}
