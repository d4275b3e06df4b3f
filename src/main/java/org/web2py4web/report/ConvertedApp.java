package org.web2py4web.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.web2py4web.emit.ActionReport;
import org.web2py4web.input.Disk;
import org.web2py4web.input.SourceFile;
import org.web2py4web.report.checklist.AppFolder;
import org.web2py4web.report.checklist.ConvertedAction;
import org.web2py4web.report.checklist.ConvertedFile;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.RuleInfo;

/** The checklist of an app that is already converted: what its team has yet to do. */
public final class ConvertedApp {
  private ConvertedApp() {}

  /** Whether a folder holds a py4web app rather than a web2py one. */
  public static boolean isIn(Path folder) {
    return List.of("__init__.py", "common.py", "settings.py").stream()
        .allMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  public static AppReport check(Path folder, List<RuleInfo> ruleList) {
    Map<String, RuleInfo> rules = new HashMap<>();
    ruleList.forEach(rule -> rules.put(rule.id(), rule));
    AppFolder files = new AppFolder(folder);
    List<ConvertedFile> code =
        files.code().parallelStream()
            .map(files::read)
            .filter(Objects::nonNull)
            .map(file -> ConvertedFile.ofCode(file, rules))
            .toList();
    List<ConvertedAction> actions =
        code.stream().flatMap(file -> ConvertedAction.in(file).stream()).toList();
    List<String> everyRoute = routes(actions);
    List<Finding> findings = new ArrayList<>();
    for (ConvertedFile file : code) {
      for (Finding finding : file.findings()) {
        // Nothing records who reaches shared code, so it counts against every action.
        List<String> own = routes(actions.stream().filter(one -> one.holds(finding)).toList());
        findings.add(finding.reaching(own.isEmpty() ? everyRoute : own));
      }
    }
    SourceFile guide = files.read("MIGRATION.md");
    if (guide != null) {
      for (Finding item : ConvertedFile.openItems(guide, rules)) {
        RuleInfo rule = rules.get(item.rule());
        findings.add(rule != null && rule.affectsEverything() ? item.reaching(everyRoute) : item);
      }
    }
    String name = Disk.name(folder.toAbsolutePath().normalize());
    return AppReport.of(name, folder, statuses(actions, findings), findings);
  }

  private static List<String> routes(List<ConvertedAction> actions) {
    return actions.stream().map(ConvertedAction::route).distinct().sorted().toList();
  }

  private static List<ActionReport> statuses(
      List<ConvertedAction> actions, List<Finding> findings) {
    Map<String, Level> worst = new HashMap<>();
    for (Finding finding : findings) {
      for (String route : finding.actions()) {
        worst.merge(route, finding.level(), (a, b) -> a.compareTo(b) > 0 ? a : b);
      }
    }
    return actions.stream()
        .map(
            action ->
                new ActionReport(
                    action.route(),
                    worst.getOrDefault(action.route(), Level.READY),
                    action.file(),
                    action.line()))
        .sorted(Comparator.comparing(ActionReport::route))
        .toList();
  }
}
