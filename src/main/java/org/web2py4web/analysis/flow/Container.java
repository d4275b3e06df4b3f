package org.web2py4web.analysis.flow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;

/** All lists, tuples, sets or dictionaries that one place in the code makes. */
public final class Container implements Value {
  /** How its contents are reached. */
  enum Shape {
    SEQUENCE,
    MAPPING,
    /** A mapping whose keys are attributes too. */
    STORAGE
  }

  private final Node site;
  final Shape shape;

  /** The values under fixed keys, or at a tuple's places. */
  final Map<String, Cell> slots = new LinkedHashMap<>(2);

  /** The expressions that were put under each key. */
  final Map<String, Set<Expr>> sources = new LinkedHashMap<>(0);

  /** The values under keys that cannot be told. */
  final Cell anywhere = new Cell();

  final Cell all = new Cell();

  /** The containers that took over its entries. */
  final Set<Container> copies = new LinkedHashSet<>(0);

  /** The containers whose entries it took over. */
  final List<Container> merged = new ArrayList<>(0);

  Container(Node site, Shape shape) {
    this.site = site;
    this.shape = shape;
    anywhere.feeds.add(all);
  }

  /** The code that makes it. */
  public Node site() {
    return site;
  }

  public boolean isMapping() {
    return shape != Shape.SEQUENCE;
  }
}
