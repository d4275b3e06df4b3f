package org.web2py4web.rewrite.grids;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;

/** {@code SQLTABLE(rows, ...)} becomes {@code rows_table(rows, ...)}. */
public final class RowsTableCall implements CodeRule<Call> {
  private static final List<String> PARAMETERS =
      List.of(
          "sqlrows",
          "linkto",
          "upload",
          "orderby",
          "query",
          "headers",
          "truncate",
          "columns",
          "th_link",
          "extracolumns",
          "selectid",
          "renderstyle",
          "cid",
          "colgroup");
  private static final Set<String> UNSUPPORTED = Set.of("renderstyle", "cid", "colgroup");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("SQLTABLE")) {
      return null;
    }
    return Calls.rewrite(
        call, context.use("rows_table"), PARAMETERS, (name, given) -> option(name, given, context));
  }

  /** An argument for {@code rows_table}, or null for one that it does without. */
  public static @Nullable String option(String name, Argument given, RuleContext context) {
    if (name.equals("sqlrows")) {
      return Calls.argument(given, "rows", context.code(given.value()), true);
    }
    if (UNSUPPORTED.contains(name)) {
      if (!Calls.isOff(given.value())) {
        context.report("table-option", given, "The table ignores '" + name + "' now.");
      }
      return null;
    }
    // web2py took any other keyword as an attribute that it never printed.
    boolean hadEffect = name.isEmpty() || name.startsWith("_") || PARAMETERS.contains(name);
    return hadEffect ? context.code(given) : null;
  }
}
