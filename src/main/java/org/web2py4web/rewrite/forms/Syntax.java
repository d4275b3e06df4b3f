package org.web2py4web.rewrite.forms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;

/** Questions about the shape of code that several form rules ask. */
public final class Syntax {
  private Syntax() {}

  static boolean isConstant(@Nullable Expr value, String text) {
    return value instanceof Constant constant && constant.text().equals(text);
  }

  public static boolean isOff(Expr value) {
    return isConstant(value, "None") || isConstant(value, "False");
  }

  /** Whether it spells out a part of web2py, and is not a variable of the app that holds one. */
  public static boolean namesWeb2pys(Expr node, RuleContext context) {
    if (node instanceof Attribute member) {
      String owner = context.meaning(member.value());
      return !owner.isEmpty() && (!owner.equals("current") || !member.isTarget());
    }
    Variable variable = Variable.of(node);
    return node instanceof Name && (variable == null || variable.isFromGluon());
  }

  /** Whether the app may change one of web2py's collections: it does more than read an entry. */
  static boolean isChanged(String collection, Application app) {
    return app.uses(collection).stream()
        .anyMatch(
            use ->
                !(use.parent() instanceof Attribute entry)
                    || entry.isTarget()
                    || (entry.parent() instanceof Attribute part && part.isTarget())
                    || entry.name().equals("update"));
  }

  static boolean isName(@Nullable Node node, String id) {
    return node instanceof Name name && name.id().equals(id);
  }

  /** The function that holds a node, or else its whole file. */
  static Node scopeOf(Node node) {
    Node scope = node;
    for (Node above = node.parent(); above != null; above = above.parent()) {
      scope = above;
      if (above instanceof FunctionDef) {
        break;
      }
    }
    return scope;
  }

  /** The variable of the statement {@code variable = value}, if there is such a statement. */
  static @Nullable Name variableOf(Expr value) {
    return value.parent() instanceof Assign assign
            && assign.targets().size() == 1
            && assign.targets().get(0) instanceof Name variable
        ? variable
        : null;
  }

  /** The statement that stands {@code offset} places from this one in the same block. */
  static @Nullable Node neighbour(@Nullable Node statement, int offset) {
    Node block = statement == null ? null : statement.parent();
    if (block == null) {
      return null;
    }
    List<Node> statements = block.children();
    int place = statements.indexOf(statement) + offset;
    return place >= 0 && place < statements.size() ? statements.get(place) : null;
  }
}
