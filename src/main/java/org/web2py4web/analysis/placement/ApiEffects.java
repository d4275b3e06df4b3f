package org.web2py4web.analysis.placement;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.web2py4web.analysis.flow.Container;
import org.web2py4web.analysis.flow.Flow;
import org.web2py4web.analysis.flow.Value;
import org.web2py4web.analysis.scope.NamespaceUse;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Effect;
import org.web2py4web.api.KnownNames;
import org.web2py4web.api.Member;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Comprehension;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.ForClause;
import org.web2py4web.syntax.ast.ListExpr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.Starred;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.TupleExpr;

/** Notes what the catalogue says of the parts of web2py and of libraries that code uses. */
final class ApiEffects {
  private static final Map<Effect, Summary.Cause> CAUSES =
      Map.of(
          Effect.REQUEST, Summary.Cause.REQUEST,
          Effect.SEGMENTS, Summary.Cause.REQUEST,
          Effect.CLOCK, Summary.Cause.CLOCK,
          Effect.ROWS, Summary.Cause.ROWS,
          Effect.WRITES, Summary.Cause.WRITES,
          Effect.CACHE, Summary.Cause.CACHE,
          Effect.FILES, Summary.Cause.FILES,
          Effect.TEXT, Summary.Cause.TEXT);

  private final Flow flow;

  ApiEffects(Flow flow) {
    this.flow = flow;
  }

  void read(Expr node, Summary summary) {
    if (node instanceof Call call) {
      readCall(call, summary);
    } else if (node instanceof Comprehension loop && loop.kind() == Comprehension.Kind.GENERATOR) {
      noteIterator(node, summary);
    } else if (node instanceof Subscript item
        && flow.kind(item.value()).equals("table")
        && flow.values(item.index()).isOnly("integer")) {
      summary.causes.add(item.isTarget() ? Summary.Cause.WRITES : Summary.Cause.ROWS);
    } else if ((node instanceof Name || node instanceof Attribute) && isEndOfChain(node)) {
      for (Value value : flow.values(node)) {
        if (value instanceof Value.Api api) {
          readMention(node, api.name(), summary);
        }
      }
    }
  }

  /** web2py keeps the functions that it is given; Python and libraries may call them at once. */
  boolean callsItsArguments(Call call) {
    return flow.callees(call).isEmpty()
        && flow.values(call).any(value -> !(value instanceof Container))
        && flow.values(call.function())
            .any(value -> value instanceof Value.Api api && !KnownNames.isOfWeb2py(api.name()));
  }

  private static boolean isEndOfChain(Expr node) {
    return !(node.parent() instanceof Attribute)
        && !(node.parent() instanceof Call call && call.function() == node);
  }

  private void readMention(Expr node, String name, Summary summary) {
    String root = KnownNames.root(name);
    if (name.startsWith("globals.") || name.equals("current")) {
      summary.causes.add(Summary.Cause.REQUEST);
    } else if (node instanceof Attribute && node.isTarget()) {
      summary.defines |= effectsOfMention(name).contains(Effect.DEFINES);
      if (KnownNames.isRequestObject(root) || effectsOfMention(name).contains(Effect.REQUEST)) {
        summary.causes.add(Summary.Cause.REQUEST);
      }
    } else if (name.equals(root)) {
      boolean isOfVisitor = KnownNames.isRequestObject(name) && !name.matches("T|cache");
      if (isOfVisitor && !node.isTarget() && !flow.isFollowed(node)) {
        summary.causes.add(Summary.Cause.REQUEST);
      }
    } else if (KnownNames.isFollowedObject(root) && !root.equals("db")) {
      addCauses(name, effectsOfMention(name), summary);
    }
  }

  private void readCall(Call call, Summary summary) {
    for (Value function : flow.values(call.function())) {
      if (function instanceof Value.OwnClass type) {
        flow.baseNames(type.definition()).forEach(base -> readCallOf(base, call, summary));
      } else if (!flow.nameOf(function).isEmpty()) {
        readCallOf(flow.nameOf(function), call, summary);
      } else if (function instanceof Value.Kind kind) {
        addCauses(kind.name(), Catalogue.effects(kind.name()), summary);
      } else if (function.equals(Value.UNKNOWN) && call.function() instanceof Attribute method) {
        if (Catalogue.listed("anything", method.name()) != null) {
          readCallOf("anything." + method.name(), call, summary);
        }
      } else if (function.equals(Value.UNKNOWN) && !(call.parent() instanceof ExprStmt)) {
        summary.causes.add(Summary.Cause.LIBRARY);
      }
    }
  }

