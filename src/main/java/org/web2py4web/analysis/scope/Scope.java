package org.web2py4web.analysis.scope;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;

/** The names of a file, function, class or comprehension. */
public final class Scope {
  /** What opens a scope. The models of an app share one. */
  public enum Kind {
    MODELS,
    FILE,
    FUNCTION,
    CLASS
  }

  private final Kind kind;
  private final @Nullable Scope parent;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private Map<String, Scope> declaredElsewhere = Map.of();

  public Scope(Kind kind, @Nullable Scope parent) {
    this.kind = kind;
    this.parent = parent;
  }

  /** The scope in which a node's names are looked up. */
  public static Scope of(Node node) {
    Node inner = node;
    for (Node outer = node.parent(); outer != null; outer = outer.parent()) {
      boolean inHeader = inner instanceof Decorator || inner instanceof Parameter;
      if (outer.note() instanceof Scope scope && !inHeader) {
        return scope;
      }
      inner = outer;
    }
    return CodeFile.of(inner).scope();
  }

  public Kind kind() {
    return kind;
  }

  public boolean isOutermost() {
    return kind == Kind.MODELS || kind == Kind.FILE;
  }

  /** The scope of the file around this one. */
  public Scope outermost() {
    return parent == null || isOutermost() ? this : parent.outermost();
  }

  public Collection<Variable> variables() {
    return Collections.unmodifiableCollection(variables.values());
  }

  /** The variable of that name in this very scope. */
  public @Nullable Variable own(String name) {
    return variables.get(name);
  }

  /** The variable that a name stands for here. */
  public @Nullable Variable find(String name) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Variable found = scope.variables.get(name);
      if (found != null && (scope == this || scope.kind != Kind.CLASS)) {
        return found;
      }
      Scope declared = scope.declaredElsewhere.get(name);
      if (declared != null) {
        return declared.find(name);
      }
    }
    return null;
  }

  public @Nullable Scope parent() {
    return parent;
  }

  Variable declare(String name) {
    Scope declared = declaredElsewhere.get(name);
    if (declared != null) {
      Variable existing = declared.find(name);
      return existing != null ? existing : declared.declare(name);
    }
    return variables.computeIfAbsent(name, key -> new Variable(key, this));
  }

  /** Follows a {@code global} or {@code nonlocal} statement. */
  void share(String name, boolean nonlocal) {
    Scope target = this;
    while (!target.isOutermost() && (target == this || !nonlocal)) {
      target = Objects.requireNonNull(target.parent);
    }
    if (target != this) {
      declaredElsewhere = new HashMap<>(declaredElsewhere);
      declaredElsewhere.put(name, target);
    }
  }
}
