package org.web2py4web.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.web2py4web.input.Resources;

/** The names that Python and web2py define. */
public final class KnownNames {
  private static final Set<String> BUILTINS = load("builtins");
  private static final Set<String> STANDARD_LIBRARY = load("standard-library");
  private static final Set<String> GLOBALS = load("web2py-globals");
  private static final Set<String> TOOLS =
      Set.of(
          "Auth",
          "Crud",
          "Service",
          "Mail",
          "Scheduler",
          "AppConfig",
          "PluginManager",
          "Storage",
          "prettydate",
          "current");
  private static final Set<String> REQUEST_OBJECTS =
      Set.of("request", "response", "session", "T", "cache");
  private static final Set<String> HOMES =
      Set.of(
          "gluon",
          "gluon.html",
          "gluon.tools",
          "gluon.dal",
          "gluon.sql",
          "gluon.validators",
          "gluon.sqlhtml",
          "gluon.http",
          "gluon.storage",
          "gluon.globals",
          "gluon.scheduler",
          "gluon.contrib.appconfig",
          "gluon.compileapp",
          "gluon.contrib.gql");

  /** What a star brings from these modules, as far as the analysis has to know. */
  private static final Map<String, String> STARS =
      Map.of(
          "gluon.sqlhtml",
          "FormWidget StringWidget IntegerWidget DoubleWidget DecimalWidget TimeWidget DateWidget"
              + " DatetimeWidget TextWidget BooleanWidget OptionsWidget ListWidget"
              + " MultipleOptionsWidget RadioWidget CheckboxesWidget PasswordWidget UploadWidget"
              + " AutocompleteWidget form_factory",
          "gluon.dal",
          "SQLCustomType",
          "datetime",
          "date datetime time timedelta",
          "time",
          "time strftime localtime gmtime ctime",
          "random",
          "random randint randrange choice shuffle sample uniform",
          "uuid",
          "uuid1 uuid4",
          "gluon.utils",
          "web2py_uuid md5_hash simple_hash",
          "gluon.serializers",
          "json xml rss",
          "gluon.tools",
          "fetch geocode Recaptcha2",
          "gluon.contrib.populate",
          "populate");

  private KnownNames() {}

  public static List<String> offeredByStar(String module) {
    return STARS.containsKey(module) ? List.of(STARS.get(module).split(" ", -1)) : List.of();
  }

  public static boolean isBuiltin(String name) {
    return BUILTINS.contains(name);
  }

  /** Whether a module belongs to the standard library of Python 2 or 3. */
  public static boolean isStandardModule(String module) {
    return STANDARD_LIBRARY.contains(root(module));
  }

  /** Whether web2py offers the name, with or without an import. */
  public static boolean isWeb2py(String name) {
    return GLOBALS.contains(name) || TOOLS.contains(name);
  }

  /** Whether it names one of the objects that web2py makes anew for each request. */
  public static boolean isRequestObject(String name) {
    return REQUEST_OBJECTS.contains(name);
  }

  public static boolean isGluon(String dotted) {
    return isWithin(dotted, "gluon");
  }

  /** Whether a dotted name is the given one, or lies below it. */
  public static boolean isWithin(String dotted, String outer) {
    return dotted.startsWith(outer)
        && (dotted.length() == outer.length() || dotted.charAt(outer.length()) == '.');
  }

  /** The first part of a dotted name. */
  public static String root(String dotted) {
    int dot = dotted.indexOf('.');
    return dot < 0 ? dotted : dotted.substring(0, dot);
  }

  /** The meaning of a module's member: web2py's well-known names go without their module. */
  public static String member(String module, String name) {
    boolean wellKnown = HOMES.contains(module) && isWeb2py(name) && !isRequestObject(name);
    return wellKnown ? name : (module.equals("gluon.sql") ? "gluon.dal" : module) + "." + name;
  }

  private static Set<String> load(String list) {
    String text = Resources.text("/names/" + list + ".txt");
    return Set.copyOf(Arrays.asList(text.strip().split("\\s+", -1)));
  }
}
