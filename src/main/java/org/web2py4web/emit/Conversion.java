package org.web2py4web.emit;

import java.util.List;
import java.util.Set;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.Adapter;
import org.web2py4web.rewrite.Finding;

/**
 * A whole converted app in memory, with its checklist. Every list is sorted.
 *
 * @param dropped the scaffold's dead boilerplate that was left out
 * @param adapters the places that got an object with web2py's members
 * @param firedRules the ids of the rules that changed or reported something
 */
public record Conversion(
    String name,
    Application original,
    List<OutputFile> files,
    List<ActionReport> actions,
    List<Finding> findings,
    List<String> dropped,
    List<Adapter> adapters,
    Set<String> firedRules) {
  /** A conversion without adapters, and without word of its rules. */
  public Conversion(
      String name,
      Application original,
      List<OutputFile> files,
      List<ActionReport> actions,
      List<Finding> findings,
      List<String> dropped) {
    this(name, original, files, actions, findings, dropped, List.of(), Set.of());
  }
}
