package org.web2py4web.rewrite.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something that converted code imports.
 *
 * @param module where it comes from; a leading dot means inside the new app
 * @param name what is taken from there; null for the module itself
 */
public record Symbol(String module, @Nullable String name) {
  /** Stands for whichever file of the new app holds a variable of the models. */
  public static final String MODELS = ".models";

  /** Stands for the app's package in an import, until the importing file's place is known. */
  public static final String APP_ROOT = "__app_root__";

  public static final String COMMON = ".common";
  public static final String SUPPORT = ".support.";

  private static final Map<String, Symbol> APP_OBJECTS =
      Map.of(
          "request",
          new Symbol("py4web", "request"),
          "response",
          new Symbol("py4web", "response"),
          "session",
          new Symbol(COMMON, "session"),
          "flash",
          new Symbol(COMMON, "flash"),
          "T",
          new Symbol(COMMON, "T"),
          "cache",
          new Symbol(COMMON, "cache"),
          "page",
          new Symbol(COMMON, "page"),
          "settings",
          new Symbol(".", "settings"));
  private static final Set<String> ROLES =
      Set.of("db", "auth", "crud", "mail", "scheduler", "service", "plugins", "config");

  /** Reads an entry of a rule file's {@code imports}. */
  public static Symbol declared(String key, String source) {
    if (source.startsWith("import ")) {
      return new Symbol(source.substring("import ".length()).strip(), null);
    }
    boolean own = source.startsWith("support.") || source.equals("settings");
    return new Symbol(
        SupportMoves.today(own ? "." + source : source), key.substring(key.lastIndexOf('.') + 1));
  }

  /** One of the objects that every new app can have, such as {@code flash}. */
  public static @Nullable Symbol appObject(String name) {
    return APP_OBJECTS.get(name);
  }

  /** Whether the name stands for an object that the app's own models make. */
  public static boolean isRole(String name) {
    return ROLES.contains(name);
  }

  /** How code refers to it, unless it has to be renamed. */
  public String spelling() {
    return name == null ? module : name;
  }

  /** The module as a file of the new app has to name it. */
  public String moduleFrom(String path) {
    if (!module.startsWith(".")) {
      return module;
    }
    List<String> target = new ArrayList<>(Arrays.asList(module.substring(1).split("\\.", -1)));
    List<String> folders = new ArrayList<>(Arrays.asList(path.split("/", -1)));
    folders.remove(folders.size() - 1);
    while (!folders.isEmpty() && !target.isEmpty() && folders.get(0).equals(target.get(0))) {
      folders.remove(0);
      target.remove(0);
    }
    return ".".repeat(folders.size() + 1) + String.join(".", target);
  }

  public boolean isSupport() {
    return module.startsWith(SUPPORT);
  }
}
