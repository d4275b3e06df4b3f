package org.web2py4web.rewrite.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.KnownNames;
import org.web2py4web.api.Signature;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Stmt;

/** Python with metavariables, matched against a tree by what its names mean. */
final class CodePattern {
  private static final String ONE = "__one_";
  private static final String MANY = "__many_";

  private final Node tree;
  private final boolean ofTeam;
  private final boolean isDecorator;
  private final BiPredicate<Node, Application> headTest;
  private final Set<String> metavariables = new HashSet<>();
  private final Map<Node, String> dottedNames = new IdentityHashMap<>();

  /**
   * Throws a SyntaxException or IllegalArgumentException where the text is no pattern.
   *
   * @param ofTeam whether its names may be those of the app's own functions
   */
  CodePattern(String text, boolean ofTeam) {
    this.ofTeam = ofTeam;
    isDecorator = text.strip().startsWith("@");
    for (Matcher found = Replacement.METAVARIABLE.matcher(text); found.find(); ) {
      metavariables.add(found.group(2));
    }
    List<Stmt> statements = parse(text.strip().substring(isDecorator ? 1 : 0));
    if (statements.size() != 1 || Composer.isCompound(statements.get(0))) {
      throw new IllegalArgumentException("a pattern is one expression or one simple statement");
    }
    tree = statements.get(0) instanceof ExprStmt plain ? plain.value() : statements.get(0);
    tree.walk(
        node -> {
          if ((node instanceof Name || node instanceof Attribute)
              && node.text().matches("[\\w.]+")
              && !node.text().contains(ONE)) {
            dottedNames.put(node, node.text());
          }
        });
    headTest = ofTeam ? (node, app) -> true : PatternHead.test(tree, dottedNames, ONE);
  }

  /** Reads Python with metavariables. */
  static List<Stmt> parse(String text) {
    String python =
        Replacement.METAVARIABLE
            .matcher(text)
            .replaceAll(found -> (found.group(1).length() > 1 ? "*" + MANY : ONE) + found.group(2));
    return PythonSyntax.parse(new SourceFile("the pattern", python + "\n")).statements();
  }

  /** The X of an argument that was written {@code $$$X}. */
  static @Nullable String manyName(Argument argument) {
    return argument.value() instanceof Name name && name.id().startsWith(MANY)
        ? name.id().substring(MANY.length())
        : null;
  }

  /** Whether it holds the dotted name. */
  boolean names(String dotted) {
    return dottedNames.containsValue(dotted);
  }

  /** Whether it was written with an at sign, and so matches nothing but decorators. */
  boolean isDecorator() {
    return isDecorator;
  }

  Set<String> metavariables() {
    return metavariables;
  }

  boolean isExpression() {
    return tree instanceof Expr;
  }

  boolean accepts(Class<? extends Node> type) {
    boolean named =
        dottedNames.containsKey(tree) || (tree instanceof Attribute member && isAnyMember(member));
    return named ? type == Name.class || type == Attribute.class : tree.getClass() == type;
  }

  /** As in {@code gluon.module.$NAME}, which also matches a name imported from that module. */
  private boolean isAnyMember(Attribute pattern) {
    return pattern.name().startsWith(ONE)
        && KnownNames.isGluon(dottedNames.getOrDefault(pattern.value(), ""));
  }

  @Nullable String anchor() {
    return dottedNames.get(tree instanceof Call call ? call.function() : tree);
  }

  /** What each metavariable stands for: a Node, a List of arguments, or an attribute's name. */
  @Nullable Map<String, Object> match(Node node, Application app) {
    if (!headTest.test(PatternHead.of(node), app)) {
      return null;
    }
    Map<String, Object> bound = new HashMap<>();
    return matches(tree, node, app, bound) ? bound : null;
  }

  private boolean matches(Node pattern, Node node, Application app, Map<String, Object> bound) {
    if (pattern instanceof Name name && name.id().startsWith(ONE)) {
      return bind(name.id(), node, bound);
    }
    String dotted = dottedNames.get(pattern);
    if (dotted != null) {
      return (!(node instanceof Call) && app.meaning(node).equals(dotted))
          || (ofTeam
              && OwnDefinitions.mayName(dotted)
              && new OwnDefinitions(app).denotes(node, dotted));
    }
    if (pattern instanceof Attribute member && node instanceof Name && isAnyMember(member)) {
      String meaning = app.meaning(node);
      int dot = meaning.lastIndexOf('.');
      Variable variable = Variable.of(node);
      return variable != null
          && variable.isFromGluon()
          && dot > 0
          && meaning.substring(0, dot).equals(dottedNames.get(member.value()))
          && bind(member.name(), meaning.substring(dot + 1), bound);
    }
    if (pattern.getClass() != node.getClass()) {
      return false;
    }
    if (pattern instanceof Call call) {
      return matches(call.function(), ((Call) node).function(), app, bound)
          && matchesArguments(call, (Call) node, app, bound);
    }
    boolean anyName = pattern instanceof Attribute && pattern.label().startsWith(ONE);
    if (!(anyName
            ? bind(pattern.label(), node.label(), bound)
            : pattern.label().equals(node.label()))
        || pattern.children().size() != node.children().size()) {
      return false;
    }
    for (int i = 0; i < pattern.children().size(); i++) {
      if (!matches(pattern.children().get(i), node.children().get(i), app, bound)) {
        return false;
      }
    }
    return true;
  }

  private boolean matchesArguments(
      Call pattern, Call call, Application app, Map<String, Object> bound) {
    List<Parameter> own = ofTeam ? new OwnDefinitions(app).parameters(call.function()) : null;
    Signature signature =
        own != null ? Signature.of(own) : Catalogue.signature(app.meaning(call.function()));
    return new ArgumentPattern(pattern, call, signature, own != null ? own : List.of())
        .matches((part, node) -> matches(part, node, app, bound), bound);
  }

  private static boolean bind(String marker, Object value, Map<String, Object> bound) {
    Object earlier = bound.putIfAbsent(marker.substring(ONE.length()), value);
    return earlier == null || Replacement.textOf(earlier).equals(Replacement.textOf(value));
  }
}
