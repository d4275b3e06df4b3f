package org.web2py4web.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.input.Resources;
import org.web2py4web.input.YamlValue;

/** The facts about web2py's API, from the files in {@code rules/api}. */
public final class Catalogue {
  /** The section of web2py's well-known names, such as {@code URL} and {@code Auth}. */
  public static final String NAMES = "names";

  /** Stands for any member that its section does not list. */
  public static final String OTHERS = "(others)";

  /** The sections whose members have no dot in their meaning. */
  static final List<String> BARE = List.of(NAMES, "objects", "builtins");

  private static final List<String> FILES =
      List.of("auth", "data", "forms", "py4web", "python", "requests", "scheduler", "views");

  /** Reads the files at the first question. */
  private static final class Loaded {
    static final Map<String, Section> SECTIONS = new LinkedHashMap<>();

    static {
      for (String file : FILES) {
        String path = "rules/api/" + file + ".yaml";
        CatalogueFile.read(YamlValue.parse(path, Resources.text("/" + path)), SECTIONS);
      }
    }
  }

  private Catalogue() {}

  /** Reads the files now, so that the first question need not wait. */
  public static void prepare() {
    listed(NAMES, "");
  }

  /**
   * The entry for a meaning; null if the catalogue says nothing of it. The meaning may lead through
   * objects of a known kind: {@code db.person.insert} finds {@code table.insert}.
   */
  public static @Nullable Member of(String meaning) {
    int dot = meaning.lastIndexOf('.');
    if (dot >= 0) {
      return of(meaning.substring(0, dot), meaning.substring(dot + 1));
    }
    for (String section : BARE) {
      Member member = listed(section, meaning);
      if (member != null) {
        return member;
      }
    }
    return null;
  }

  /** The same for an attribute of what has the meaning {@code owner}. */
  public static @Nullable Member of(String owner, String name) {
    // A module of the app may be called `names`.
    String kind = BARE.contains(owner) ? "" : kindOf(owner);
    Member member = listed(kind, name);
    return member != null ? member : listed(kind, OTHERS);
  }

  /** The section for what has a meaning: {@code table} for {@code db.person}; or the meaning. */
  public static String kindOf(String meaning) {
    if (meaning.indexOf('.') < 0 || Loaded.SECTIONS.containsKey(meaning)) {
      return meaning;
    }
    Member member = of(meaning);
    if (member == null || (member.value().isEmpty() && member.name().equals(OTHERS))) {
      return meaning;
    }
    return member.value().isEmpty() ? member.meaning() : member.value();
  }

  /** The member that a section lists by name, itself or through the one that it is like. */
  public static @Nullable Member listed(String owner, String name) {
    Section section = Loaded.SECTIONS.get(owner);
    if (section == null) {
      return null;
    }
    Member member = section.members.get(name);
    return member != null || section.like.isEmpty() ? member : listed(section.like, name);
  }

  /** The members that a section itself lists by name. */
  public static List<Member> membersOf(String owner) {
    Section section = Loaded.SECTIONS.get(owner);
    return section == null
        ? List.of()
        : section.members.values().stream().filter(one -> !one.name().equals(OTHERS)).toList();
  }

  /** All members that are listed by name. */
  public static List<Member> all() {
    return Loaded.SECTIONS.keySet().stream().flatMap(owner -> membersOf(owner).stream()).toList();
  }

  /** The meanings of all listed members with an effect. */
  public static List<String> with(Effect effect) {
    return all().stream().filter(member -> member.has(effect)).map(Member::meaning).toList();
  }

  /**
   * The effects of using a meaning. What is not listed has those of the value that it is part of:
   * {@code auth.user.email} has those of {@code auth.user}.
   */
  public static Set<Effect> effects(String meaning) {
    Member member = called(meaning);
    for (int end = meaning.lastIndexOf('.');
        member == null && end > meaning.indexOf('.');
        end = meaning.lastIndexOf('.', end - 1)) {
      member = of(meaning.substring(0, end));
    }
    return member == null ? Set.of() : member.effects();
  }

  /** The kind of object that calling a meaning gives, such as {@code form}; or empty. */
  public static String result(String meaning) {
    Member member = called(meaning);
    return member == null ? "" : member.result();
  }

  /** The parameters of a meaning; {@link Signature#UNKNOWN} if none are listed. */
  public static Signature signature(String meaning) {
    Member member = called(meaning);
    return member == null ? Signature.UNKNOWN : member.signature();
  }

  /** Calling {@code db.person} is calling a table. */
  private static @Nullable Member called(String meaning) {
    Member member = of(meaning);
    return member == null || member.value().isEmpty() ? member : of(member.value());
  }
}
