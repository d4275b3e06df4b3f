package org.web2py4web.emit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.emit.guide.ChecklistRecord;
import org.web2py4web.emit.guide.RecordWriter;
import org.web2py4web.emit.link.Fault;
import org.web2py4web.emit.link.Linker;
import org.web2py4web.emit.link.PublishedAction;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Range;
import org.web2py4web.syntax.ast.SourceTree;

/** Runs the link check on the new app, and traces each fault back to the original. */
final class LinkFindings {
  /**
   * A fault as a finding.
   *
   * @param units the original's code that holds it
   * @param controllers the original's controllers that it keeps from loading
   * @param isInherited whether web2py failed there too
   */
  record Found(
      Finding finding,
      Fault fault,
      List<Unit> units,
      Set<String> controllers,
      boolean isInherited) {}

  private final Rewriting run;
  private final Application app;
  private final Map<String, String> origins = new HashMap<>();
  private final Mentions mentions = new Mentions();
  private final InheritedFaults inherited;
  private final List<Found> found = new ArrayList<>();
  private final Linker linker;
  private final List<String> passedOver = new ArrayList<>();

  LinkFindings(Rewriting run, List<OutputFile> files) {
    this.run = run;
    app = run.app();
    inherited = new InheritedFaults(run, mentions);
    List<SourceFile> code = new ArrayList<>();
    for (OutputFile file : files) {
      if (file.origin() != null) {
        origins.put(file.path(), file.origin());
      }
      if (file instanceof OutputFile.Text text && Linker.isCode(file.path())) {
        code.add(
            new SourceFile(file.path(), text.text().replace("\r\n", "\n").replace('\r', '\n')));
      } else if (Linker.isCode(file.path())) {
        passedOver.add(ChecklistRecord.copyKey(file.path()));
      }
    }
    linker = new Linker(code, files.stream().map(OutputFile::path).collect(Collectors.toSet()));
    linker.faults().forEach(this::trace);
    code.forEach(this::noteAddedActions);
  }

  List<Found> found() {
    return found;
  }

  /** The key of each fault, by {@link RecordWriter#placeOf} its finding. */
  Map<String, String> keysByPlace() {
    Map<String, String> keys = new HashMap<>();
    found.forEach(one -> keys.put(RecordWriter.placeOf(one.finding()), one.fault().key()));
    return keys;
  }

  /** The keys of all that a later check must not take for the team's own work. */
  List<String> passedOver() {
    return Stream.concat(passedOver.stream(), linker.faults().stream().map(Fault::key)).toList();
  }

  private void noteAddedActions(SourceFile file) {
    SourceTree tree = linker.tree(file.path());
    CodeFile origin = app.file(origins.getOrDefault(file.path(), ""));
    for (PublishedAction action :
        tree == null ? List.<PublishedAction>of() : PublishedAction.in(tree)) {
      if (origin == null || origin.scope().own(action.function()) == null) {
        passedOver.add(action.key());
      }
    }
  }

  private void trace(Fault fault) {
    List<CodeFile> sources = sourcesOf(fault.path());
    Node place = placeOf(fault, sources);
    boolean isInherited = inherited.has(fault, place);
    // Curly brackets in the output were text before too, and a missing view has its own rule.
    if (fault.kind() == Fault.Kind.OLD_TAG
        || (isInherited && (fault.isCaught() || inherited.isMissingView(fault)))) {
      return;
    }
    Finding finding = finding(fault, place, sources, isInherited);
    List<Unit> units = new ArrayList<>();
    CodeFile file = place == null ? null : CodeFile.of(place);
    boolean stopsModule =
        file != null && file.kind() == CodeFile.Kind.MODULE && fault.definition().isEmpty();
    if (place != null && !stopsModule && fault.kind() != Fault.Kind.SYNTAX) {
      units.add(Unit.of(place));
    } else {
      (file == null ? sources : List.of(file)).forEach(source -> units.addAll(source.units()));
    }
    Set<String> controllers = new TreeSet<>();
    fault.stoppedControllers().forEach(path -> controllers.add(origins.getOrDefault(path, path)));
    found.add(
        new Found(
            finding.placedAt(fault.path(), fault.line()), fault, units, controllers, isInherited));
  }

  private Finding finding(
      Fault fault, @Nullable Node place, List<CodeFile> sources, boolean isInherited) {
    String rule = isInherited ? "undefined-name" : fault.rule();
    String message = fault.describe();
    Finding finding;
    if (place == null) {
      finding =
          run.finding(
              rule,
              origins.getOrDefault(
                  fault.path(), sources.isEmpty() ? fault.path() : sources.get(0).path()),
              0,
              1,
              message);
    } else {
      Range range = place.range();
      finding = run.finding(rule, place.file().path(), range.line(), range.column(), message);
    }
    return fault.stopsLoading() ? finding.atLeast(Level.MANUAL) : finding;
  }

  /** The models are spread over several files, and share others. */
  private List<CodeFile> sourcesOf(String path) {
    CodeFile origin = app.file(origins.getOrDefault(path, ""));
    if (origin != null && origin.kind() != CodeFile.Kind.MODEL) {
      return List.of(origin);
    }
    if (origin == null && path.matches("(support|templates|modules|controllers)/.*")) {
      return List.of();
    }
    return Stream.concat(Stream.ofNullable(origin), app.files(CodeFile.Kind.MODEL).stream())
        .distinct()
        .toList();
  }

  /** Where the original names the same thing, by choice in the same function. */
  private @Nullable Node placeOf(Fault fault, List<CodeFile> sources) {
    List<Node> named =
        mentions.of(fault.name().substring(fault.name().lastIndexOf('.') + 1), sources);
    boolean isName = fault.kind() == Fault.Kind.NAME;
    Comparator<Node> likeliest =
        Comparator.comparing((Node node) -> isName != node instanceof Name)
            .thenComparing(node -> !Fault.definitionAround(node).equals(fault.definition()))
            .thenComparing(node -> !Fault.definitionAround(node).isEmpty())
            .thenComparing(node -> Variable.of(node) != null);
    Node best = named.stream().min(likeliest).orElse(null);
    if (best != null
        && (fault.definition().isEmpty()
            || Fault.definitionAround(best).equals(fault.definition()))) {
      return best;
    }
    return mentions.of(fault.definition(), sources).stream()
        .filter(node -> node instanceof FunctionDef || node instanceof ClassDef)
        .findFirst()
        .orElse(best);
  }
}
