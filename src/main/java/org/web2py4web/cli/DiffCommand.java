package org.web2py4web.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.web2py4web.input.AppLocator;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.InputException;
import org.web2py4web.report.Diff;
import org.web2py4web.report.Palette;
import org.web2py4web.rewrite.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows what a conversion would change. */
@Command(
    description = "Show what convert would change, with secrets masked. Writes nothing.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  web2py4web diff applications/shop --stat",
      "  web2py4web diff applications/shop controllers views/layout.html",
      "  web2py4web diff applications/shop --patch > shop.patch"
    })
final class DiffCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--stat", description = "Count the changed lines of each file.")
  boolean stat;

  @Option(names = "--patch", description = "Print the exact patch for git apply, secrets and all.")
  boolean patch;

  @Mixin ColourOption colour = new ColourOption();
  @Mixin ConversionOptions input = new ConversionOptions();

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "Only these files or folders, of the old app or the new one.")
  List<Path> paths = new ArrayList<>();

  DiffCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (stat && patch) {
      throw new InputException("give either --stat or --patch");
    }
    Options options = input.over(input.settings());
    try (AppSource source = AppLocator.open(input.app)) {
      IdleRules idle = new IdleRules(options, terminal);
      Diff diff = new Diff(idle.convert(source), pathsInApp());
      idle.note();
      Palette palette = colour.palette(terminal.showsColour());
      if (patch) {
        writePatch(diff);
      } else if (stat) {
        terminal.write(out -> diff.writeStat(palette, out));
      } else {
        terminal.write(out -> diff.write(palette, out));
      }
    }
    return ExitCode.DONE;
  }

  private void writePatch(Diff diff) throws IOException {
    OutputStream out = terminal.bytes();
    diff.writePatch(out);
    out.flush();
    terminal.note(
        "This patch holds the app's secrets. It leaves out settings_private.py: convert writes"
            + " that.");
  }

  /** A shell completes paths from the working folder, so those that lead into the app count too. */
  private List<String> pathsInApp() {
    Path app = input.app.toAbsolutePath().normalize();
    List<String> inApp = new ArrayList<>();
    for (Path path : paths) {
      Path absolute = path.toAbsolutePath().normalize();
      Path relative = absolute.startsWith(app) ? app.relativize(absolute) : path.normalize();
      inApp.add(relative.toString().replace('\\', '/'));
    }
    return inApp.contains("") ? List.of() : inApp;
  }
}
