package org.web2py4web.rewrite.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;

/** Python with metavariables, matched against a tree by what its names mean. */
final class CodePattern {
  private static final String ONE = "__one_";
  private static final String MANY = "__many_";

  private final Node tree;
  private final BiPredicate<Node, Application> headTest;
  private final Set<String> metavariables = new HashSet<>();
  private final Map<Node, String> dottedNames = new IdentityHashMap<>();

  /** Throws a SyntaxException or IllegalArgumentException where the text is no pattern. */
  CodePattern(String text) {
    for (Matcher found = Replacement.METAVARIABLE.matcher(text); found.find(); ) {
      metavariables.add(found.group(2));
    }
    String python =
        Replacement.METAVARIABLE
            .matcher(text.strip())
            .replaceAll(found -> (found.group(1).length() > 1 ? "*" + MANY : ONE) + found.group(2));
    List<Stmt> statements =
        PythonSyntax.parse(new SourceFile("the pattern", python + "\n")).statements();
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
    headTest = PatternHead.test(tree, dottedNames, ONE);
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
      return !(node instanceof Call) && app.meaning(node).equals(dotted);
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
    List<Argument> left = new ArrayList<>(call.arguments());
    String rest = null;
    for (Argument wanted : pattern.arguments()) {
      if (wanted.value() instanceof Name name && name.id().startsWith(MANY)) {
        rest = name.id().substring(MANY.length());
        continue;
      }
      Argument given =
          left.stream()
              .filter(
                  argument ->
                      Objects.equals(argument.keyword(), wanted.keyword())
                          && argument.stars() == wanted.stars())
              .findFirst()
              .orElse(null);
      if (given == null || !matches(wanted.value(), given.value(), app, bound)) {
        return false;
      }
      left.remove(given);
    }
    if (rest != null) {
      bound.put(rest, left);
    }
    return rest != null || left.isEmpty();
  }

  private static boolean bind(String marker, Object value, Map<String, Object> bound) {
    Object earlier = bound.putIfAbsent(marker.substring(ONE.length()), value);
    return earlier == null || Replacement.textOf(earlier).equals(Replacement.textOf(value));
  }
}
