package org.web2py4web.cli;

import java.util.HashSet;
import java.util.Set;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.Converter;
import org.web2py4web.input.AppSource;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.RuleSet;

/** Notes which of a team's rules matched nothing, since a wrong pattern fails without a sound. */
final class IdleRules {
  private final Options options;
  private final Terminal terminal;
  private final Set<String> fired = new HashSet<>();

  IdleRules(Options options, Terminal terminal) {
    this.options = options;
    this.terminal = terminal;
  }

  Conversion convert(AppSource source) {
    Conversion conversion = Converter.convert(source, options, terminal.progress());
    fired.addAll(conversion.firedRules());
    return conversion;
  }

  /** Call it after the last app. */
  void note() {
    if (!options.ruleFolders().isEmpty()) {
      RuleSet.load(options.ruleFolders()).teamRules().stream()
          .filter(rule -> !fired.contains(rule.id()))
          .forEach(
              rule ->
                  terminal.note(
                      "note: the rule '"
                          + rule.id()
                          + "' ("
                          + rule.subject()
                          + ") matched nothing."));
    }
  }
}
