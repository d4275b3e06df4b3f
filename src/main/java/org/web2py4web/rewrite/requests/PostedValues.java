package org.web2py4web.rewrite.requests;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.WordScan;
import org.web2py4web.analysis.reach.Reach;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Mutations;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;

/**
 * Tells where a request's body can carry values, so that reading the query alone would lose them.
 */
final class PostedValues {
  private static final TextSearch POSTS =
      new TextSearch(
          "(?i)method\\W{0,4}(post|put)|type\\W{1,4}post|ajax\\s*\\(|\\.post\\b|callback\\s*=|\\bfetch\\(|XMLHttpRequest|_action\\b|web2py_component",
          "met",
          "typ",
          "aja",
          ".po",
          "cal",
          "fet",
          "xml",
          "_ac",
          "web");

  private static final TextSearch FILE_INPUT =
      new TextSearch("(?i)(<input|INPUT\\()[^>)]*type\\W{1,3}file[^>)]*", "<in", "inp");
  private static final Pattern INPUT_NAME = Pattern.compile("name\\s*=\\s*['\"]?(\\w+)");
  private static final List<String> HANDLE_BODIES =
      List.of(
          "form",
          "grid",
          "request.post_vars",
          "request.body",
          "request.env.request_method",
          "request.restful");

  private final Application app;
  private final BitSet handlers = new BitSet();
  private final Set<String> postedTo = ConcurrentHashMap.newKeySet();
  private final Set<String> fileNames = ConcurrentHashMap.newKeySet();
  private final boolean written;

  private PostedValues(Application app) {
    this.app = app;
    HANDLE_BODIES.forEach(meaning -> handlers.or(Reach.unitsOf(app.uses(meaning))));
    WordScan functions =
        new WordScan(app.actions().stream().map(Action::function).distinct().toList());
    written = app.uses("request.vars").stream().anyMatch(Mutations::changes);
    app.units().parallelStream().forEach(unit -> read(unit, functions));
    postedTo.addAll(app.addresses().namedInScripts());
    for (Call field : app.calls("Field")) {
      if ((field.text().contains("'upload'") || field.text().contains("\"upload\""))
          && !field.positional().isEmpty()
          && field.positional().get(0) instanceof StringLiteral name) {
        fileNames.add(name.value());
      }
    }
  }

  private void read(Unit unit, WordScan functions) {
    String text = unit.node().text();
    if (!written && !unit.file().path().equals("views/web2py_ajax.html") && POSTS.occursIn(text)) {
      postedTo.addAll(functions.in(text));
      synchronized (handlers) {
        handlers.set(unit.index());
      }
    }
    for (String input : text.contains("file") ? FILE_INPUT.allIn(text) : List.<String>of()) {
      INPUT_NAME.matcher(input).results().forEach(name -> fileNames.add(name.group(1)));
    }
  }

  static PostedValues of(Application app) {
    return app.derived(PostedValues.class, () -> new PostedValues(app));
  }

  /**
   * False only inside an action that shows a page, handles no form, and is posted to by nothing.
   */
  boolean mayReach(Node use) {
    Action action = app.actionOf(use);
    return written
        || action == null
        || action.isCalledDirectly()
        || postedTo.contains(action.function())
        || !app.source().has("views/" + action.route() + ".html")
        || app.addresses().takesExtension(action)
        || app.reach().own(action).intersects(handlers);
  }

  /** Whether code that takes all values at once may be looking for an upload among them. */
  boolean mayHoldFiles(Expr all) {
    if (all.parent() instanceof Compare test
        && test.operands().get(0) instanceof StringLiteral key) {
      return fileNames.contains(key.value());
    }
    return !fileNames.isEmpty() && Assignments.targetOf(all) != null;
  }

  boolean mayBeFile(Expr read, String key) {
    Variable holder = Assignments.targetOf(read) instanceof Name name ? Variable.of(name) : null;
    return fileNames.contains(key.replaceAll("['\"]", ""))
        || isUsedAsFile(read)
        || (holder != null && holder.reads().stream().anyMatch(PostedValues::isUsedAsFile));
  }

  private static boolean isUsedAsFile(Expr value) {
    return value.parent() instanceof Attribute member && member.name().matches("file|filename");
  }
}
