package org.web2py4web.emit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.BrokenFile;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.addresses.UrlCall;
import org.web2py4web.analysis.addresses.ViewReach;
import org.web2py4web.analysis.reach.Reach;
import org.web2py4web.analysis.scope.Exposure;
import org.web2py4web.emit.guide.Ranking;
import org.web2py4web.emit.guide.Todos;
import org.web2py4web.emit.link.Fault;
import org.web2py4web.emit.python.AppPlan;
import org.web2py4web.emit.python.BrokenFiles;
import org.web2py4web.input.InputProblem;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.Extent;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.RuleInfo;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/** Ties each finding to the actions that can reach it, and says how much of the app that is. */
final class FindingReach {
  private final AppPlan plan;
  private final Application app;
  private final Map<Finding, Set<String>> routes = new LinkedHashMap<>();
  private final Map<Finding, Extent> extents = new HashMap<>();
  private final Map<Integer, List<Finding>> byUnit = new HashMap<>();
  private final Set<Finding> listedOnlyIfReached = new HashSet<>();
  private final List<ActionReport> unreadActions = new ArrayList<>();

  FindingReach(AppPlan plan, ViewReach viewReach, List<LinkFindings.Found> linked) {
    this.plan = plan;
    app = plan.app();
    for (Unit unit : app.units()) {
      plan.run().effects(unit).findings().forEach(finding -> addIn(unit, finding));
    }
    linked.forEach(this::addLinked);
    BitSet withFindings = new BitSet();
    byUnit.keySet().forEach(withFindings::set);
    FormMakers formMakers = new FormMakers(app);
    Map<Finding, BitSet> showing = new HashMap<>();
    routes.keySet().stream()
        .filter(finding -> affects(finding) == RuleInfo.Affects.FORMS)
        .forEach(finding -> showing.put(finding, formMakers.showing(nodeOf(finding))));
    // In the order of their routes, so that each finding's list is nearly sorted already.
    for (Action action :
        app.actions().stream().sorted(Comparator.comparing(Action::route)).toList()) {
      String route = action.route();
      BitSet reached = viewReach.withViews(action);
      reached.or(app.reach().before(action));
      reached.stream()
          .filter(withFindings::get)
          .mapToObj(index -> byUnit.getOrDefault(index, List.of()))
          .flatMap(List::stream)
          .filter(
              finding -> !showing.containsKey(finding) || reached.intersects(showing.get(finding)))
          .forEach(finding -> add(finding).add(route));
    }
    app.actions().forEach(this::followForwarding);
    plan.findings().forEach(this::add);
    for (InputProblem problem : app.source().problems()) {
      add(plan.run().finding(problem.rule(), problem.path(), problem.line(), 1, problem.message()));
    }
    app.brokenFiles().forEach(this::addBroken);
    routes
        .entrySet()
        .removeIf(one -> listedOnlyIfReached.contains(one.getKey()) && one.getValue().isEmpty());
  }

  private RuleInfo.Affects affects(Finding finding) {
    return plan.rules().rule(finding.rule()).affects();
  }

  private void addIn(Unit unit, Finding finding) {
    add(finding);
    byUnit.computeIfAbsent(unit.index(), index -> new ArrayList<>()).add(finding);
    if (isSwitchedOff(finding)) {
      extents.putIfAbsent(finding, Extent.NONE);
    } else if (app.reach().runsBeforeEveryAction(unit)
        && affects(finding) == RuleInfo.Affects.CALLERS) {
      extents.putIfAbsent(finding, Extent.APP);
    }
  }

  private void addLinked(LinkFindings.Found found) {
    Finding finding = found.finding();
    Fault fault = found.fault();
    boolean bearsOnAll =
        fault.isAtStartUp()
            && !finding.file().matches("(controllers|modules)/.*")
            && !fault.isCaught()
            && !isSwitchedOff(finding);
    if (fault.stopsApp() || (bearsOnAll && !found.isInherited())) {
      extents.put(finding, fault.stopsApp() ? Extent.START : Extent.APP);
      app.actions().forEach(action -> add(finding).add(action.route()));
    } else if (found.isInherited() && !fault.stopsLoading()) {
      extents.put(finding, Extent.NONE);
      listedOnlyIfReached.add(finding);
    }
    add(finding);
    app.actions().stream()
        .filter(action -> found.controllers().contains(action.file().path()))
        .forEach(action -> add(finding).add(action.route()));
    found.units().forEach(unit -> addIn(unit, finding));
  }

  /** Whether the finding stands in a branch that today's configuration turns off. */
  private boolean isSwitchedOff(Finding finding) {
    Node node = nodeOf(finding);
    return node != null && plan.run().original().isSwitchedOff(node);
  }

  /** The outermost code that starts at a finding's place, or else the innermost around it. */
  private @Nullable Node nodeOf(Finding finding) {
    CodeFile file = plan.run().original().file(finding.file());
    if (file == null || finding.line() < 1 || finding.line() > file.source().lineCount()) {
      return null;
    }
    SourceFile source = file.source();
    String line = source.lineText(finding.line());
    int column = Math.min(Math.max(0, finding.column() - 1), line.codePointCount(0, line.length()));
    int offset = source.lineStart(finding.line()) + line.offsetByCodePoints(0, column);
    Node node = file.tree();
    while (node.start() < offset || node instanceof SourceTree || node instanceof Block) {
      Node inner =
          node.children().stream()
              .filter(child -> child.start() <= offset && offset < child.end())
              .findFirst()
              .orElse(null);
      if (inner == null) {
        break;
      }
      node = inner;
    }
    return node == file.tree() ? null : node;
  }

