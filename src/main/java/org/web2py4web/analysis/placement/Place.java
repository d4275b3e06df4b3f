package org.web2py4web.analysis.placement;

import java.util.List;
import org.web2py4web.analysis.scope.Variable;

/**
 * Something that code reads or changes: a variable, or a part of an object.
 *
 * @param owner a variable, a container, a class, or {@link #API}
 * @param key the attribute or key; for a part of web2py, its whole dotted name
 */
record Place(Object owner, String key) {
  static final String API = "api";

  /** The key of an object that is read or changed as a whole, or in a part that cannot be told. */
  static final String WHOLE = "*";

  /** Which tables there are. Once a request defines one, the later ones follow in their order. */
  static final Place TABLES = api("db.tables");

  static Place api(String name) {
    return new Place(API, name);
  }

  /** What the variable is set to, as opposed to the inside of its value. */
  static Place binding(Variable variable) {
    return new Place(List.of(variable), WHOLE);
  }
}
