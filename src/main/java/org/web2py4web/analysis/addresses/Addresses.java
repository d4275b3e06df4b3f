package org.web2py4web.analysis.addresses;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.WordScan;
import org.web2py4web.analysis.reach.Reach;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.StringLiteral;

/**
 * Finds the actions that the app itself asks for with an extension, which their links inherit. The
 * new app's entrance serves every other extension too.
 */
public final class Addresses {
  private static final Pattern SCRIPT = Pattern.compile("static/.*(?<![.-]min)\\.(js|html)");
  private static final Pattern LIBRARY =
      Pattern.compile(
          "(?i).*(jquery|bootstrap|modernizr|editor|mce|calendar|vendor|lib/|plugins/).*");
  private static final Pattern EXTENSION =
      Pattern.compile("\\.(load|json|jsonp|xml|csv|rss|pdf|txt|ics|map|tsv|xls|js)\\b");

  private final Application app;
  private final Map<String, List<Action>> byFunction;
  private final WordScan functions;
  private final Set<Action> withExtension = ConcurrentHashMap.newKeySet();
  private final Set<String> namedInScripts = ConcurrentHashMap.newKeySet();
  private final BitSet inheritsExtension = new BitSet();

  public Addresses(Application app) {
    this.app = app;
    byFunction = app.actions().stream().collect(Collectors.groupingBy(Action::function));
    functions = new WordScan(byFunction.keySet());
  }

  public void find() {
    app.files().parallelStream().forEach(file -> readMentions(file.source().text()));
    app.source().paths().parallelStream()
        .filter(path -> SCRIPT.matcher(path).matches() && !LIBRARY.matcher(path).matches())
        .forEach(this::readScript);
    app.calls("URL").forEach(call -> readUrl(UrlCall.of(call)));
    app.calls("LOAD").forEach(this::readLoad);
    BitSet choosers = Reach.unitsOf(app.uses("request.extension"));
    choosers.or(Reach.unitsOf(app.uses("response.generic_patterns")));
    boolean allPublished =
        app.assignments("response.generic_patterns").stream().anyMatch(this::publishesForAll);
    for (Action action : app.actions()) {
      boolean otherViews =
          app.views(action).stream().anyMatch(view -> !view.path().endsWith(".html"));
      if (allPublished || otherViews || choosers.get(Unit.of(action.definition()).index())) {
        withExtension.add(action);
      }
    }
    followInheritedExtensions();
  }

  /** The names of the actions that the app's own static scripts mention. */
  public Set<String> namedInScripts() {
    return Collections.unmodifiableSet(namedInScripts);
  }

  public boolean takesExtension(Action action) {
    return withExtension.contains(action);
  }

  /** Whether the code can run for an address with an extension, which its links then inherit. */
  public boolean inheritsExtension(Node node) {
    return inheritsExtension.get(Unit.of(node).index());
  }

  /** Whether a stranger gets a generic view, as by default, where an action has no view. */
  public boolean showsGenericViews() {
    List<Assign> patterns = app.assignments("response.generic_patterns");
    return patterns.isEmpty() || (patterns.size() == 1 && publishesForAll(patterns.get(0)));
  }

  private boolean publishesForAll(Assign assign) {
    return assign.parent() instanceof SourceTree
        && app.constant(assign.value()) instanceof List<?> patterns
        && !patterns.isEmpty();
  }

  private void readScript(String path) {
    try {
      String text =
          new String(Files.readAllBytes(app.source().file(path)), StandardCharsets.ISO_8859_1);
      readMentions(text);
      namedInScripts.addAll(functions.in(text));
    } catch (IOException e) {
      // A static file is copied as it is; it only cannot add addresses.
      return;
    }
  }

  /** Reads {@code name.json} wherever it stands, since scripts build addresses. */
  private void readMentions(String text) {
    for (int end = text.indexOf('.'); end >= 0; end = text.indexOf('.', end + 1)) {
      int start = end;
      while (start > 0 && WordScan.isWordPart(text.charAt(start - 1))) {
        start--;
      }
      if (start < end && start > 0 && "/'\"".indexOf(text.charAt(start - 1)) >= 0) {
        List<Action> named = byFunction.get(text.substring(start, end));
        if (named != null && EXTENSION.matcher(text).region(end, text.length()).lookingAt()) {
          withExtension.addAll(named);
        }
      }
    }
  }

  private void readUrl(UrlCall url) {
    Expr extension = url.option("extension");
    if (extension != null && !extension.text().matches("False|['\"]html['\"]")) {
      withExtension.addAll(targets(url));
    }
  }

  private void readLoad(Call load) {
    for (StringLiteral text : load.findAll(StringLiteral.class)) {
      List<Action> named = byFunction.getOrDefault(KnownNames.root(text.value()), List.of());
      withExtension.addAll(named);
    }
  }

  private List<Action> targets(UrlCall url) {
    Expr controller = url.controller();
    if (controller instanceof StringLiteral text && text.value().matches("static|appadmin")) {
      return List.of();
    }
    String function = url.functionText();
    List<Action> candidates;
    if (function != null) {
      candidates =
          byFunction.getOrDefault(
              function.replaceFirst("^/", "").replaceFirst("(?s)\\W.*", ""), List.of());
    } else if (url.function() == null || app.meaning(url.function()).equals("request.function")) {
      candidates = app.actionsReaching(url.call());
    } else {
      // A computed name is most often one that the same statement or file spells out.
      candidates =
          CodeFile.of(url.call()).tree().findAll(StringLiteral.class).stream()
              .flatMap(text -> byFunction.getOrDefault(text.value(), List.of()).stream())
              .toList();
    }
    return controller instanceof StringLiteral text
        ? candidates.stream().filter(action -> action.controller().equals(text.value())).toList()
        : candidates;
  }

  private void followInheritedExtensions() {
    Map<Integer, List<Call>> urls =
        app.calls("URL").stream().collect(Collectors.groupingBy(call -> Unit.of(call).index()));
    Deque<Action> pending = new ArrayDeque<>(withExtension);
    while (!pending.isEmpty()) {
      Action action = pending.pop();
      List<Unit> starts = new ArrayList<>(List.of(Unit.of(action.definition())));
      app.views(action).stream()
          .filter(view -> !view.path().endsWith(".html"))
          .forEach(view -> starts.addAll(view.units()));
      BitSet fresh = app.reach().from(starts);
      fresh.andNot(inheritsExtension);
      inheritsExtension.or(fresh);
      fresh.stream()
          .mapToObj(index -> urls.getOrDefault(index, List.of()))
          .flatMap(List::stream)
          .filter(
              call ->
                  call.keyword("extension") == null
                      && !app.reach().runsBeforeEveryAction(Unit.of(call)))
          .flatMap(call -> targets(UrlCall.of(call)).stream())
          .filter(withExtension::add)
          .forEach(pending::add);
    }
  }
}
