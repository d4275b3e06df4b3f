package org.web2py4web.analysis.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Delete;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;

/** A name in one scope, with the places that set and read it. */
public final class Variable {
  private final String name;
  private final Scope scope;
  final List<Node> bindings = new ArrayList<>(1);
  final List<Expr> values = new ArrayList<>(1);
  final List<Name> reads = new ArrayList<>(2);

  /** The dotted name that an import gives it. */
  @Nullable String imported;

  /** What it is in the app's own module, where it comes from one. */
  @Nullable Variable origin;

  /** The dotted name below {@code modules}, where it holds a module of the app. */
  @Nullable String ownModule;

  boolean lookedUpByViews;

  Variable(String name, Scope scope) {
    this.name = name;
    this.scope = scope;
  }

  /** The variable behind a name; null for web2py's globals, builtins and undefined names. */
  public static @Nullable Variable of(Node node) {
    return node.note() instanceof Variable variable ? variable : null;
  }

  public String name() {
    return name;
  }

  public Scope scope() {
    return scope;
  }

  /** The targets, definitions, parameters and imports that set it. */
  public List<Node> bindings() {
    return Collections.unmodifiableList(bindings);
  }

  /** The values that are known to be assigned to it. */
  public List<Expr> values() {
    return Collections.unmodifiableList(values);
  }

  public List<Name> reads() {
    return Collections.unmodifiableList(reads);
  }

  /** The dotted name that an import gives it, if one does. */
  public @Nullable String imported() {
    return imported;
  }

  public @Nullable String ownModule() {
    return ownModule;
  }

  public boolean isFromGluon() {
    return imported != null && KnownNames.isGluon(imported);
  }

  /** Whether code may ask {@code globals()} for it by name. */
  public boolean isLookedUpByViews() {
    return lookedUpByViews;
  }

  public void noteLookUp() {
    lookedUpByViews = true;
  }

  public boolean isInModels() {
    return scope.kind() == Scope.Kind.MODELS;
  }

  /** Its value, where it is set exactly once. */
  public @Nullable Expr onlyValue() {
    return bindings.size() == 1 && values.size() == 1 ? values.get(0) : null;
  }

  /** The variable itself, or the one that it imports from a module of the app. */
  public Variable source() {
    return origin == null ? this : origin;
  }

  /** Whether top-level code ends by deleting it, so that no other file can import it. */
  public boolean isDeleted() {
    Node last = bindings.isEmpty() ? null : bindings.get(bindings.size() - 1);
    return last instanceof Name
        && last.findAncestor(Stmt.class) instanceof Delete
        && Scope.of(last).isOutermost();
  }
}
