package org.web2py4web.rewrite.python2;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Node;

/**
 * Where a name of Python 2 is in Python 3.
 *
 * @param module empty for a builtin
 * @param member empty for the module itself
 */
record Move(String module, String member) {
  static final Move GONE = new Move("", "");

  private static final String SUPPORT = "support";
  private static final String COMPAT = "_compat";
  private static final Map<String, Move> BY_OLD_NAME = load();

  /** The move of exactly this dotted name. */
  static @Nullable Move of(String meaning) {
    if (meaning.isEmpty()) {
      return null;
    }
    return BY_OLD_NAME.get(
        isCompat(meaning) ? meaning.substring(meaning.indexOf(COMPAT)) : meaning);
  }

  /** The move of a module's member, which may only be that of the module. */
  static @Nullable Move ofMember(String module, String member) {
    Move own = of(module + "." + member);
    Move ofModule = of(module);
    if (own != null || ofModule == null) {
      return own;
    }
    return ofModule.isGone()
        ? GONE
        : new Move(ofModule.module, ofModule.isModule() ? member : ofModule.member + "." + member);
  }

  /** Whether a dotted name lies in one of the modules that bridged the two versions. */
  static boolean isCompat(String meaning) {
    return KnownNames.isWithin(meaning, "gluon._compat")
        || KnownNames.isWithin(meaning, "pydal._compat");
  }

  boolean isGone() {
    return equals(GONE);
  }

  boolean isModule() {
    return member.isEmpty() && !module.isEmpty();
  }

  /** Whether {@code from module import member} reaches it. */
  boolean isImportable() {
    return !module.isEmpty()
        && !module.equals(SUPPORT)
        && !member.isEmpty()
        && !member.contains(".");
  }

  /** Imports what it needs, and gives its spelling at a place. */
  String spell(Node place, RuleContext context) {
    if (module.isEmpty()) {
      return Builtins.spell(member, place, context);
    }
    if (module.equals(SUPPORT)) {
      return context.use(member);
    }
    if (place instanceof Attribute old
        && context.meaning(old.value()).equals(module)
        && !member.isEmpty()) {
      return context.code(old.value()) + "." + member;
    }
    return context.use(new Symbol(module, null)) + (member.isEmpty() ? "" : "." + member);
  }

  private static Map<String, Move> load() {
    try (InputStream in = Move.class.getResourceAsStream("/names/python2-moves.txt")) {
      Map<String, Move> moves = new HashMap<>();
      for (String line :
          new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
              .split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          String[] words = line.strip().split(" ", -1);
          add(words[0], words[1], moves);
        }
      }
      return moves;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void add(String old, String target, Map<String, Move> moves) {
    int brace = old.indexOf('{');
    if (brace >= 0) {
      for (String name : old.substring(brace + 1, old.length() - 1).split(",", -1)) {
        add(old.substring(0, brace).concat(name), target, moves);
      }
    } else {
      String[] parts = target.replace("*", old.substring(old.lastIndexOf('.') + 1)).split(":", -1);
      moves.put(old, target.equals("-") ? GONE : new Move(parts[0], parts[1]));
    }
  }
}