  private Extent extentOf(Finding finding, Set<String> reaching) {
    CodeFile file = app.file(finding.file());
    if (file != null && file.isScript()) {
      return Extent.NONE;
    }
    Extent known = extents.get(finding);
    if (known != null) {
      return known;
    }
    if (reaching.isEmpty()) {
      // What stands outside the code, or runs as the models load, is the app's own business.
      Node node = nodeOf(finding);
      boolean isUnused =
          file != null
              && node != null
              && (file.kind() == CodeFile.Kind.VIEW
                  || node.findAncestor(FunctionDef.class) != null);
      return isUnused ? Extent.NONE : Extent.APP;
    }
    boolean isLayout =
        finding.file().startsWith("views/")
            && reaching.size() > 1
            && 2 * reaching.size() > app.actions().size();
    return isLayout || affects(finding) == RuleInfo.Affects.EVERYTHING
        ? Extent.APP
        : Extent.ACTIONS;
  }

  List<ActionReport> actions(List<Finding> findings) {
    Ranking ranking = new Ranking(findings);
    List<ActionReport> reports = new ArrayList<>(unreadActions);
    for (Action action : app.actions()) {
      int line = action.file().source().line(action.definition().defStart());
      reports.add(
          ranking.action(
              action.route(),
              action.file().path(),
              plan.run().originalLine(action.file().path(), line)));
    }
    reports.sort(Comparator.comparing(ActionReport::route));
    return reports;
  }

  List<Finding> findings(List<OutputFile> files) {
    Todos todos = new Todos(files);
    List<Finding> findings = new ArrayList<>();
    routes.forEach(
        (finding, reaching) -> {
          Extent extent = extentOf(finding, reaching);
          List<String> held =
              extent == Extent.NONE ? List.of() : reaching.stream().sorted().toList();
          findings.add(todos.place(finding.reaching(held, extent)));
        });
    findings.sort(
        Comparator.comparing(Finding::file)
            .thenComparing(Finding::line)
            .thenComparing(Finding::column)
            .thenComparing(Finding::rule)
            .thenComparing(Finding::message));
    return findings;
  }

  /** An action that always redirects works no better than the action that it leads to. */
  private void followForwarding(Action action) {
    for (Stmt statement : action.definition().body().statements()) {
      if (statement.children().size() == 1
          && statement.children().get(0) instanceof Call redirect
          && app.meaning(redirect.function()).equals("redirect")
          && redirect.positional().size() == 1
          && redirect.positional().get(0) instanceof Call url
          && app.meaning(url.function()).equals("URL")) {
        UrlCall target = UrlCall.of(url);
        String route =
            (target.controller() instanceof StringLiteral name ? name.value() : action.controller())
                + "/"
                + target.functionText();
        routes.values().stream()
            .filter(reaching -> reaching.contains(route))
            .forEach(reaching -> reaching.add(action.route()));
      }
    }
  }

  private Set<String> add(Finding finding) {
    return routes.computeIfAbsent(
        finding,
        key -> {
          Set<String> reaching = new LinkedHashSet<>();
          if (plan.rules().rule(key.rule()).affectsEverything()) {
            app.actions().forEach(action -> reaching.add(action.route()));
          }
          return reaching;
        });
  }

  private void addBroken(BrokenFile file) {
    Set<String> reaching = add(BrokenFiles.finding(file, plan));
    if (file.kind() == CodeFile.Kind.CONTROLLER) {
      SourceFile lines = new SourceFile(file.path(), file.text());
      Exposure.inText(file.text())
          .forEach(
              (function, offset) -> {
                String route = BrokenFiles.stem(file) + "/" + function;
                reaching.add(route);
                unreadActions.add(
                    new ActionReport(route, Level.MANUAL, file.path(), lines.line(offset)));
              });
      return;
    }
    if (file.kind() == CodeFile.Kind.MODEL) {
      extents.put(BrokenFiles.finding(file, plan), Extent.APP);
    }
    BitSet users =
        Reach.unitsOf(
            app.units().stream().map(Unit::node).filter(node -> mentions(node, file)).toList());
    for (Action action : app.actions()) {
      if (file.kind() == CodeFile.Kind.MODEL
          || action.route().equals(BrokenFiles.stem(file))
          || app.reach().own(action).intersects(users)
          || app.reach().before(action).intersects(users)) {
        reaching.add(action.route());
      }
    }
  }

  private static boolean mentions(Node code, BrokenFile file) {
    String stem = BrokenFiles.stem(file).replaceFirst("/__init__$", "");
    String name =
        file.kind() == CodeFile.Kind.VIEW
            ? file.path().substring("views/".length())
            : stem.substring(stem.lastIndexOf('/') + 1);
    return code.text().contains(name);
  }
}
