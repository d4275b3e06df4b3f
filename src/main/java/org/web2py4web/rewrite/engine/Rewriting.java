package org.web2py4web.rewrite.engine;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Delimiters;
import org.web2py4web.analysis.Secrets;
import org.web2py4web.analysis.Unit;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.RuleSet;

/**
 * One run of the rules over one app: what all its files share. Files may be converted in parallel.
 */
public final class Rewriting {
  /** A constant for the new app's settings. */
  public record Setting(String name, String value, boolean secret) {}

  private static final int LONGEST_MESSAGE = 300;

  final TeamEdits teamEdits = new TeamEdits();
  final Set<String> fired = ConcurrentHashMap.newKeySet();
  private final Application original;
  private final Application app;
  private final RuleSet rules;
  private final Options options;
  private final Secrets secrets;
  private final List<Effects> effects;
  private final Map<String, Setting> settings = new ConcurrentHashMap<>();
  private final Set<String> requirements = ConcurrentHashMap.newKeySet();
  private final Set<String> dropped = ConcurrentHashMap.newKeySet();

  public Rewriting(Application original, RuleSet rules, Options options) {
    this.original = original;
    String pair = options.delimiters();
    Delimiters delimiters = pair == null ? Delimiters.WEB2PY : Delimiters.parse(pair);
    app = TeamPass.run(original, rules, delimiters, teamEdits);
    this.rules = rules;
    this.options = options;
    secrets = Secrets.of(app);
    effects = Stream.generate(Effects::new).limit(app.units().size()).toList();
    dropped.addAll(app.dropped());
  }

  /** The app as its author wrote it. */
  public Application original() {
    return original;
  }

  /** The line that a line of {@link #app} has in {@link #original}. */
  public int originalLine(String path, int line) {
    return teamEdits.original(path, line, 1).line();
  }

  /** The ids of the rules that have matched or reported something. */
  public Set<String> firedRules() {
    return Set.copyOf(fired);
  }

  /** The app as a team's rules have left it. */
  public Application app() {
    return app;
  }

  public RuleSet rules() {
    return rules;
  }

  public Options options() {
    return options;
  }

  public Effects effects(Unit unit) {
    return effects.get(unit.index());
  }

  /** A finding at a place in {@link #app}. Its message is one line, and holds no secret. */
  public Finding finding(String ruleId, String path, int line, int column, String message) {
    return finding(ruleId, path, teamEdits.original(path, line, column), message);
  }

  Finding finding(String ruleId, String path, TeamEdits.Place place, String message) {
    fired.add(ruleId);
    String said = secrets.mask(message).replaceAll("\\s*\\R\\s*", " ");
    return rules.finding(ruleId, path, place.line(), place.column(), shortened(said));
  }

  private static String shortened(String message) {
    if (message.codePointCount(0, message.length()) <= LONGEST_MESSAGE) {
      return message;
    }
    return message.substring(0, message.offsetByCodePoints(0, LONGEST_MESSAGE * 2 / 3))
        + " ... "
        + message.substring(message.offsetByCodePoints(message.length(), -LONGEST_MESSAGE / 4));
  }

  /** Defines a setting, and gives its name: another one, if the name has another value already. */
  public String define(Setting setting) {
    if (!setting.secret() && !secrets.mask(setting.value()).equals(setting.value())) {
      return define(new Setting(setting.name(), setting.value(), true));
    }
    Setting earlier = settings.putIfAbsent(setting.name(), setting);
    if (earlier == null || earlier.value().equals(setting.value())) {
      return setting.name();
    }
    return define(new Setting(setting.name() + "_2", setting.value(), setting.secret()));
  }

  public List<Setting> settings() {
    return List.copyOf(new TreeMap<>(settings).values());
  }

  public void require(String requirement) {
    requirements.add(requirement);
  }

  public List<String> requirements() {
    return requirements.stream().sorted().toList();
  }

  public void drop(String what) {
    dropped.add(what);
  }

  public List<String> dropped() {
    return dropped.stream().sorted().toList();
  }
}
