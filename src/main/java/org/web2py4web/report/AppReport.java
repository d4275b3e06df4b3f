package org.web2py4web.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Secrets;
import org.web2py4web.emit.ActionReport;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.guide.Cause;
import org.web2py4web.emit.guide.Ranking;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.input.SourceFile;
import org.web2py4web.report.checklist.AppFolder;
import org.web2py4web.rewrite.Adapter;
import org.web2py4web.rewrite.Finding;

/** What a report says about one app. */
public final class AppReport {
  private final String name;
  private final Path folder;
  private final Sources sources;
  private final List<ActionReport> actions;
  private final List<Finding> findings;
  private final @Nullable Conversion conversion;
  private final int hidden;
  private final Facts facts;

  /** What holds of the app, whichever findings the report shows. */
  private record Facts(Ranking ranking, List<Adapter> adapters) {}

  private AppReport(
      String name,
      Path folder,
      Sources sources,
      List<ActionReport> actions,
      List<Finding> findings,
      @Nullable Conversion conversion,
      int hidden,
      Facts facts) {
    this.name = name;
    this.folder = folder;
    this.sources = sources;
    this.actions = actions;
    this.findings = findings.stream().sorted(Cause.BY_PLACE).toList();
    this.conversion = conversion;
    this.hidden = hidden;
    this.facts = facts;
  }

  /** The report on a conversion. The original must stay open until the report is written. */
  public static AppReport of(Conversion conversion) {
    return new AppReport(
        conversion.name(),
        conversion.original().source().root(),
        Sources.of(conversion.original()),
        conversion.actions(),
        conversion.findings(),
        conversion,
        0,
        new Facts(new Ranking(conversion.findings()), conversion.adapters()));
  }

  /** A report on the py4web app in a folder, to which the findings' files are relative. */
  public static AppReport of(
      String name, Path folder, List<ActionReport> actions, List<Finding> findings) {
    return of(name, folder, actions, findings, List.of());
  }

  static AppReport of(
      String name,
      Path folder,
      List<ActionReport> actions,
      List<Finding> findings,
      List<Adapter> adapters) {
    AppFolder files = new AppFolder(folder);
    List<String> shown =
        findings.stream()
            .map(Finding::file)
            .distinct()
            .map(files::read)
            .filter(Objects::nonNull)
            .map(SourceFile::text)
            .toList();
    Sources sources = new Sources(files.code(), files::read, Secrets.ofFolder(folder, shown));
    List<Finding> masked = findings.stream().map(finding -> masked(finding, sources)).toList();
    return new AppReport(
        name, folder, sources, actions, masked, null, 0, new Facts(new Ranking(masked), adapters));
  }

  private static Finding masked(Finding finding, Sources sources) {
    return new Finding(
        finding.rule(),
        finding.level(),
        finding.category(),
        finding.file(),
        finding.line(),
        finding.column(),
        sources.mask(finding.message()),
        finding.remedy(),
        finding.newFile(),
        finding.newLine(),
        finding.actions(),
        finding.extent());
  }

  /** This report without some findings. Actions keep their status, which states a fact. */
  AppReport keeping(List<Finding> kept) {
    int nowHidden = hidden + findings.size() - kept.size();
    return new AppReport(name, folder, sources, actions, kept, conversion, nowHidden, facts);
  }

  AppReport withFindings(List<Finding> all) {
    return new AppReport(name, folder, sources, actions, all, conversion, hidden, facts);
  }

  /** One line with the counts of actions and findings. */
  public String summary() {
    String left = hidden == 0 ? "" : " " + Words.count(hidden, "item") + " hidden.";
    return Words.summary(actions, findings.size()) + left;
  }

  /** The weights of all findings, hidden ones included. */
  public Ranking ranking() {
    return facts.ranking();
  }

  /** The places in the original that got an object with web2py's members. */
  public List<Adapter> adapters() {
    return facts.adapters();
  }

  public String name() {
    return name;
  }

  Path folder() {
    return folder;
  }

  public Sources sources() {
    return sources;
  }

  public List<ActionReport> actions() {
    return actions;
  }

  public List<Finding> findings() {
    return findings;
  }

  public @Nullable Conversion conversion() {
    return conversion;
  }

  /** How many findings were suppressed, left unselected or known from the baseline. */
  public int hidden() {
    return hidden;
  }

  public List<String> dropped() {
    return conversion == null
        ? List.of()
        : conversion.dropped().stream().map(sources::mask).toList();
  }
}
