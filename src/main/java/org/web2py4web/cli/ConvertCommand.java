package org.web2py4web.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.web2py4web.emit.AppWriter;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.emit.guide.Ranking;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.input.AppSource;
import org.web2py4web.rewrite.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the converted app. */
@Command(
    description = "Write the app as a py4web app, with its checklist in MIGRATION.md.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  web2py4web convert applications/shop -o apps",
      "  web2py4web convert shop.w2p -o apps --name store --dry-run",
      "  web2py4web convert ~/web2py -o apps --force"
    })
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "APPS",
      description = "py4web's apps folder; the app goes to APPS/<name>. Required.")
  Path appsFolder = Path.of("");

  @Option(names = "--force", description = "Replace an existing app, and keep the old one aside.")
  boolean force;

  @Option(names = "--dry-run", description = "List the files, and write nothing.")
  boolean dryRun;

  @Mixin ConversionOptions input = new ConversionOptions();

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Options options = input.over(input.settings());
    try (OpenApps apps = OpenApps.at(input.app, options)) {
      for (AppSource source : apps.sources()) {
        String name = Objects.requireNonNullElse(options.name(), source.name());
        AppWriter.checkTarget(name, source.given(), appsFolder, force || dryRun);
      }
      IdleRules idle = new IdleRules(options, terminal);
      for (AppSource source : apps.sources()) {
        Conversion conversion = idle.convert(source);
        if (dryRun) {
          list(conversion);
        } else {
          write(conversion);
        }
      }
      idle.note();
    }
    return ExitCode.DONE;
  }

  private void write(Conversion conversion) {
    AppWriter.Written written = AppWriter.write(conversion, appsFolder, force);
    if (written.kept() != null) {
      terminal.note("The old app, with its databases and uploads, is now in " + written.kept());
    }
    terminal.note("Wrote " + written.folder() + ". " + summary(conversion));
    terminal.note("Next: read " + written.folder().resolve("MIGRATION.md"));
  }

  private void list(Conversion conversion) {
    Path target = appsFolder.resolve(conversion.name());
    Path marker = appsFolder.resolve("__init__.py");
    terminal.write(
        out -> {
          if (!Files.exists(marker)) {
            out.write("write " + Words.visible(marker.toString()) + "\n");
          }
          for (OutputFile file : conversion.files()) {
            String verb = file instanceof OutputFile.Copy ? "copy  " : "write ";
            out.write(verb + Words.visible(target + "/" + file.path()) + "\n");
          }
        });
    terminal.note("Nothing was written. " + summary(conversion));
    if (!force && Files.exists(target)) {
      terminal.note(target + " already exists, so a real run needs --force.");
    }
  }

  private static String summary(Conversion conversion) {
    Ranking ranking = new Ranking(conversion.findings());
    String warning = ranking.starts() ? "" : ranking.verdict() + " ";
    return warning + Words.summary(conversion.actions(), conversion.findings().size());
  }
}
