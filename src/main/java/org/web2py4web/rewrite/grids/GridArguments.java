package org.web2py4web.rewrite.grids;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.forms.FormKeywords;
import org.web2py4web.rewrite.forms.FormStyles;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;

/** Writes the arguments of one grid, under py4web's names where it has them. */
final class GridArguments {
  private static final List<String> GRID =
      List.of(
          "query",
          "fields",
          "field_id",
          "left",
          "headers",
          "orderby",
          "groupby",
          "searchable",
          "sortable",
          "paginate",
          "deletable",
          "editable",
          "details",
          "selectable",
          "create",
          "csv",
          "links",
          "links_in_grid",
          "upload",
          "args",
          "user_signature",
          "maxtextlengths",
          "maxtextlength",
          "onvalidation",
          "onfailure",
          "oncreate",
          "onupdate",
          "ondelete",
          "sorter_icons",
          "ui",
          "showbuttontext",
          "_class",
          "formname",
          "search_widget",
          "advanced_search",
          "ignore_rw",
          "formstyle",
          "exportclasses",
          "formargs",
          "createargs",
          "editargs",
          "viewargs",
          "selectable_submit_button",
          "buttons_placement",
          "links_placement",
          "noconfirm",
          "cache_count",
          "client_side_delete",
          "ignore_common_filters",
          "auto_pagination",
          "use_cursor",
          "represent_none",
          "showblobs");
  private static final List<String> SMARTGRID =
      List.of(
          "table",
          "constraints",
          "linked_tables",
          "links",
          "links_in_grid",
          "args",
          "user_signature",
          "divider",
          "breadcrumbs_class");
  private static final Set<String> POSITIONAL =
      Set.of("query", "table", "fields", "constraints", "linked_tables");
  private static final Map<String, String> RENAMED =
      Map.of(
          "fields",
          "columns",
          "headers",
          "headings",
          "paginate",
          "rows_per_page",
          "onvalidation",
          "validation",
          "showbuttontext",
          "include_action_button_text",
          "formname",
          "form_name");

  /** These tuned web2py's own queries, or go into another argument. */
  private static final Set<String> NEEDLESS =
      Set.of("auto_pagination", "cache_count", "use_cursor", "selectable_submit_button");

  private final Call call;
  private final boolean smart;
  private final RuleContext context;

  GridArguments(Call call, boolean smart, RuleContext context) {
    this.call = call;
    this.smart = smart;
    this.context = context;
  }

  String write() {
    String function = context.use(smart ? "SmartGrid" : "Grid");
    return Calls.rewrite(call, function, smart ? SMARTGRID : GRID, this::convert);
  }

  private @Nullable String convert(String name, Argument given) {
    Expr value = given.value();
    if (given.stars() > 0) {
      report(given, "The grid's arguments are known only at run time.");
      return given.stars() == 2
          ? "**" + context.use("grid_keywords") + "(" + context.code(value) + ")"
          : context.code(given);
    }
    if (!GRID.contains(name) && !(smart && SMARTGRID.contains(name))) {
      report(given, "The grid's keyword '" + name + "' is unknown, and was left out.");
      return null;
    }
    if (name.equals("ui") && value instanceof StringLiteral theme) {
      if (!theme.value().equals("web2py")) {
        report(given, "The grid has no theme but the usual one; 'ui' takes a dict of classes.");
      }
      return null;
    }
    if (NEEDLESS.contains(name)) {
      return null;
    }
    return Calls.argument(
        given, RENAMED.getOrDefault(name, name), valueOf(name, value), POSITIONAL.contains(name));
  }

  private String valueOf(String name, Expr value) {
    return switch (name) {
      case "selectable" -> perTable(value, this::selection);
      case "formstyle" -> perTable(value, style -> FormStyles.code(style, context));
      case "formargs", "createargs", "editargs", "viewargs" -> {
        if (smart && Dicts.entries(value) == null) {
          report(value, "The forms' keywords in '" + name + "' keep web2py's names.");
          yield context.code(value);
        }
        yield perTable(value, this::formArguments);
      }
      default -> context.code(value);
    };
  }

  /** A smartgrid takes a dict by table name for any argument. */
  private String perTable(Expr value, Function<Expr, String> convert) {
    String byTable =
        smart
            ? Dicts.rewrite(
                value, context, each -> each.with(each.key(), convert.apply(each.value())))
            : null;
    return byTable != null ? byTable : convert.apply(value);
  }

  private String selection(Expr actions) {
    if (Calls.isOff(actions)) {
      return actions.text();
    }
    Expr label = call.keyword("selectable_submit_button");
    String more = label == null ? "" : ", " + context.code(label);
    return context.use("Selection") + "(" + context.code(actions) + more + ")";
  }

  private String formArguments(Expr dict) {
    String written = Dicts.rewrite(dict, context, this::formArgument);
    return written != null ? written : context.use("form_options") + "(" + context.code(dict) + ")";
  }

  private String formArgument(Dicts.Entry entry) {
    String keyword = FormKeywords.translate(entry.key());
    if (keyword == null) {
      report(entry.node(), "The grid's forms do not know the keyword '" + entry.key() + "'.");
      return context.code(entry.node());
    }
    return entry.with(
        keyword,
        keyword.equals("formstyle")
            ? FormStyles.code(entry.value(), context)
            : context.code(entry.value()));
  }

  private void report(Node node, String message) {
    context.report("grid-option", node, message);
  }
}
