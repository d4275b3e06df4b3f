package org.web2py4web.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.web2py4web.input.Resources;

/** The names that Python and web2py define. */
public final class KnownNames {
  private static final Set<String> TABLE_OR_FIELD = Set.of("table", "field");
  private static final Set<String> BUILTINS = load("builtins");
  private static final Set<String> STANDARD_LIBRARY = load("standard-library");
  private static final Map<String, Set<String>> FOLLOWED =
      Resources.text("/names/followed.txt")
          .lines()
          .map(line -> List.of(line.split(" ", -1)))
          .collect(
              Collectors.toMap(
                  words -> words.get(0), words -> Set.copyOf(words.subList(1, words.size()))));

  private KnownNames() {}

  public static List<String> offeredByStar(String module) {
    return Catalogue.membersOf(module).stream()
        .filter(member -> member.has(Trait.STARRED))
        .map(Member::name)
        .toList();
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
    return Catalogue.listed(Catalogue.NAMES, name) != null;
  }

  /** Whether it names one of the objects that web2py makes anew for each request. */
  public static boolean isRequestObject(String name) {
    Member member = Catalogue.listed(Catalogue.NAMES, name);
    return member != null && member.has(Trait.FRESH);
  }

  /** Whether it names an object of web2py whose members the rules know, such as {@code auth}. */
  public static boolean isFollowedObject(String name) {
    return isFollowed("made", name) || isRequestObject(name) || name.equals("current");
  }

  /** Whether it names an object that the app's code makes, or a table or the settings of one. */
  public static boolean isMadeByApp(String name) {
    return isFollowed("made", name)
        || isFollowed("settings", name)
        || (name.startsWith("db.")
            && !name.contains("._")
            && TABLE_OR_FIELD.contains(Catalogue.kindOf(name))
            && !name.endsWith(".table"));
  }

  /** Whether a variable that holds it stands for the same as the name itself. */
  public static boolean keepsMeaning(String name) {
    return isWeb2py(name) || isMadeByApp(name) || isFollowed("parts", name) || isGluon(name);
  }

  /** Whether a dotted name lies in web2py, as opposed to Python and libraries. */
  public static boolean isOfWeb2py(String dotted) {
    String root = root(dotted);
    return isWeb2py(root)
        || isFollowedObject(root)
        || root.equals("gluon")
        || (!isStandardModule(root) && !Catalogue.membersOf(root).isEmpty());
  }

  /** Whether what a library's function gives keeps no state, or only what sealing can copy. */
  public static boolean isPure(String dotted) {
    for (int end = dotted.length(); end > 0; end = dotted.lastIndexOf('.', end - 1)) {
      Member member = Catalogue.of(dotted.substring(0, end));
      if (member != null && member.has(Trait.PURE)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether an import takes one of web2py's well-known names from a library that web2py bundles.
   */
  public static boolean isBundled(String module, String member) {
    return isHome(module) && (isWeb2py(member) || (member.equals("*") && module.contains(".")));
  }

  private static boolean isFollowed(String group, String name) {
    return FOLLOWED.getOrDefault(group, Set.of()).contains(name);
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
    boolean wellKnown = isWeb2py(name) && !isRequestObject(name) && isHome(module);
    return wellKnown ? name : (module.equals("gluon.sql") ? "gluon.dal" : module) + "." + name;
  }

  private static boolean isHome(String module) {
    Member member = Catalogue.of(module);
    return member != null && member.has(Trait.HOME);
  }

  private static Set<String> load(String list) {
    String text = Resources.text("/names/" + list + ".txt");
    return Set.copyOf(Arrays.asList(text.strip().split("\\s+", -1)));
  }
}
