package org.web2py4web.rewrite.crud;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.forms.FormKeywords;
import org.web2py4web.rewrite.grids.Calls;
import org.web2py4web.rewrite.grids.RowsTableCall;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Subscript;

/** Crud's methods become the functions of the app's {@code support/crud/core.py}. */
public final class CrudCall implements CodeRule<Call> {
  /**
   * One method.
   *
   * @param keywords those that it takes beyond its parameters
   */
  private record Operation(String function, List<String> parameters, Set<String> keywords) {}

  private static final Map<String, Operation> OPERATIONS =
      Map.of(
          "crud.create",
              new Operation(
                  "create_form",
                  List.of(
                      "table", "next", "onvalidation", "onaccept", "log", "message", "formname"),
                  Set.of()),
          "crud.update",
              new Operation(
                  "update_form",
                  List.of(
                      "table",
                      "record",
                      "next",
                      "onvalidation",
                      "onaccept",
                      "ondelete",
                      "log",
                      "message",
                      "deletable",
                      "formname"),
                  Set.of()),
          "crud.read", new Operation("read_form", List.of("table", "record"), Set.of()),
          "crud.delete",
              new Operation(
                  "delete_and_redirect",
                  List.of("table", "record_id", "next", "message"),
                  Set.of()),
          "crud.rows",
              new Operation(
                  "select_rows",
                  List.of("table", "query", "fields", "orderby", "limitby"),
                  Set.of()),
          "crud.select",
              new Operation(
                  "select_table",
                  List.of("table", "query", "fields", "orderby", "limitby", "headers"),
                  Set.of()),
          "crud.search",
              new Operation(
                  "search_table",
                  List.of("table"),
                  Set.of(
                      "query",
                      "fields",
                      "field_labels",
                      "queries",
                      "query_labels",
                      "zero",
                      "showall",
                      "chkall",
                      "validate",
                      "orderby",
                      "groupby",
                      "left",
                      "distinct",
                      "limitby",
                      "cache")));
  private static final Set<String> WRITING = Set.of("crud", "crud.create", "crud.update");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    String meaning = context.meaning(call.function());
    if (WRITING.contains(meaning) && CrudSetting.asksForCaptcha(context.app())) {
      return context.notPorted("crud-captcha", call, "This form was guarded by a captcha.");
    }
    if (meaning.equals("crud") || meaning.equals("crud.tables")) {
      String function = context.use(meaning.equals("crud") ? "crud_page" : "table_index");
      return function + "(" + database(call, context) + ")";
    }
    Operation operation = OPERATIONS.get(meaning);
    if (operation == null) {
      return null;
    }
    return Calls.rewrite(
        call,
        context.use(operation.function()),
        operation.parameters(),
        (name, given) -> convert(call, operation, name, given, context));
  }

  private static @Nullable String convert(
      Call call, Operation operation, String name, Argument given, RuleContext context) {
    if (name.equals("table")) {
      return Calls.argument(given, name, table(call, given.value(), context), true);
    }
    if (name.isEmpty()
        || operation.parameters().contains(name)
        || operation.keywords().contains(name)) {
      return context.code(given);
    }
    if (operation.function().equals("select_table")) {
      return RowsTableCall.option(name, given, context);
    }
    String keyword =
        operation.parameters().contains("formname") ? FormKeywords.translate(name) : null;
    if (keyword == null) {
      context.report(
          "crud-option", given, "The keyword '" + name + "' is unknown, and was left out.");
      return null;
    }
    return Calls.argument(given, keyword, context.code(given.value()), false);
  }

  /** Crud also took a table's name. */
  private static String table(Call call, Expr table, RuleContext context) {
    if (isTable(table, context.app())) {
      return context.code(table);
    }
    String database = database(call, context);
    return context.use("table_named") + "(" + database + ", " + context.code(table) + ")";
  }

  private static boolean isTable(Expr table, Application app) {
    return app.meaning(table).startsWith("db.")
        || (table instanceof Subscript item && app.meaning(item.value()).equals("db"));
  }

  private static String database(Call call, RuleContext context) {
    if (!CrudObject.isNeeded(context.app())) {
      return context.use("db");
    }
    Expr function = call.function();
    Expr crud =
        function instanceof Attribute method && context.meaning(method.value()).equals("crud")
            ? method.value()
            : function;
    return context.code(crud) + ".db";
  }
}
