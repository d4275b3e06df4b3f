package org.web2py4web.rewrite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.api.Catalogue;
import org.web2py4web.input.InputException;
import org.web2py4web.rewrite.engine.PatternStep;
import org.web2py4web.rewrite.engine.RuleFile;
import org.web2py4web.rewrite.engine.RuleFolders;
import org.web2py4web.rewrite.engine.RuleStep;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Node;

/** All rules of a run. A team's own edit the source, and the built-in ones then convert it. */
public final class RuleSet {
  /** The steps for one class of node: those for any meaning, and the lists for single meanings. */
  private record Candidates(List<RuleStep> general, Map<String, List<RuleStep>> byAnchor) {}

  private static final FutureTask<List<RuleFile>> BUILT_IN = new FutureTask<>(RuleFolders::builtIn);

  private final Map<String, RuleInfo> rules = new LinkedHashMap<>();
  private final List<RuleStep> steps = new ArrayList<>();
  private final List<RuleInfo> teamRules = new ArrayList<>();
  private final List<PatternStep> teamSteps = new ArrayList<>();
  private final Set<String> teamImports = new HashSet<>();
  private final Map<String, Symbol> imports = new HashMap<>();
  private final Set<String> kept = new HashSet<>();
  private final List<String> parts = new ArrayList<>();
  private final Map<Class<? extends Node>, Candidates> candidates = new ConcurrentHashMap<>();

  private RuleSet() {}

  /** Starts reading the built-in rules in the background, so that {@link #load} need not wait. */
  public static void prepare() {
    Thread reader =
        new Thread(
            () -> {
              Catalogue.prepare();
              BUILT_IN.run();
            },
            "rules");
    reader.setDaemon(true);
    reader.start();
  }

  private static List<RuleFile> builtIn() {
    BUILT_IN.run();
    try {
      return BUILT_IN.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** The built-in rules and those in the folders. A bad file is an InputException with its line. */
  public static RuleSet load(List<Path> ownFolders) {
    RuleSet set = new RuleSet();
    builtIn().forEach(set::add);
    List<RuleFile> own =
        ownFolders.stream().flatMap(folder -> RuleFolders.in(folder).stream()).toList();
    own.forEach(set::add);
    builtIn().forEach(file -> set.steps.addAll(file.steps));
    for (RuleFile file : own) {
      file.steps.forEach(step -> set.teamSteps.add((PatternStep) step));
      file.rules.values().forEach(set.teamRules::add);
      set.teamImports.addAll(file.root.entriesOf("imports").keySet());
    }
    return set;
  }

  private void add(RuleFile file) {
    file.rules.forEach(
        (entry, rule) -> {
          RuleInfo earlier = rules.putIfAbsent(rule.id(), rule);
          if (earlier != null) {
            throw entry.error(
                "the id '" + rule.id() + "' is taken by a rule in " + earlier.subject());
          }
        });
    file.root
        .entriesOf("imports")
        .forEach(
            (key, source) -> {
              if (!source.text().matches("(import )?\\.?\\w+(\\.\\w+)*")
                  || !key.matches("[\\w.]+")) {
                throw source.error("an import is 'name: module' or 'name: import module'");
              }
              imports.put(key, Symbol.declared(key, source.text()));
            });
    file.root.items("keep").forEach(meaning -> kept.add(meaning.text()));
    file.steps.stream().map(RuleStep::keeps).filter(Objects::nonNull).forEach(kept::add);
    file.root.items("parts").forEach(part -> parts.add(part.text()));
  }

  public List<RuleInfo> rules() {
    return List.copyOf(rules.values());
  }

  /** Those that came from a team's folders. */
  public List<RuleInfo> teamRules() {
    return List.copyOf(teamRules);
  }

  public List<PatternStep> teamSteps() {
    return Collections.unmodifiableList(teamSteps);
  }

  public boolean isTeamImport(String name) {
    return teamImports.contains(name);
  }

  public RuleInfo rule(String id) {
    RuleInfo rule = rules.get(id);
    if (rule == null) {
      throw new InputException("There is no rule '" + id + "'. The command 'rules' lists them.");
    }
    return rule;
  }

  /** A finding of a rule, not yet tied to actions or to a place in the new app. */
  public Finding finding(String ruleId, String path, int line, int column, String message) {
    RuleInfo rule = rule(ruleId);
    return new Finding(
            ruleId,
            rule.level(),
            rule.category(),
            path,
            line,
            column,
            message,
            rule.remedy(),
            null,
            0,
            List.of())
        .atLeast(Level.REVIEW);
  }

  /** What a name in a replacement imports, if anything. */
  public @Nullable Symbol symbol(String name) {
    Symbol own = Symbol.appObject(name);
    return own != null ? own : imports.get(name);
  }

  /** The simple names of the classes that add files to the new app. */
  public List<String> parts() {
    return List.copyOf(parts);
  }

  /** Whether a rule file lists the meaning, or an object that holds it, under {@code keep}. */
  public boolean keeps(String meaning) {
    for (int end = meaning.length(); end > 0; end = meaning.lastIndexOf('.', end - 1)) {
      if (kept.contains(meaning.substring(0, end))) {
        return true;
      }
    }
    return false;
  }

  public List<RuleStep> stepsFor(Node node, Application app) {
    Candidates found = candidates.get(node.getClass());
    if (found == null) {
      found = candidates.computeIfAbsent(node.getClass(), this::candidatesFor);
    }
    if (found.byAnchor().isEmpty()) {
      return found.general();
    }
    return found
        .byAnchor()
        .getOrDefault(
            app.meaning(node instanceof Call call ? call.function() : node), found.general());
  }

  private Candidates candidatesFor(Class<? extends Node> type) {
    List<RuleStep> accepted = steps.stream().filter(step -> step.accepts(type)).toList();
    Map<String, List<RuleStep>> byAnchor = new HashMap<>();
    accepted.stream()
        .map(RuleStep::anchor)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(
            anchor ->
                byAnchor.put(
                    anchor,
                    accepted.stream()
                        .filter(step -> step.anchor() == null || anchor.equals(step.anchor()))
                        .toList()));
    return new Candidates(
        accepted.stream().filter(step -> step.anchor() == null).toList(), byAnchor);
  }
}
