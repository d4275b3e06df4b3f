package org.web2py4web.rewrite.crud;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.api.Arguments;
import org.web2py4web.api.Catalogue;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.forms.CallText;
import org.web2py4web.rewrite.forms.FormKeywords;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Subscript;

/** Crud's methods become the functions of the app's {@code support/crud/}. */
public final class CrudCall implements CodeRule<Call> {
  static final Map<String, String> FUNCTIONS =
      Map.of(
          "crud", "crud_page",
          "crud.tables", "table_index",
          "crud.create", "create_form",
          "crud.update", "update_form",
          "crud.read", "read_form",
          "crud.delete", "delete_and_redirect",
          "crud.rows", "select_rows",
          "crud.select", "select_table",
          "crud.search", "search_table",
          "crud.url", "crud_url");
  private static final Set<String> WRITING = Set.of("crud", "crud.create", "crud.update");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    String meaning = context.meaning(call.function());
    String function = FUNCTIONS.get(meaning);
    if (function == null) {
      return null;
    } else if (WRITING.contains(meaning) && CrudSetting.asksForCaptcha(context.app())) {
      return context.notPorted("crud-captcha", call, "This form was guarded by a captcha.");
    } else if (CrudObject.isNeeded(context.app())) {
      return null;
    }
    Arguments given = Arguments.of(call, meaning);
    CallText text = new CallText();
    if (given.signature().slots().isEmpty()) {
      text.add(context.use("db"));
    }
    boolean makesForm = Catalogue.result(meaning).equals("form");
    for (Argument argument : call.arguments()) {
      String name = given.nameOf(argument);
      if (name.equals("table") || given.surplus().indexOf(argument) == 0) {
        text.addLikeOrigin(argument, name, table(argument.value(), context));
      } else if (makesForm && !name.isEmpty() && given.signature().named(name) == null) {
        text.addNamed(
            argument,
            FormKeywords.newName(name),
            FormKeywords.code(name, argument.value(), context));
      } else {
        text.add(argument, context.code(argument));
      }
    }
    return text.callLike(call, context.use(function));
  }

  /** Crud also took a table's name. */
  private static String table(Expr table, RuleContext context) {
    Application app = context.app();
    boolean isTable =
        Catalogue.kindOf(app.meaning(table)).equals("table")
            || (table instanceof Subscript item && app.meaning(item.value()).equals("db"));
    return isTable
        ? context.code(table)
        : context.use("table_named") + "(" + context.use("db") + ", " + context.code(table) + ")";
  }
}
