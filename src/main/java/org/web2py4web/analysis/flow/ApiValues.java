package org.web2py4web.analysis.flow;

import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Fate;
import org.web2py4web.api.KnownNames;
import org.web2py4web.api.Member;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.StringLiteral;

/** What the catalogue says of the values that are not the app's own. */
final class ApiValues {
  /** Stands before a name that only {@code globals()} can have defined. */
  static final String DYNAMIC = "globals.";

  /** Ends the chains that a loop such as {@code node = node.parent} would make. */
  private static final int MOST_DOTS = 5;

  private ApiValues() {}

  static Values spelled(String name) {
    return Values.of(new Value.Api(name, true));
  }

  /** What a name stands for that no code of the app sets. */
  static Values global(String name, boolean anyMayExist) {
    if (name.equals("requires_login")) {
      // py4web's porting guide writes the decorator without its object.
      return spelled("auth.requires_login");
    }
    if (KnownNames.isWeb2py(name) || KnownNames.isBuiltin(name)) {
      return spelled(name);
    }
    return anyMayExist ? spelled(DYNAMIC + name) : Values.UNKNOWN;
  }

  static Values imported(String dotted) {
    int dot = dotted.lastIndexOf('.');
    return spelled(
        dot < 0 ? dotted : KnownNames.member(dotted.substring(0, dot), dotted.substring(dot + 1)));
  }

  /**
   * What a cell keeps of a value. {@code request.vars} is the same object wherever it is read, but
   * {@code request.vars.name} was only what it held at that moment.
   */
  static Values kept(Value value) {
    if (!(value instanceof Value.Api api)) {
      return Values.of(value);
    }
    String name = resolved(api.name());
    if (KnownNames.keepsMeaning(name)) {
      return Values.of(new Value.Api(name, api.spelled()));
    }
    Member member = Catalogue.of(name);
    String root = KnownNames.root(name);
    boolean isData = KnownNames.isFollowedObject(root) && !root.equals("db");
    if (member != null && !member.value().isEmpty() && !root.equals("db")) {
      return Values.kind(member.value());
    }
    return isData || name.startsWith(DYNAMIC) || dots(name) >= MOST_DOTS
        ? Values.UNKNOWN
        : Values.of(new Value.Api(name, false));
  }

  /** For a place that a rule must not replace, since it does more than name the value. */
  static Values unspelled(Value value) {
    return value instanceof Value.Api api && !KnownNames.isMadeByApp(api.name())
        ? Values.of(new Value.Api(api.name(), false))
        : Values.of(value);
  }

  /** {@code auth.db} is {@code db}. */
  static String resolved(String name) {
    Member member = name.indexOf('.') < 0 ? null : Catalogue.of(name);
    return member != null && KnownNames.isFollowedObject(member.value()) ? member.value() : name;
  }

  static Values attribute(Value.Api owner, String name) {
    if (owner.name().startsWith(DYNAMIC)) {
      return Values.UNKNOWN;
    }
    String whole = KnownNames.member(resolved(owner.name()), name);
    Member member = Catalogue.listed(owner.name(), name);
    boolean isDatabase =
        member != null && member.fate() == Fate.KEPT && member.value().equals("db");
    return Values.of(new Value.Api(isDatabase ? "db" : whole, owner.spelled()));
  }

  static Values attribute(Value.Kind owner, String name) {
    return Catalogue.of(owner.name(), name) == null
        ? Values.UNKNOWN
        : Values.of(new Value.Api(owner.name() + "." + name, false));
  }

  /** A table is an item of a database, and a field of a table. */
  static Values item(Value owner, @Nullable String key) {
    String kind = kindOf(owner);
    Member member = Catalogue.listed("items", kind);
    if (member == null || (kind.equals("table") && key == null)) {
      return kind.equals("table") ? Values.kind("field").with(Value.UNKNOWN) : Values.UNKNOWN;
    }
    if (owner instanceof Value.Api api && key != null && key.matches("[A-Za-z]\\w*")) {
      return Values.of(new Value.Api(resolved(api.name()) + "." + key, api.spelled()));
    }
    return kind.equals("db") ? Values.kind(member.value()) : Values.UNKNOWN;
  }

  /** What a loop over the value gives. */
  static Values elements(Value owner) {
    Member member = Catalogue.listed("items", kindOf(owner));
    return member == null ? Values.UNKNOWN : Values.kind(member.value());
  }

  static Values result(Value.Api function, Call call) {
    String name = resolved(function.name());
    Member builtin = Catalogue.listed("builtins", name);
    String kind =
        KnownNames.isBuiltin(name)
            ? builtin == null ? "" : builtin.result()
            : Catalogue.result(name);
    if (name.equals("db.define_table")
        && !call.positional().isEmpty()
        && call.positional().get(0) instanceof StringLiteral table
        && !table.isFormatted()) {
      return Values.of(new Value.Api("db." + table.value(), function.spelled()));
    }
    if (kind.isEmpty()) {
      return KnownNames.isPure(name) ? Values.kind("plain") : Values.UNKNOWN;
    }
    return objectOf(kind, function.spelled());
  }

  static Values objectOf(String kind, boolean spelled) {
    return KnownNames.isFollowedObject(kind)
        ? Values.of(new Value.Api(kind, spelled))
        : Values.kind(kind);
  }

  /** The catalogue's section for a value; empty for the app's own. */
  static String kindOf(Value value) {
    if (value instanceof Value.Api api) {
      return KnownNames.isBuiltin(api.name()) ? "" : Catalogue.kindOf(api.name());
    }
    return value instanceof Value.Kind kind ? kind.name() : "";
  }

  private static long dots(String name) {
    return name.chars().filter(c -> c == '.').count();
  }
}
