package org.web2py4web.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.web2py4web.report.Palette;
import org.web2py4web.report.RuleReference;
import org.web2py4web.rewrite.RuleInfo;
import org.web2py4web.rewrite.RuleSet;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the rules, or explains one. */
@Command(
    description = "List the rules, or explain one.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  web2py4web rules",
      "  web2py4web rules secret-literal",
      "  web2py4web rules --rules our-rules --format markdown",
      "  web2py4web rules test our-rules"
    })
final class RulesCommand implements Callable<Integer> {
  enum RuleFormat {
    TEXT,
    MARKDOWN,
    JSON
  }

  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "RULE", description = "The id of a rule to explain.")
  @Nullable String id;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      converter = Choices.OfRuleFormat.class,
      completionCandidates = Choices.OfRuleFormat.class,
      description = "${COMPLETION-CANDIDATES}. Default: text.")
  RuleFormat format = RuleFormat.TEXT;

  @Mixin ColourOption colour = new ColourOption();
  @Mixin SettingsOptions files = new SettingsOptions();

  RulesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Its subcommand needs the terminal, so no annotation can name it. */
  @Spec
  void addSubcommand(CommandSpec spec) {
    spec.addSubcommand("test", new CommandLine(new RulesTestCommand(terminal)));
  }

  @Override
  public Integer call() {
    List<RuleInfo> all = RuleSet.load(files.ruleFolders(files.read(Path.of("")))).rules();
    List<RuleInfo> rules = id == null ? all : List.of(RuleReference.find(id, all));
    terminal.write(out -> write(rules, out));
    return ExitCode.DONE;
  }

  private void write(List<RuleInfo> rules, Writer out) throws IOException {
    Palette palette = colour.palette(terminal.showsColour());
    if (format == RuleFormat.MARKDOWN) {
      RuleReference.markdown(rules, out);
    } else if (format == RuleFormat.JSON) {
      RuleReference.json(rules, out);
    } else if (id == null) {
      RuleReference.list(rules, palette, out);
    } else {
      RuleReference.explain(rules.get(0), palette, out);
    }
  }
}
