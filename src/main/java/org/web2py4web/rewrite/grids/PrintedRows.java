package org.web2py4web.rewrite.grids;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Branch;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Conditional;
import org.web2py4web.syntax.ast.DictEntry;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.ForClause;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.Return;
import org.web2py4web.syntax.ast.Slice;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.UnaryOp;

/**
 * Tells whether an app may print selected rows whole, which pyDAL alone does unescaped.
 *
 * <p>Each {@code select()} is followed through the names that hold it. Any use that is not known to
 * take the rows apart counts as printing them.
 */
public final class PrintedRows {
  private static final Set<String> SOURCES = Set.of("select", "iterselect", "search", "rows");
  private static final Set<String> PRINTING = Set.of("xml", "render", "group_by_value");
  private static final Set<String> GIVING_ROWS = Set.of("find", "exclude", "sort", "join");
  private static final Set<String> TAKING_APART =
      Set.of("len", "list", "enumerate", "sorted", "reversed", "zip", "bool", "str", "tuple");

  private final Application app;
  private final List<Call> sources = new ArrayList<>();
  private final Map<String, List<Name>> reads = new HashMap<>();
  private final Set<Node> followed = new HashSet<>();
  private final Set<String> followedKeys = new HashSet<>();
  private final Map<CodeFile, Boolean> namesGenericView = new HashMap<>();
  private boolean viewsListTheirValues;

  private PrintedRows(Application app) {
    this.app = app;
  }

  /** False only where no page of the app can print a {@code Rows} or call its {@code render}. */
  public static boolean possible(Application app) {
    PrintedRows rows = new PrintedRows(app);
    app.files().forEach(file -> file.tree().walk(node -> rows.index(node, file)));
    return rows.sources.stream().anyMatch(rows::mayBePrinted);
  }

  private void index(Node node, CodeFile file) {
    if (node instanceof Name name && !name.isTarget()) {
      reads.computeIfAbsent(name.id(), id -> new ArrayList<>()).add(name);
    } else if (node instanceof Call call
        && call.function() instanceof Attribute method
        && SOURCES.contains(method.name())
        && (method.name().endsWith("select") || app.meaning(method.value()).equals("crud"))) {
      sources.add(call);
    } else if (node instanceof Attribute attribute) {
      if (attribute.name().equals("rows") && app.meaning(attribute.value()).equals("grid")) {
        viewsListTheirValues = true;
      } else if (!file.path().startsWith("views/generic.")
          && (attribute.name().equals("_vars") || attribute.name().equals("toolbar"))) {
        viewsListTheirValues = true;
      }
    }
  }

  private boolean mayBePrinted(Node rows) {
    if (!followed.add(rows)) {
      return false;
    }
    Node use = rows.parent();
    if (use instanceof Attribute member) {
      return PRINTING.contains(member.name())
          || (GIVING_ROWS.contains(member.name())
              && member.parent() instanceof Call call
              && mayBePrinted(call));
    } else if (use instanceof Subscript item) {
      return item.index() instanceof Slice && mayBePrinted(item);
    } else if (use instanceof Paren || use instanceof BinaryOp || use instanceof Conditional) {
      return mayBePrinted(use);
    } else if (use instanceof Assign assign) {
      return assign.targets().stream()
          .anyMatch(target -> !(target instanceof Name name) || variableMayBePrinted(name));
    } else if (use instanceof Argument argument && argument.parent() instanceof Call call) {
      String function = call.function().text();
      return function.equals("dict")
          ? entryMayBePrinted(call, argument.keyword())
          : !TAKING_APART.contains(function);
    } else if (use instanceof DictEntry entry && entry.parent() != null) {
      return entryMayBePrinted(
          entry.parent(), entry.key() instanceof StringLiteral key ? key.value() : null);
    }
    return !(use instanceof For
        || use instanceof ForClause
        || use instanceof Branch
        || use instanceof UnaryOp
        || use instanceof Compare
        || use instanceof ExprStmt);
  }

  private boolean variableMayBePrinted(Name variable) {
    FunctionDef function = variable.findAncestor(FunctionDef.class);
    List<Name> names =
        function == null
            ? reads.getOrDefault(variable.id(), List.of())
            : function.findAll(Name.class);
    for (Name read : names) {
      if (!read.isTarget() && read.id().equals(variable.id()) && mayBePrinted(read)) {
        return true;
      }
    }
    if (function == null) {
      return false;
    }
    for (Name locals : names) {
      if (locals.id().equals("locals")
          && locals.parent() instanceof Call call
          && entryMayBePrinted(call, variable.id())) {
        return true;
      }
    }
    return function.text().contains("global ");
  }

  /** An entry of a dict is safe only if an action returns it to a view that takes it apart. */
  private boolean entryMayBePrinted(Node dict, @Nullable String key) {
    Action action = dict.parent() instanceof Return ? app.actionOf(dict) : null;
    if (key == null || action == null || viewsListTheirValues || !alwaysUsesOwnView(action)) {
      return true;
    }
    return followedKeys.add(key)
        && reads.getOrDefault(key, List.of()).stream()
            .filter(read -> app.fileOf(read).kind() == CodeFile.Kind.VIEW)
            .anyMatch(this::mayBePrinted);
  }

  /** Generic views print all that they get, and serve the extensions that have no view. */
  private boolean alwaysUsesOwnView(Action action) {
    return app.file("views/" + action.route() + ".html") != null
        && app.file("views/generic.load") == null
        && !namesGenericView.computeIfAbsent(
            action.file(), file -> file.source().text().contains("generic."))
        && !reads.containsKey(action.function());
  }
}
