package org.web2py4web.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.api.KnownNames;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.ParsedView;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.SourceTree;

/** A parsed model, controller, module or view. */
public final class CodeFile {
  /** The folder that a file is in. */
  public enum Kind {
    MODEL,
    CONTROLLER,
    MODULE,
    VIEW
  }

  private final Kind kind;
  private final SourceTree tree;
  private final @Nullable ParsedView view;
  private final Set<Node> dead = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Unit> units = new ArrayList<>();
  private @Nullable Scope scope;

  public CodeFile(Kind kind, SourceTree tree, @Nullable ParsedView view) {
    this.kind = kind;
    this.tree = tree;
    this.view = view;
    tree.note(this);
  }

  /** The file that holds a node. */
  public static CodeFile of(Node node) {
    Node top = node;
    for (Node above = top.parent(); above != null; above = above.parent()) {
      top = above;
    }
    return (CodeFile) Objects.requireNonNull(top.note());
  }

  public String path() {
    return tree.file().path();
  }

  /** The path below the file's top folder; for a view elsewhere, its name as a template. */
  public String innerPath() {
    return isOutsideView()
        ? OutsideViews.FOLDER + path()
        : path().substring(path().indexOf('/') + 1);
  }

  /** Whether it is a view that does not lie in {@code views/}. */
  public boolean isOutsideView() {
    return kind == Kind.VIEW && !path().startsWith("views/");
  }

  /** The inner path without its ending: a controller's name, or a view's action. */
  public String stem() {
    String inner = innerPath();
    int dot = inner.lastIndexOf('.');
    return dot > inner.lastIndexOf('/') ? inner.substring(0, dot) : inner;
  }

  public Kind kind() {
    return kind;
  }

  /**
   * Whether it is a script for web2py's shell: a module, elsewhere, that sees the models' names.
   */
  public boolean isScript() {
    return kind == Kind.MODULE && !path().startsWith("modules/");
  }

  public SourceFile source() {
    return tree.file();
  }

  public SourceTree tree() {
    return tree;
  }

  public @Nullable ParsedView view() {
    return view;
  }

  /** Its top-level statements, each class followed by its methods; a view is one unit. */
  public List<Unit> units() {
    return Collections.unmodifiableList(units);
  }

  /** Its outermost names. All models share theirs. */
  public Scope scope() {
    return Objects.requireNonNull(scope);
  }

  /** Whether it has {@code from __future__ import feature}. */
  public boolean hasFuture(String feature) {
    return tree.statements().stream()
        .takeWhile(statement -> statement instanceof ExprStmt || statement instanceof ImportFrom)
        .flatMap(statement -> ImportedName.in(statement).stream())
        .anyMatch(name -> name.module().equals("__future__") && feature.equals(name.member()));
  }

  /** Whether a star import from gluon gives this module a name, which others may take from it. */
  public boolean offersGluon(String name) {
    return KnownNames.isWeb2py(name)
        && tree.statements().stream()
            .flatMap(statement -> ImportedName.in(statement).stream())
            .anyMatch(imported -> imported.isStar() && imported.isFromGluon());
  }

  /** Whether the node itself is boilerplate that the new app leaves out. */
  public boolean isDead(Node node) {
    return !dead.isEmpty() && dead.contains(node);
  }

  /** Whether the node or anything around it is. */
  public boolean isInDeadCode(Node node) {
    Node parent = node.parent();
    return isDead(node) || (parent != null && isInDeadCode(parent));
  }

  /** Offers a node and all below it, parents first, but for the dead boilerplate. */
  public void walkLive(Node node, Consumer<Node> visit) {
    if (!isDead(node)) {
      visit.accept(node);
      List<Node> children = node.children();
      for (int i = 0; i < children.size(); i++) {
        walkLive(children.get(i), visit);
      }
    }
  }

  Unit unitAt(int offset) {
    int low = 0;
    int high = units.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (units.get(middle).node().start() <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    // Between and after its methods, the place belongs to their class.
    while (!units.get(low).isTopLevel() && offset >= units.get(low).node().end()) {
      low--;
    }
    return units.get(low);
  }

  void add(Unit unit) {
    units.add(unit);
  }

  public void markDead(Node node) {
    dead.add(node);
  }

  void scope(Scope outermost) {
    scope = outermost;
  }
}
