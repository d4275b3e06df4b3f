package org.web2py4web.rewrite.engine;

import java.util.Map;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.rewrite.Options;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Node;

/**
 * What a rule can ask and record. Everything but the questions has an effect, so a rule first
 * decides and only then builds its text.
 */
public interface RuleContext {
  Application app();

  CodeFile file();

  Options options();

  /** What an expression stands for, such as {@code request.vars}; empty if it is the app's own. */
  String meaning(Node node);

  /** The converted text of a node. */
  String code(Node node);

  /** The same, in brackets unless it is safe beside any operator. */
  String operand(Node node);

  /** A node's own text around its converted children, some of which the caller supplies. */
  String splice(Node node, Map<Node, String> replaced);

  /** Imports a name that a rule file lists under {@code imports}, and gives its spelling here. */
  String use(String name);

  /** The same for something that no rule file can list, such as a module of the app. */
  String use(Symbol symbol);

  /** Hands a statement to the code that runs before each action, after this model statement. */
  void beforeEachAction(String statement);

  /** Hands a statement to the end of the models, where it runs once. */
  void atStartUp(String statement);

  /** Adds a statement, written as if at the left margin, above the one that holds the node. */
  void insertBefore(Node node, String statement);

  /** Adds a statement below the one that holds the node. */
  void insertAfter(Node node, String statement);

  /** Records a finding at the rule's own level, and leaves a TODO above the statement. */
  void report(String ruleId, Node node, String message);

  /** Records a finding, and gives an expression that answers 501 when it is reached. */
  String notPorted(String ruleId, Node node, String message);

  /** Records that a node gets an adapter for the subject. It makes no finding. */
  void adapted(Node node, String subject, String nativeForm);

  /** Turns a decorator into a stateless fixture that guards its function; gives its new text. */
  String guard(Decorator decorator, String fixture);

  /** Defines a constant in the settings, or in their git-ignored part; gives its spelling here. */
  String setting(String name, String pythonValue, boolean secret);

  /** Lists a PyPI package in the new app's requirements. */
  void require(String requirement);

  /** Notes dead boilerplate that was left out; each text is listed once. */
  void dropped(String what);
}
