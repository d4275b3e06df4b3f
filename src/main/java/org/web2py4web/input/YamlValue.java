package org.web2py4web.input;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A part of a YAML file that knows its line, so that every complaint can name it. */
public record YamlValue(String file, Node node) {

  public static YamlValue parse(String file, String text) {
    try {
      Node root =
          new Compose(LoadSettings.builder().build())
              .composeString(text)
              .orElseThrow(() -> new InputException(file + ":1: the file is empty"));
      return new YamlValue(file, root);
    } catch (MarkedYamlEngineException e) {
      throw new InputException(file + ":" + line(e.getProblemMark()) + ": " + e.getProblem(), e);
    } catch (YamlEngineException e) {
      throw new InputException(file + ":1: " + e.getMessage(), e);
    }
  }

  public InputException error(String problem) {
    return new InputException(file + ":" + line() + ": " + problem);
  }

  public int line() {
    return line(node.getStartMark());
  }

  public String text() {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw error("expected a text here");
  }

  public Map<String, YamlValue> entries() {
    if (!(node instanceof MappingNode mapping)) {
      throw error("expected keys with values here");
    }
    Map<String, YamlValue> entries = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      YamlValue key = new YamlValue(file, entry.getKeyNode());
      if (entries.put(key.text(), new YamlValue(file, entry.getValueNode())) != null) {
        throw key.error("'" + key.text() + "' is given twice");
      }
    }
    return entries;
  }

  public YamlValue allowingOnly(String... keys) {
    entries()
        .forEach(
            (key, value) -> {
              if (!Arrays.asList(keys).contains(key)) {
                throw value.error(
                    "unknown key '" + key + "'; the keys here are " + String.join(", ", keys));
              }
            });
    return this;
  }

  public YamlValue required(String key) {
    YamlValue value = entries().get(key);
    if (value == null) {
      throw error("'" + key + "' is missing");
    }
    return value;
  }

  public @Nullable String optional(String key) {
    YamlValue value = entries().get(key);
    return value == null ? null : value.text();
  }

  public String textOr(String key, String fallback) {
    return Objects.requireNonNullElse(optional(key), fallback);
  }

  /** The value of a key, which must be one of the words; the first is the default. */
  public String oneOf(String key, String... words) {
    String word = textOr(key, words[0]);
    if (!Arrays.asList(words).contains(word)) {
      throw required(key).error("'" + key + "' must be one of " + String.join(", ", words));
    }
    return word;
  }

  /** The items of a list under a key; a lone value counts as a list of one. */
  public List<YamlValue> items(String key) {
    YamlValue value = entries().get(key);
    if (value != null && value.node instanceof SequenceNode list) {
      return list.getValue().stream().map(item -> new YamlValue(file, item)).toList();
    }
    return value == null ? List.of() : List.of(value);
  }

  public Map<String, YamlValue> entriesOf(String key) {
    YamlValue value = entries().get(key);
    return value == null ? Map.of() : value.entries();
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(found -> found.getLine() + 1).orElse(1);
  }
}
