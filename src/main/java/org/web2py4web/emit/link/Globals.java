package org.web2py4web.emit.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.AnnAssign;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Comprehension;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ForClause;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Global;
import org.web2py4web.syntax.ast.Import;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.NamedExpr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.TypeParameter;

/** Sorts the names of one file into its globals and all others, by Python's own rules. */
final class Globals {
  private static final Set<String> NAMESPACE_CALLS = Set.of("globals", "locals", "vars", "exec");
  private static final Set<String> READERS =
      Set.of("eval", "dict", "Auth", "Crud", "Mail", "Service");

  /** The names that the file sets at its top level, with the nodes that set them. */
  final Map<String, List<Node>> bindings = new HashMap<>();

  /** The globals that a function may set at any time. */
  final Set<String> setByFunctions = new HashSet<>();

  /** The places that read a global or a builtin. */
  final Set<Name> reads = new LinkedHashSet<>();

  final List<Stmt> imports = new ArrayList<>();

  /** Whether the file makes globals whose names cannot be told. */
  boolean isOpen;

  private final Map<Node, String> boundBy = new HashMap<>();
  private final Frame top = new Frame(null, false, false);

  private static final class Frame {
    final @Nullable Frame parent;
    final boolean isClass;
    final boolean isComprehension;
    final Set<String> bound = new HashSet<>();
    final Set<String> declaredGlobal = new HashSet<>();
    final List<Name> ownReads = new ArrayList<>();
    final List<Name> innerReads = new ArrayList<>();

    Frame(@Nullable Frame parent, boolean isClass, boolean isComprehension) {
      this.parent = parent;
      this.isClass = isClass;
      this.isComprehension = isComprehension;
    }
  }

  Globals(SourceTree tree) {
    visit(tree, top);
    Stream.concat(top.ownReads.stream(), top.innerReads.stream())
        .sorted(Comparator.comparingInt(Node::start))
        .forEach(reads::add);
  }

  boolean has(String name) {
    return bindings.containsKey(name) || setByFunctions.contains(name);
  }

  /** The global that a node sets, if it sets one. */
  @Nullable String setBy(Node node) {
    return boundBy.get(node);
  }

  /** The one node that sets a global; null if none does, or several do. */
  @Nullable Node onlyBinding(String name) {
    List<Node> nodes = bindings.getOrDefault(name, List.of());
    return nodes.size() == 1 && !setByFunctions.contains(name) ? nodes.get(0) : null;
  }

  /** Annotations need not be evaluated, so nothing in them counts. */
  static boolean isAnnotation(Node node) {
    Node parent = node.parent();
    return (parent instanceof Parameter parameter && node == parameter.annotation())
        || (parent instanceof AnnAssign assign && node == assign.annotation())
        || (parent instanceof FunctionDef function && node == function.returns());
  }

  private void visit(Node node, Frame frame) {
    if (node instanceof Name name) {
      if (name.isTarget()) {
        bind(
            name.id(),
            name,
            name.parent() instanceof NamedExpr ? outsideComprehensions(frame) : frame);
      } else {
        frame.ownReads.add(name);
      }
    } else if (node instanceof FunctionDef function) {
      bind(function.name(), function, frame);
      function.decorators().forEach(decorator -> visit(decorator, frame));
      visitFunction(function.parameters(), function.body(), frame);
    } else if (node instanceof Lambda lambda) {
      visitFunction(lambda.parameters(), lambda.body(), frame);
    } else if (node instanceof ClassDef type) {
      bind(type.name(), type, frame);
      Frame inner = new Frame(frame, true, false);
      type.children().forEach(child -> visit(child, child == type.body() ? inner : frame));
      close(inner, frame);
    } else if (node instanceof Comprehension loop) {
      visitComprehension(loop, frame);
    } else {
      note(node, frame);
      for (Node child : node.children()) {
        if (!isAnnotation(child)) {
          visit(child, frame);
        }
      }
    }
  }

  private void note(Node node, Frame frame) {
    if (node instanceof Import || node instanceof ImportFrom) {
      imports.add((Stmt) node);
    } else if (node instanceof Alias alias && !alias.name().equals("*")) {
      bind(Objects.requireNonNullElse(alias.asName(), KnownNames.root(alias.name())), alias, frame);
    } else if (node instanceof TypeParameter parameter) {
      frame.bound.add(parameter.name());
    } else if (node instanceof Global declaration && !declaration.isNonlocal() && frame != top) {
      frame.declaredGlobal.addAll(declaration.names());
    } else if (node instanceof Call call && call.function() instanceof Name function) {
      isOpen |= makesGlobals(function.id(), call, frame);
    }
  }

  private boolean makesGlobals(String function, Call call, Frame frame) {
    if (!NAMESPACE_CALLS.contains(function)) {
      return false;
    }
    boolean givesGlobals =
        function.equals("globals")
            || (frame == top && function.matches("locals|vars") && call.arguments().isEmpty());
    boolean onlyReads =
        call.parent() instanceof Compare
            || call.parent() instanceof BinaryOp
            || (call.parent() instanceof Argument argument
                && argument.parent() instanceof Call user
                && (argument.stars() > 0 || READERS.contains(user.function().text())))
            || (call.parent() instanceof Subscript item && !item.isTarget())
            || (call.parent() instanceof Attribute method
                && method.name().matches("get|keys|items|values"));
    return (givesGlobals && !onlyReads) || (function.equals("exec") && frame == top);
  }

  private void visitFunction(List<Parameter> parameters, Node body, Frame frame) {
    Frame inner = new Frame(frame, false, false);
    for (Parameter parameter : parameters) {
      inner.bound.add(parameter.name());
      Expr fallback = parameter.defaultValue();
      if (fallback != null) {
        visit(fallback, frame);
      }
    }
    visit(body, inner);
    close(inner, frame);
  }

  private void visitComprehension(Comprehension loop, Frame frame) {
    Frame inner = new Frame(frame, false, true);
    for (Node child : loop.children()) {
      if (child == loop.clauses().get(0) && child instanceof ForClause first) {
        visit(first.iterable(), frame);
        visit(first.target(), inner);
      } else {
        visit(child, inner);
      }
    }
    close(inner, frame);
  }

  /** Hands the reads that a scope does not answer to the one around it. */
  private void close(Frame frame, Frame outer) {
    for (Name read : frame.ownReads) {
      if (!frame.bound.contains(read.id())) {
        (frame.declaredGlobal.contains(read.id()) ? top : outer).innerReads.add(read);
      }
    }
    for (Name read : frame.innerReads) {
      if (frame.isClass || !frame.bound.contains(read.id())) {
        outer.innerReads.add(read);
      }
    }
  }

  private void bind(String name, Node node, Frame frame) {
    if (frame == top) {
      bindings.computeIfAbsent(name, key -> new ArrayList<>(1)).add(node);
      boundBy.put(node, name);
    } else if (frame.declaredGlobal.contains(name)) {
      setByFunctions.add(name);
    } else {
      frame.bound.add(name);
    }
  }

  private static Frame outsideComprehensions(Frame frame) {
    return frame.isComprehension && frame.parent != null
        ? outsideComprehensions(frame.parent)
        : frame;
  }
}
