package org.web2py4web.rewrite.engine;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.Adapter;
import org.web2py4web.rewrite.Finding;

/** What converting one unit asked for, besides its text. */
public final class Effects {
  final Map<String, Symbol> symbols = new TreeMap<>();
  final Set<Variable> variables = new LinkedHashSet<>();
  final Set<Finding> findings = new LinkedHashSet<>();
  final Set<Adapter> adapters = new LinkedHashSet<>();
  final Set<String> guards = new LinkedHashSet<>();
  final Set<String> rules = new TreeSet<>();
  final Set<String> beforeEachAction = new LinkedHashSet<>();
  final Set<String> atStartUp = new LinkedHashSet<>();

  /** Its imports, by their spelling. */
  public Map<String, Symbol> symbols() {
    return Collections.unmodifiableMap(symbols);
  }

  /** The variables of the models that it reads. */
  public Set<Variable> variables() {
    return Collections.unmodifiableSet(variables);
  }

  public Set<Finding> findings() {
    return Collections.unmodifiableSet(findings);
  }

  public Set<Adapter> adapters() {
    return Collections.unmodifiableSet(adapters);
  }

  /** The fixtures that guard it, if it is an action. */
  public List<String> guards() {
    return List.copyOf(guards);
  }

  /** The ids of the rules that changed it. */
  public Set<String> rules() {
    return Collections.unmodifiableSet(rules);
  }

  /** Statements that it hands to the per-request part. */
  public List<String> beforeEachAction() {
    return List.copyOf(beforeEachAction);
  }

  /** Statements that it hands to the end of the models. */
  public List<String> atStartUp() {
    return List.copyOf(atStartUp);
  }
}
