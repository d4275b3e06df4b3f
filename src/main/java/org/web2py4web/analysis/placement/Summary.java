package org.web2py4web.analysis.placement;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Node;

/** What evaluating some code rests on, and what it does. */
final class Summary {
  /** Why a value cannot be worked out once, at start-up. */
  enum Cause {
    REQUEST,
    CLOCK,
    ROWS,
    WRITES,
    CACHE,
    FILES,
    /** The same for every user of one language: an address or a translated text. */
    TEXT,
    /** It keeps an object of a library, which may keep anything. */
    LIBRARY,
    /** It makes something that changes with use, and that sealing cannot copy. */
    STATE
  }

  final Node code;
  final Set<Cause> causes = EnumSet.noneOf(Cause.class);
  final Set<Place> reads = new HashSet<>();
  final Set<Place> writes = new HashSet<>();

  /** The options that its fields can get later, on each request, with what each then sets. */
  final Map<Argument, Place> laterOptions = new HashMap<>();

  final Set<Node> callees = new LinkedHashSet<>();

  /** The containers and classes of which it makes new objects. */
  final Set<Object> made = new HashSet<>();

  /** Whether it makes a database, a table or a field, or sets what that needs. */
  boolean defines;

  /** Whether it defines tables whose names cannot be told. */
  boolean definesAnyTable;

  boolean refuses;

  Summary(Node code) {
    this.code = code;
  }

  void include(Summary other) {
    causes.addAll(other.causes);
    reads.addAll(other.reads);
    writes.addAll(other.writes);
    made.addAll(other.made);
    defines |= other.defines;
    definesAnyTable |= other.definesAnyTable;
    refuses |= other.refuses;
  }
}
