package org.web2py4web.emit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.emit.guide.ChecklistRecord;
import org.web2py4web.emit.guide.RecordWriter;
import org.web2py4web.emit.link.Fault;
import org.web2py4web.emit.link.Linker;
import org.web2py4web.emit.link.PublishedAction;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Range;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Subscript;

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

  /** Modules of gluon whose stars bring only names that the analysis knows. */
  private static final Pattern KNOWN_STARS =
      Pattern.compile("gluon(\\.(html|tools|validators|storage|http))?");

  private final Rewriting run;
  private final Application app;
  private final Map<String, String> origins = new HashMap<>();
  private final Map<CodeFile, Map<String, List<Node>>> mentions = new HashMap<>();
  private final List<Found> found = new ArrayList<>();
  private final Linker linker;
  private final List<String> passedOver = new ArrayList<>();

  LinkFindings(Rewriting run, List<OutputFile> files) {
    this.run = run;
    app = run.app();
    List<SourceFile> code = new ArrayList<>();
    for (OutputFile file : files) {
      if (file.origin() != null) {
        origins.put(file.path(), file.origin());
      }
      if (file instanceof OutputFile.Text text && Linker.isCode(file.path())) {
        code.add(
            new SourceFile(file.path(), text.text().replace("\r\n", "\n").replace('\r', '\n')));
      } else if (Linker.isCode(file.path())
          && !file.path().matches("(static|private|unconverted|uploads)/.*")) {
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
    boolean isInherited = isInherited(fault, place);
    if (fault.kind() == Fault.Kind.OLD_TAG
        || (isInherited && (fault.isCaught() || isMissingView(fault)))) {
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
        mentionsOf(fault.name().substring(fault.name().lastIndexOf('.') + 1), sources);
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
    return mentionsOf(fault.definition(), sources).stream()
        .filter(node -> node instanceof FunctionDef || node instanceof ClassDef)
        .findFirst()
        .orElse(best);
  }

  private List<Node> mentionsOf(String name, List<CodeFile> sources) {
    return sources.stream()
        .flatMap(
            file ->
                mentions
                    .computeIfAbsent(file, LinkFindings::index)
                    .getOrDefault(name, List.of())
                    .stream())
        .toList();
  }

  private static Map<String, List<Node>> index(CodeFile file) {
    Map<String, List<Node>> index = new HashMap<>();
    file.walkLive(
        file.tree(),
        node -> {
          String name = nameOf(node);
          if (!name.isEmpty()) {
            index
                .computeIfAbsent(
                    name.substring(name.lastIndexOf('.') + 1), key -> new ArrayList<>())
                .add(node);
          }
        });
    return index;
  }

  private static String nameOf(Node node) {
    if (node instanceof Name name) {
      return name.isTarget() ? "" : name.id();
    }
    if (node instanceof Attribute member) {
      return member.isTarget() ? "" : member.name();
    }
    if (node instanceof Alias alias) {
      return alias.name();
    }
    if (node instanceof ImportFrom from) {
      return from.isStar() ? "*" : from.module();
    }
    if (node instanceof ClassDef type) {
      return type.name();
    }
    return node instanceof FunctionDef function ? function.name() : "";
  }

  private boolean isInherited(Fault fault, @Nullable Node place) {
    return switch (fault.kind()) {
      case NAME, LEFTOVER ->
          place instanceof Name name && name.id().equals(fault.name()) && wasUndefined(name);
      case MEMBER -> {
        CodeFile module = app.file(origins.getOrDefault(fault.module(), ""));
        yield module != null
            && module.kind() == CodeFile.Kind.MODULE
            && module.scope().own(fault.name()) == null
            && mentionsOf("*", List.of(module)).isEmpty();
      }
      case MODULE ->
          isMissingView(fault)
              || (place instanceof ImportFrom from
                  && fault.name().equals(".".repeat(from.level()) + from.module())
                  && from.level() > 0);
      default -> false;
    };
  }

  /** The rule for views reports these. */
  private boolean isMissingView(Fault fault) {
    return fault.kind() == Fault.Kind.MODULE
        && fault.path().startsWith("templates/")
        && !app.source().has("views/" + fault.name());
  }

  private boolean wasUndefined(Name name) {
    CodeFile file = CodeFile.of(name);
    CodeFile unedited = run.original().file(file.path());
    if (unedited == null || mentionsOf(name.id(), List.of(unedited)).isEmpty()) {
      // A team's rule has brought it in.
      return false;
    }
    boolean isModule = file.kind() == CodeFile.Kind.MODULE;
    List<CodeFile> seen = new ArrayList<>(isModule ? List.of() : app.files(CodeFile.Kind.MODEL));
    seen.add(file);
    boolean mayComeUnseen =
        mentionsOf("*", seen).stream()
                .anyMatch(
                    star ->
                        star instanceof ImportFrom from
                            && KnownNames.isGluon(from.module())
                            && !KNOWN_STARS.matcher(from.module()).matches())
            || mentionsOf("globals", seen).stream().anyMatch(LinkFindings::isWrittenTo);
    return Variable.of(name) == null
        && app.meaning(name).isEmpty()
        && !KnownNames.isBuiltin(name.id())
        && !mayComeUnseen;
  }

  private static boolean isWrittenTo(Node globals) {
    Node use = globals.parent() instanceof Call call ? call.parent() : null;
    return (use instanceof Subscript item && item.isTarget())
        || (use instanceof Attribute method && method.name().equals("update"));
  }
}
