package org.web2py4web.api;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.web2py4web.input.Resources;

/** The names that Python and web2py define. */
public final class KnownNames {
  private static final Set<String> BUILTINS = load("builtins");
  private static final Set<String> STANDARD_LIBRARY = load("standard-library");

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
