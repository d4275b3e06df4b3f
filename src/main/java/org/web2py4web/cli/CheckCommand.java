package org.web2py4web.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.web2py4web.input.AppSource;
import org.web2py4web.report.AppReport;
import org.web2py4web.report.Baseline;
import org.web2py4web.report.ConvertedApp;
import org.web2py4web.report.Report;
import org.web2py4web.report.Selection;
import org.web2py4web.report.Suppressions;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.RuleSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reports what is left to do by hand. */
@Command(
    description = "List what is left to do by hand, in a web2py app or a converted one.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  web2py4web check applications/shop",
      "  web2py4web check applications/shop --format html --output report.html",
      "  web2py4web check apps/shop --write-baseline baseline.json",
      "  web2py4web check apps/shop --baseline baseline.json --format github",
      "",
      "Exits with 0 when nothing is left, 1 when items remain, 2 when it fails."
    })
final class CheckCommand implements Callable<Integer> {
  /** The lowest level of finding that fails a check. */
  enum FailOn {
    REVIEW,
    MANUAL,
    NEVER;

    boolean fails(Report report) {
      return this != NEVER && report.reaches(this == MANUAL ? Level.MANUAL : Level.READY);
    }
  }

  private final Terminal terminal;
  private @Nullable RuleSet rules;

  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      converter = Choices.OfFailOn.class,
      completionCandidates = Choices.OfFailOn.class,
      description = "The lowest level that exits with 1: review (default), manual or never.")
  @Nullable FailOn failOn;

  @Option(
      names = "--select",
      split = ",",
      paramLabel = "RULE",
      description = "Report only these: ids, first words of ids, subjects or categories.")
  List<String> select = new ArrayList<>();

  @Option(names = "--ignore", split = ",", paramLabel = "RULE", description = "Leave these out.")
  List<String> ignore = new ArrayList<>();

  @Option(names = "--baseline", paramLabel = "FILE", description = "Leave out the items in a file.")
  @Nullable Path baseline;

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description = "Record today's items in a file, and exit with 0.")
  @Nullable Path newBaseline;

  @Mixin ConversionOptions input = new ConversionOptions();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Settings settings = input.settings();
    Options options = input.over(settings);
    if (ConvertedApp.isIn(input.app)) {
      return report(
          List.of(ConvertedApp.check(input.app, rules(options).rules())), settings, options);
    }
    try (OpenApps apps = OpenApps.at(input.app, options)) {
      IdleRules idle = new IdleRules(options, terminal);
      List<AppReport> reports = new ArrayList<>();
      for (AppSource source : apps.sources()) {
        reports.add(AppReport.of(idle.convert(source)));
      }
      idle.note();
      return report(reports, settings, options);
    }
  }

  private int report(List<AppReport> apps, Settings settings, Options options) {
    Report chosen = new Report(apps.stream().map(app -> choose(app, settings, options)).toList());
    if (newBaseline != null) {
      OutputOptions.save(out -> Baseline.write(chosen, out), newBaseline);
      chosen.apps().forEach(app -> terminal.note(app.name() + ": " + app.summary()));
      terminal.note("Wrote the baseline " + newBaseline);
      return ExitCode.DONE;
    }
    Path known = baseline == null ? settings.baseline() : baseline;
    Report report = known == null ? chosen : Baseline.read(known).apply(chosen);
    output.write(report, settings.format(), terminal);
    boolean fails = Objects.requireNonNullElse(failOn, settings.failOn()).fails(report);
    return fails ? ExitCode.ITEMS_LEFT : ExitCode.DONE;
  }

  /** A {@code --select} also sets the file's ignore list aside, or that would win over a flag. */
  private AppReport choose(AppReport app, Settings settings, Options options) {
    Selection selection =
        select.isEmpty()
            ? new Selection(settings.select(), ignore.isEmpty() ? settings.ignore() : ignore)
            : new Selection(select, ignore);
    AppReport unsuppressed = Suppressions.apply(app, () -> rules(options));
    return selection.isEverything()
        ? unsuppressed
        : selection.apply(unsuppressed, rules(options).rules());
  }

  private RuleSet rules(Options options) {
    if (rules == null) {
      rules = RuleSet.load(options.ruleFolders());
    }
    return rules;
  }
}
