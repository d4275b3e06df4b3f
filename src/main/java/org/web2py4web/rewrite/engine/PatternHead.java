package org.web2py4web.rewrite.engine;

import java.util.Map;
import java.util.function.BiPredicate;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Node;

/** A quick test of what a node calls or assigns to, which nearly all nodes fail. */
final class PatternHead {
  private PatternHead() {}

  static Node of(Node node) {
    Node head = node instanceof Assign assign ? assign.targets().get(0) : node;
    return head instanceof Call call ? call.function() : head;
  }

  /** What the head of any match of the pattern passes. */
  static BiPredicate<Node, Application> test(
      Node pattern, Map<Node, String> dottedNames, String wildcard) {
    Node head = of(pattern);
    String meaning = dottedNames.get(head);
    if (meaning != null) {
      return (node, app) -> app.meaning(node).equals(meaning);
    }
    if (!(head instanceof Attribute member)) {
      return (node, app) -> true;
    }
    String name = member.name();
    if (!name.startsWith(wildcard)) {
      return (node, app) -> node instanceof Attribute found && found.name().equals(name);
    }
    String owner = dottedNames.get(member.value());
    return (node, app) ->
        node instanceof Attribute found
            ? owner == null || app.meaning(found.value()).equals(owner)
            : isImported(node);
  }

  private static boolean isImported(Node node) {
    Variable variable = Variable.of(node);
    return variable != null && variable.imported() != null;
  }
}
