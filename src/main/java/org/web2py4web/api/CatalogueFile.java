package org.web2py4web.api;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.web2py4web.input.YamlValue;

/** Reads one file of the catalogue: sections of {@code names: fate words (parameters)}. */
final class CatalogueFile {
  private CatalogueFile() {}

  /** Adds the members of a file to the sections, which several files may share. */
  static void read(YamlValue root, Map<String, Section> sections) {
    root.entries()
        .forEach(
            (owner, entries) -> {
              Section section = sections.computeIfAbsent(owner, key -> new Section());
              entries.entries().forEach((names, text) -> readEntry(owner, names, text, section));
            });
  }

  private static void readEntry(String owner, String names, YamlValue text, Section section) {
    if (names.equals("(like)")) {
      section.like = text.text();
      return;
    }
    for (String name : words(names)) {
      if (section.members.put(name, member(owner, name, text)) != null) {
        throw text.error(owner + "." + name + " is listed twice");
      }
    }
  }

  private static Member member(String owner, String name, YamlValue entry) {
    String text = entry.text();
    int bracket = text.indexOf('(');
    Iterator<String> words = words(bracket < 0 ? text : text.substring(0, bracket)).iterator();
    Fate fate = fate(words.hasNext() ? words.next() : "", entry);
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    String result = "";
    String value = "";
    while (words.hasNext()) {
      String word = words.next();
      Effect effect = constant(Effect.values(), word);
      Trait trait = constant(Trait.values(), word);
      if (effect != null) {
        effects.add(effect);
      } else if (trait != null) {
        traits.add(trait);
      } else if (word.equals("->") && words.hasNext()) {
        result = words.next();
      } else if (word.equals("=") && words.hasNext()) {
        value = words.next();
      } else {
        throw entry.error("'" + word + "' is no effect and no trait");
      }
    }
    Signature signature =
        bracket < 0 ? Signature.UNKNOWN : signature(text.substring(bracket), fate, entry);
    return new Member(
        owner, name, fate, Set.copyOf(effects), Set.copyOf(traits), result, value, signature);
  }

  private static Signature signature(String text, Fate usual, YamlValue entry) {
    if (!text.endsWith(")")) {
      throw entry.error("the parameters come last, in brackets");
    }
    List<Signature.Slot> slots = new ArrayList<>();
    for (String word : words(text.substring(1, text.length() - 1))) {
      int slash = word.indexOf('/');
      int equals = word.indexOf('=');
      if (equals > 0) {
        String newName = word.substring(equals + 1);
        slots.add(new Signature.Slot(word.substring(0, equals), 0, Fate.REWRITTEN, newName));
      } else if (slash > 0) {
        slots.add(
            Signature.Slot.of(word.substring(0, slash), fate(word.substring(slash + 1), entry)));
      } else {
        slots.add(Signature.Slot.of(word, usual));
      }
    }
    return new Signature(List.copyOf(slots));
  }

  private static Fate fate(String word, YamlValue entry) {
    Fate fate = constant(Fate.values(), word);
    if (fate == null) {
      throw entry.error("expected kept, rewritten or reported, not '" + word + "'");
    }
    return fate;
  }

  private static <E extends Enum<E>> @Nullable E constant(E[] constants, String word) {
    String name = word.toUpperCase(Locale.ROOT);
    for (E constant : constants) {
      if (constant.name().equals(name)) {
        return constant;
      }
    }
    return null;
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }
}
