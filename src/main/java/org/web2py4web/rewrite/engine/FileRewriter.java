package org.web2py4web.rewrite.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.Adapter;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.RuleSet;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.Subscript;

/** Runs the rules on one file, and records what they ask for. */
public final class FileRewriter implements RuleContext {
  private final Rewriting run;
  private final CodeFile file;
  private final Namespace namespace;
  private final Composer composer;
  private final Set<Node> guards = new HashSet<>();
  private final TeamMatches teamMatches;
  private Node current;

  public FileRewriter(Rewriting run, CodeFile file, Namespace namespace) {
    this.run = run;
    this.file = file;
    this.namespace = namespace;
    composer = new Composer(file, this::applyRules);
    current = file.tree();
    teamMatches = new TeamMatches(run, file, composer);
  }

  /** The code of a view, for the class that writes its template. */
  public ViewCode viewCode() {
    return new TagCode(this, composer);
  }

  /** The TODO comments of a view that no tag has taken yet. */
  public List<String> takeViewComments() {
    return composer.takeViewComments();
  }

  /** Takes what waits to stand above a conditional whose branches the caller writes itself. */
  public List<String> takeAbove(Stmt statement) {
    return composer.takeAbove(statement);
  }

  /** Imports a name on behalf of a top-level statement. */
  public String useFor(Stmt statement, String name) {
    current = statement;
    return use(name);
  }

  public String useFor(Stmt statement, Symbol symbol) {
    current = statement;
    return use(symbol);
  }

  /** The indentation at which a statement's converted text stands. */
  public String indentation(Stmt statement) {
    return composer.indentation(statement);
  }

  private @Nullable String applyRules(Node node) {
    Node outer = current;
    current = node;
    String text = null;
    if (teamMatches.isEdited()) {
      teamMatches.reach(node);
      text = run.teamEdits.standIns.rewrite(node, this);
    }
    List<RuleStep> steps = run.rules().stepsFor(node, run.app());
    for (int i = 0; text == null && i < steps.size(); i++) {
      RuleStep step = steps.get(i);
      text = step.apply(node, this);
      if (text != null) {
        run.fired.add(step.ruleId());
        if (!text.equals(node.text())) {
          effects().rules.add(step.ruleId());
        }
      }
    }
    if (text == null
        && (node instanceof Name
            || node instanceof Attribute
            || node instanceof Call
            || node instanceof Subscript)) {
      text = Unmatched.rewrite((Expr) node, this, run.rules());
    }
    current = outer;
    return text;
  }

  Effects effects() {
    return run.effects(Unit.of(current));
  }

  RuleSet rules() {
    return run.rules();
  }

  @Override
  public Application app() {
    return run.app();
  }

  @Override
  public CodeFile file() {
    return file;
  }

  @Override
  public Options options() {
    return run.options();
  }

  @Override
  public String meaning(Node node) {
    return run.app().meaning(node);
  }

  @Override
  public String code(Node node) {
    return composer.code(node);
  }

  @Override
  public String operand(Node node) {
    return Precedence.asOperand(code(node));
  }

  @Override
  public String splice(Node node, Map<Node, String> replaced) {
    return composer.splice(node, replaced);
  }

  @Override
  public String use(String name) {
    if (Symbol.isRole(name)) {
      return useRole(name);
    }
    Symbol symbol = run.rules().symbol(name);
    if (symbol == null) {
      throw new IllegalArgumentException("No rule file lists '" + name + "' under imports");
    }
    return use(symbol);
  }

  @Override
  public String use(Symbol symbol) {
    String spelling = namespace.spell(symbol, Scope.of(current));
    effects().symbols.put(spelling, symbol);
    return spelling;
  }

  private String useRole(String role) {
    Variable visible = Scope.of(current).find(role);
    if (visible != null
        && !visible.isInModels()
        && !visible.bindings().isEmpty()
        && app().meaning(visible).equals(role)) {
      return role;
    }
    List<Variable> holders = app().holders(role);
    Variable holder =
        holders.stream()
            .filter(found -> found.name().equals(role))
            .findFirst()
            .orElse(holders.isEmpty() ? null : holders.get(0));
    if (holder == null) {
      return role;
    }
    return app().split().isOnPage(holder)
        ? onPage(holder)
        : use(new Symbol(Symbol.MODELS, holder.name()));
  }

  /** The attribute of the page that holds a per-request variable. */
  String onPage(Variable variable) {
    return use("page") + "." + PageSlots.of(variable, app());
  }

  @Override
  public void insertBefore(Node node, String statement) {
    composer.addAbove(node, statement);
  }

  @Override
  public void insertAfter(Node node, String statement) {
    composer.addBelow(node, statement);
  }

  @Override
  public void beforeEachAction(String statement) {
    effects().beforeEachAction.add(statement);
  }

  @Override
  public void atStartUp(String statement) {
    effects().atStartUp.add(statement);
  }

  @Override
  public void report(String ruleId, Node node, String message) {
    record(ruleId, node, message, Level.REVIEW);
  }

  @Override
  public String notPorted(String ruleId, Node node, String message) {
    String call =
        use("not_ported") + "(" + Todo.label(record(ruleId, node, message, Level.MANUAL)) + ")";
    return node == current && node instanceof Expr expression && expression.isTarget()
        ? call + ".value"
        : call;
  }

  @Override
  public void adapted(Node node, String subject, String nativeForm) {
    SourceFile source = node.file();
    TeamEdits.Place place =
        run.teamEdits.original(
            source.path(), source.line(node.start()), source.column(node.start()));
    effects()
        .adapters
        .add(new Adapter(source.path(), place.line(), place.column(), subject, nativeForm));
  }

  private Finding record(String ruleId, Node node, String message, Level least) {
    SourceFile source = node.file();
    Finding finding =
        run.finding(
                ruleId,
                source.path(),
                source.line(node.start()),
                source.column(node.start()),
                message)
            .atLeast(least);
    boolean here = source == file.source();
    if (run.effects(Unit.of(here ? node : current)).findings.add(finding)) {
      composer.addComment(here ? node : current, Todo.comment(finding));
    }
    return finding;
  }

  @Override
  public String guard(Decorator decorator, String fixture) {
    Action action = app().actionOf(decorator);
    boolean movable =
        action != null
            && action.definition() == decorator.parent()
            && !action.isCalledDirectly()
            && action.definition().decorators().stream()
                .takeWhile(above -> above != decorator)
                .allMatch(guards::contains);
    if (!movable) {
      return "@" + use("guarded") + "(" + fixture + ")";
    }
    guards.add(decorator);
    effects().guards.add(fixture);
    return "";
  }

  @Override
  public String setting(String name, String pythonValue, boolean secret) {
    return use("settings") + "." + run.define(new Rewriting.Setting(name, pythonValue, secret));
  }

  @Override
  public void require(String requirement) {
    run.require(requirement);
  }

  @Override
  public void dropped(String what) {
    run.drop(what);
  }
}
