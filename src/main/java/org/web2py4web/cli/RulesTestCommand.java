package org.web2py4web.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.input.InputException;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.RuleInfo;
import org.web2py4web.rewrite.RuleSet;
import org.web2py4web.verify.examples.ExampleRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the examples of a team's rules. */
@Command(
    description = "Run the examples of the rules in a folder; exit with 1 if one is false.",
    sortOptions = false)
final class RulesTestCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "A folder of YAML rules.")
  List<Path> folders = new ArrayList<>();

  @Option(names = "--exact", description = "'after' must be all that an example becomes.")
  boolean exact;

  RulesTestCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<RuleInfo> rules = RuleSet.load(folders).teamRules();
    if (rules.isEmpty()) {
      throw new InputException(folders.get(0) + ": the folder has no rules");
    }
    int run = 0;
    int failed = 0;
    for (RuleInfo rule : rules) {
      if (rule.examples().isEmpty()) {
        terminal.note("note: the rule '" + rule.id() + "' has no example.");
      }
      for (RuleInfo.Example example : rule.examples()) {
        String problem = problem(rule, example);
        run++;
        if (problem != null) {
          failed++;
          (example.origin() + ": " + rule.id() + ": " + problem)
              .lines()
              .forEach(line -> terminal.print(Words.visible(line) + "\n"));
        }
      }
    }
    terminal.print("Examples: %d true, %d false.\n".formatted(run - failed, failed));
    return failed == 0 ? ExitCode.DONE : ExitCode.ITEMS_LEFT;
  }

  private @Nullable String problem(RuleInfo rule, RuleInfo.Example example) {
    Options usual = Options.DEFAULT;
    Options options = new Options(null, null, usual.vars(), usual.groups(), folders);
    try {
      return new ExampleRun(rule, example, options).problem(exact);
    } catch (InputException brokenByTheRule) {
      return brokenByTheRule.getMessage();
    }
  }
}
