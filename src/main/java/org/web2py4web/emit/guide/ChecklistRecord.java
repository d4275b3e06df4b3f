package org.web2py4web.emit.guide;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.web2py4web.input.InputException;
import org.web2py4web.rewrite.Adapter;
import org.web2py4web.rewrite.Category;
import org.web2py4web.rewrite.Extent;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;

/**
 * What a conversion leaves in the new app, so that {@code check} can say the same of it later: the
 * actions, and which of them each item holds back. It holds no code and no secret.
 *
 * @param passedOver the keys of the files, faults and actions that the conversion saw
 */
public record ChecklistRecord(
    List<Action> actions, List<Item> items, List<Adapter> adapters, Set<String> passedOver) {
  public static final String PATH = ".web2py4web/checklist.json";

  static final int VERSION = 1;

  /**
   * An action of the original.
   *
   * @param newFile empty if its controller could not be read
   */
  public record Action(String route, String newFile) {}

  /** What shows that an item is still open. */
  public enum Sign {
    /** Its comment. */
    TODO,
    /** A comment with its rule and place, in other words. */
    NOTE,
    /** Its box in MIGRATION.md. */
    BOX,
    /** The link check. */
    LINK
  }

  /**
   * An item of the checklist.
   *
   * @param finding as it was reported, but for its remedy and its new line
   * @param key that of its fault, if the link check found it
   */
  public record Item(Finding finding, Sign sign, String key) {}

  /** The key of a file that was copied without being read. */
  public static String copyKey(String path) {
    return "copy " + path;
  }

  /**
   * Reads a record.
   *
   * @param shownAs the file's path for messages
   * @throws InputException if it is damaged, or of a later release
   */
  public static ChecklistRecord read(String text, String shownAs) {
    try {
      return of(new ObjectMapper().readTree(text));
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
      throw refusal(shownAs + ":" + line, e.getOriginalMessage(), e);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw refusal(shownAs + ":1", String.valueOf(e.getMessage()), e);
    }
  }

  private static InputException refusal(String place, String cause, Exception failure) {
    String advice = ". Restore it, or delete it to check the app without it";
    return new InputException(place + ": bad record of the conversion: " + cause + advice, failure);
  }

  private static ChecklistRecord of(JsonNode root) {
    if (root.path("version").asInt() != VERSION) {
      throw new IllegalArgumentException(
          "it has version '"
              + root.path("version").asText()
              + "', and this release reads version "
              + VERSION);
    }
    List<Action> actions = new ArrayList<>();
    root.required("actions")
        .forEach(one -> actions.add(new Action(text(one, "route"), text(one, "new_file"))));
    List<Item> items = new ArrayList<>();
    root.required("items").forEach(one -> items.add(item(one, actions)));
    List<Adapter> adapters = new ArrayList<>();
    for (JsonNode one : root.required("adapters")) {
      adapters.add(
          new Adapter(
              text(one, "file"),
              one.path("line").asInt(),
              one.path("column").asInt(),
              text(one, "subject"),
              text(one, "native_form")));
    }
    Set<String> passedOver = new HashSet<>();
    root.required("passed_over").forEach(key -> passedOver.add(key.asText()));
    return new ChecklistRecord(actions, items, adapters, passedOver);
  }

  private static Item item(JsonNode json, List<Action> actions) {
    List<String> routes = new ArrayList<>();
    for (JsonNode run : json.required("actions")) {
      actions
          .subList(run.required(0).asInt(), run.required(1).asInt() + 1)
          .forEach(action -> routes.add(action.route()));
    }
    Finding finding =
        new Finding(
            text(json, "rule"),
            Level.valueOf(constant(json, "level")),
            Category.valueOf(constant(json, "category")),
            text(json, "file"),
            json.required("line").asInt(),
            1,
            text(json, "message"),
            "",
            json.has("new_file") ? text(json, "new_file") : null,
            0,
            routes.stream().distinct().toList(),
            Extent.valueOf(constant(json, "extent")));
    return new Item(finding, Sign.valueOf(constant(json, "sign")), json.path("key").asText());
  }

  private static String text(JsonNode json, String field) {
    return json.required(field).asText();
  }

  private static String constant(JsonNode json, String field) {
    return text(json, field).toUpperCase(Locale.ROOT);
  }
}
