package org.web2py4web.analysis;

import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.Node;

/** The grain at which reach is traced: a top-level statement, a method or a whole view. */
public final class Unit {
  private final int index;
  private final CodeFile file;
  private final Node node;

  Unit(int index, CodeFile file, Node node) {
    this.index = index;
    this.file = file;
    this.node = node;
  }

  /** The unit that holds a node. */
  public static Unit of(Node node) {
    return CodeFile.of(node).unitAt(node.start());
  }

  /** Its place among all units of the app. */
  public int index() {
    return index;
  }

  public boolean isTopLevel() {
    return !(node.parent() instanceof Block);
  }

  public CodeFile file() {
    return file;
  }

  public Node node() {
    return node;
  }
}
