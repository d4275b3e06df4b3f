package org.web2py4web.emit.link;

import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;

/** Something in a py4web app's code that fails when it is reached. */
public final class Fault {
  /** What is wrong. */
  public enum Kind {
    /** The file is no valid Python 3. */
    SYNTAX,
    /** Nothing defines a name, or does so in time. */
    NAME,
    /** A module of the app lacks a name. */
    MEMBER,
    /** A module or template is not there. */
    MODULE,
    /** Start-up code reads what only a request sets. */
    REQUEST,
    /** It is web2py's code. */
    LEFTOVER,
    /** Text looks like a tag of web2py's. */
    OLD_TAG
  }

  private final Kind kind;
  private final SourceFile file;
  private final int offset;
  private final String definition;
  private final String name;
  private final String message;
  final Set<String> stoppedControllers = new TreeSet<>();
  boolean stopsApp;
  boolean isAtStartUp;
  boolean isCaught;
  String module = "";

  Fault(Kind kind, SourceFile file, int offset, String definition, String name, String message) {
    this.kind = kind;
    this.file = file;
    this.offset = offset;
    this.definition = definition;
    this.name = name;
    this.message = message;
  }

  static Fault at(Node node, Kind kind, String name, String message) {
    Fault fault = new Fault(kind, node.file(), node.start(), definitionAround(node), name, message);
    fault.isCaught = Guards.isCaught(node);
    return fault;
  }

  /** The name of the top-level function or class that holds a node; empty if none does. */
  public static String definitionAround(Node node) {
    String outermost = "";
    for (Node above = node; above != null; above = above.parent()) {
      if (above instanceof FunctionDef function) {
        outermost = function.name();
      } else if (above instanceof ClassDef type) {
        outermost = type.name();
      }
    }
    return outermost;
  }

  /** Names it across edits that move its line. */
  public String key() {
    return String.join(" ", kind.name().toLowerCase(Locale.ROOT), path(), definition, name);
  }

  public Kind kind() {
    return kind;
  }

  public String path() {
    return file.path();
  }

  public int line() {
    return file.line(offset);
  }

  public int column() {
    return file.column(offset);
  }

  /** The top-level function or class that holds it; empty if none does. */
  public String definition() {
    return definition;
  }

  /** The name that does not resolve. */
  public String name() {
    return name;
  }

  /** The path of the module that lacks a member; for a missing module, its path with no ending. */
  public String module() {
    return module;
  }

  /** The id of the rule that reports it. */
  public String rule() {
    return switch (kind) {
      case SYNTAX -> "invalid-python";
      case NAME, MEMBER, MODULE -> "unresolved-name";
      case REQUEST -> "request-at-start-up";
      case LEFTOVER, OLD_TAG -> "web2py-leftover";
    };
  }

  /** What is wrong, and what that keeps from loading. */
  public String describe() {
    if (stopsApp || stoppedControllers.isEmpty()) {
      return message;
    }
    int others = stoppedControllers.size() - 1;
    String first = stoppedControllers.iterator().next();
    return message
        + " This keeps "
        + first
        + (others == 0 ? "" : " and " + others + " more")
        + " from loading.";
  }

  public boolean stopsApp() {
    return stopsApp;
  }

  /** The paths of the controllers that it keeps from loading, while the others serve. */
  public Set<String> stoppedControllers() {
    return Collections.unmodifiableSet(stoppedControllers);
  }

  public boolean stopsLoading() {
    return stopsApp || !stoppedControllers.isEmpty();
  }

  /** Whether it may be reached while the app loads. */
  public boolean isAtStartUp() {
    return isAtStartUp;
  }

  /** Whether a handler for all errors would swallow it. */
  public boolean isCaught() {
    return isCaught;
  }
}