  private void readCallOf(String name, Call call, Summary summary) {
    if (NamespaceUse.opens(call, name) || name.startsWith("globals.")) {
      summary.causes.add(Summary.Cause.REQUEST);
    } else if (KnownNames.isBuiltin(name)) {
      Member builtin = Catalogue.listed("builtins", name);
      if (builtin != null && builtin.result().equals("iterator")) {
        noteIterator(call, summary);
      } else if (builtin != null && builtin.has(Effect.FILES)) {
        summary.causes.add(Summary.Cause.FILES);
      }
    } else if (!name.equals("T") || isTranslatedAtOnce(call)) {
      Set<Effect> effects = addCauses(name, Catalogue.effects(name), summary);
      summary.refuses |= effects.contains(Effect.REFUSES);
      if (effects.contains(Effect.DEFINES)) {
        noteDefinition(name, call, summary);
      } else if (effects.isEmpty() && keepsUnknownObject(name, call)) {
        summary.causes.add(Summary.Cause.LIBRARY);
      }
    }
  }

  /** Naming a table reads no rows, as calling it would. */
  private static Set<Effect> effectsOfMention(String name) {
    Member member = Catalogue.of(name);
    return member != null ? member.effects() : Catalogue.effects(name);
  }

  private static Set<Effect> addCauses(String name, Set<Effect> effects, Summary summary) {
    effects.stream().map(CAUSES::get).filter(Objects::nonNull).forEach(summary.causes::add);
    String root = KnownNames.root(name);
    if (root.equals("session") || root.equals("response")) {
      summary.causes.add(Summary.Cause.REQUEST);
    } else if (root.equals("cache")) {
      summary.causes.add(Summary.Cause.CACHE);
    }
    return effects;
  }

  private static boolean keepsUnknownObject(String name, Call call) {
    return !(call.parent() instanceof ExprStmt)
        && !KnownNames.isOfWeb2py(name)
        && !KnownNames.isPure(name)
        && Catalogue.result(name).isEmpty();
  }

  private void noteDefinition(String name, Call call, Summary summary) {
    summary.defines = true;
    String made = Catalogue.result(name);
    if (made.equals("db") || made.equals("auth")) {
      return;
    }
    String table = flow.meaning(call);
    summary.reads.add(Place.TABLES);
    summary.writes.add(Place.TABLES);
    if (table.startsWith("db.")) {
      summary.writes.add(Place.api(table));
    } else {
      summary.definesAnyTable = true;
    }
    // A table that is given as a whole lends copies of its fields.
    call.positional().stream()
        .filter(part -> flow.kind(part).equals("table"))
        .forEach(part -> summary.reads.add(Place.api(flow.meaning(part) + "." + Place.WHOLE)));
    if (name.startsWith("auth.")) {
      Catalogue.with(Effect.DEFINES).stream()
          .filter(setting -> setting.startsWith("auth.settings."))
          .forEach(setting -> summary.reads.add(Place.api(setting)));
    }
  }

  /** An iterator that is kept would be used up by the first request. */
  private void noteIterator(Expr iterator, Summary summary) {
    Node user = iterator.parent();
    while (user instanceof Paren) {
      user = user.parent();
    }
    boolean isUsedUp =
        user instanceof For
            || user instanceof ForClause
            || user instanceof Starred
            || (user instanceof Argument argument
                && argument.parent() instanceof Call call
                && (argument.stars() > 0 || !KnownNames.isWeb2py(flow.meaning(call.function()))));
    if (!isUsedUp) {
      summary.causes.add(Summary.Cause.STATE);
    }
  }

  /** {@code T(...)} stays lazy until something makes a string of it. */
  private boolean isTranslatedAtOnce(Call translation) {
    Node user = translation.parent();
    while (user instanceof Paren || user instanceof TupleExpr || user instanceof ListExpr) {
      user = user.parent();
    }
    if (translation.keyword("lazy") != null) {
      return true;
    }
    if (user instanceof Argument argument && argument.parent() instanceof Call outer) {
      if (flow.kind(outer).equals("helper")) {
        return flow.meaning(outer.function()).matches("OPTION|OPTGROUP|SELECT")
            || isTranslatedAtOnce(outer);
      }
      return flow.values(outer).isOnly("text", "markup");
    }
    return user instanceof Attribute
        || user instanceof StringLiteral
        || (user instanceof BinaryOp operation && operation.operator().matches("[%+]"));
  }
}
