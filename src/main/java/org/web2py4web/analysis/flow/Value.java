package org.web2py4web.analysis.flow;

import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Node;

/** One thing that an expression can evaluate to. */
public sealed interface Value
    permits Value.Unknown,
        Value.Api,
        Value.Kind,
        Value.Routine,
        Value.OwnClass,
        Value.Instance,
        Value.Parent,
        Value.OwnModule,
        Value.Names,
        Container {
  Value UNKNOWN = new Unknown();
  Kind NONE = new Kind("none");

  /** Anything at all. It is never taken for the app's own, nor for web2py's. */
  record Unknown() implements Value {}

  /**
   * A part of web2py, of Python or of a library.
   *
   * @param name its dotted name, as the catalogue knows it
   * @param spelled whether the rules may put another expression for it in this place
   */
  record Api(String name, boolean spelled) implements Value {}

  /** Some object of a kind that the catalogue names, such as {@code rows} or {@code text}. */
  record Kind(String name) implements Value {}

  /**
   * A function or lambda of the app.
   *
   * @param bound whether its first parameter is filled already
   */
  record Routine(Node definition, boolean bound) implements Value {}

  record OwnClass(ClassDef definition) implements Value {}

  /**
   * An object of a class of the app.
   *
   * @param inside whether it is a method's {@code self}, which may be of any subclass
   */
  record Instance(ClassDef type, boolean inside) implements Value {}

  /** What {@code super()} gives in a class. */
  record Parent(ClassDef type) implements Value {}

  /** A module or package below {@code modules}. */
  record OwnModule(String dotted) implements Value {}

  /** A scope as a dictionary: {@code globals()}, or {@code current.globalenv}. */
  record Names(Scope scope) implements Value {}
}
