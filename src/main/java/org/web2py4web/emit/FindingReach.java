package org.web2py4web.emit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.BrokenFile;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.addresses.UrlCall;
import org.web2py4web.analysis.addresses.ViewReach;
import org.web2py4web.analysis.reach.Reach;
import org.web2py4web.analysis.scope.Exposure;
import org.web2py4web.emit.python.AppPlan;
import org.web2py4web.emit.python.BrokenFiles;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.RuleInfo;
import org.web2py4web.rewrite.engine.Todo;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/** Ties each finding to the actions that can reach it and to its TODO in the new app. */
final class FindingReach {
  private static final Pattern TODO =
      Pattern.compile(Pattern.quote(Todo.MARK) + "\\[[\\w-]+] .+?:\\d+:");

  private final AppPlan plan;
  private final Application app;
  private final Map<Finding, Set<String>> routes = new LinkedHashMap<>();
  private final List<ActionReport> unreadActions = new ArrayList<>();

  FindingReach(AppPlan plan, ViewReach viewReach) {
    this.plan = plan;
    app = plan.app();
    BitSet withFindings = new BitSet();
    for (Unit unit : app.units()) {
      for (Finding finding : plan.run().effects(unit).findings()) {
        withFindings.set(unit.index());
        add(finding);
      }
    }
    BitSet formMakers = formMakers(app);
    // In the order of their routes, so that each finding's list is nearly sorted already.
    for (Action action :
        app.actions().stream().sorted(Comparator.comparing(Action::route)).toList()) {
      String route = action.route();
      BitSet reached = viewReach.withViews(action);
      reached.or(app.reach().before(action));
      boolean makesForm = reached.intersects(formMakers);
      reached.and(withFindings);
      reached.stream()
          .mapToObj(index -> plan.run().effects(app.units().get(index)))
          .flatMap(effects -> effects.findings().stream())
          .filter(
              finding ->
                  makesForm
                      || plan.rules().rule(finding.rule()).affects() != RuleInfo.Affects.FORMS)
          .forEach(finding -> add(finding).add(route));
    }
    app.actions().forEach(this::followForwarding);
    plan.findings().forEach(this::add);
    app.source()
        .problems()
        .forEach(
            problem ->
                add(
                    plan.run()
                        .finding(
                            problem.rule(), problem.path(), problem.line(), 1, problem.message())));
    app.brokenFiles().forEach(this::addBroken);
  }

  private static BitSet formMakers(Application app) {
    List<Expr> makers = new ArrayList<>(app.calls("auth"));
    Stream.of("SQLFORM", "crud", "auth.register", "auth.profile")
        .forEach(meaning -> makers.addAll(app.uses(meaning)));
    return Reach.unitsOf(makers);
  }

  List<ActionReport> actions() {
    Map<String, Level> worst = new HashMap<>();
    routes.forEach(
        (finding, reaching) ->
            reaching.forEach(
                route ->
                    worst.merge(route, finding.level(), (a, b) -> a.compareTo(b) > 0 ? a : b)));
    List<ActionReport> reports = new ArrayList<>(unreadActions);
    for (Action action : app.actions()) {
      int line = action.file().source().line(action.definition().defStart());
      reports.add(
          new ActionReport(
              action.route(),
              worst.getOrDefault(action.route(), Level.READY),
              action.file().path(),
              line));
    }
    reports.sort(Comparator.comparing(ActionReport::route));
    return reports;
  }

  List<Finding> findings(List<OutputFile> files) {
    Map<String, Map.Entry<String, Integer>> places = new HashMap<>();
    for (OutputFile file : files) {
      if (file instanceof OutputFile.Text written && written.text().contains(Todo.MARK)) {
        SourceFile lines = new SourceFile(file.path(), written.text());
        TODO.matcher(written.text())
            .results()
            .forEach(
                found ->
                    places.putIfAbsent(
                        found.group(), Map.entry(file.path(), lines.line(found.start()))));
      }
    }
    List<Finding> findings = new ArrayList<>();
    routes.forEach(
        (finding, reaching) -> {
          Matcher key = TODO.matcher(Todo.comment(finding));
          Map.Entry<String, Integer> place = key.find() ? places.get(key.group()) : null;
          Finding tied = finding.reaching(reaching.stream().sorted().toList());
          findings.add(place == null ? tied : tied.placedAt(place.getKey(), place.getValue()));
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
