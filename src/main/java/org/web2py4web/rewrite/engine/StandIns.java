package org.web2py4web.rewrite.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Import;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;

/**
 * Names that stand in the edited web2py source for what only the new app has, such as {@code page}.
 * No built-in rule sees them: each gives its own text when the conversion reaches it.
 */
final class StandIns {
  private static final String PREFIX = "_web2py4web_";

  /** A statement that is removed. */
  static final String NOTHING = PREFIX + "nothing";

  private final Map<Object, String> names = new HashMap<>();
  private final Map<String, BiFunction<Node, FileRewriter, String>> texts = new HashMap<>();

  /** The name that stands for a text. Equal keys get the same one. */
  String of(Object key, BiFunction<Node, FileRewriter, String> text) {
    String name = names.computeIfAbsent(key, unknown -> PREFIX + names.size());
    texts.putIfAbsent(name, text);
    return name;
  }

  /** The name, spelled so that the analysis takes its value for one of the request. */
  static String perRequest(String name) {
    return "request." + name;
  }

  /** The converted text of a stand-in, or of the import that told the analysis what it is. */
  @Nullable String rewrite(Node node, FileRewriter context) {
    if (node instanceof Name || node instanceof Attribute) {
      BiFunction<Node, FileRewriter, String> text = texts.get(node.label());
      return text == null ? null : text.apply(node, context);
    }
    boolean goes =
        (node instanceof Import || node instanceof ImportFrom)
            ? node.text().contains(" as " + PREFIX)
            : node instanceof ExprStmt plain && plain.value().label().equals(NOTHING);
    return goes ? "" : null;
  }
}
