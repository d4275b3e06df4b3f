package org.web2py4web.emit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Table;
import org.web2py4web.analysis.reach.Reach;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;

/** Finds the code that may put a field into a form. */
final class FormMakers {
  /** These show the table that they get first. A smartgrid leads on to others. */
  private static final Set<String> OF_ONE_TABLE =
      Set.of("SQLFORM", "SQLFORM.grid", "crud.create", "crud.update", "crud.read");

  private final Application app;
  private final List<Expr> ofAuth;
  private final List<Expr> ofTables = new ArrayList<>();
  private final boolean mayShareFields;

  FormMakers(Application app) {
    this.app = app;
    ofAuth = new ArrayList<>(app.calls("auth"));
    Stream.of("auth.register", "auth.profile").forEach(use -> ofAuth.addAll(app.uses(use)));
    Stream.of("SQLFORM", "crud").forEach(use -> ofTables.addAll(app.uses(use)));
    mayShareFields =
        app.meaningsBelow("auth.settings").stream().anyMatch(FormMakers::namesTable)
            || app.tables().stream().anyMatch(this::inheritsFields);
  }

  /** The units that may show the field: all that make a form, unless its table is known. */
  BitSet showing(@Nullable Node field) {
    String table = onlyTableOf(field);
    List<Expr> makers = new ArrayList<>(table == null ? ofAuth : List.of());
    ofTables.stream().filter(use -> table == null || mayShow(use, table)).forEach(makers::add);
    return Reach.unitsOf(makers);
  }

  /** The meaning of the field's table, if neither Auth nor another table may use its fields. */
  private @Nullable String onlyTableOf(@Nullable Node field) {
    for (Table table : app.tables()) {
      if (table.fields().stream().anyMatch(own -> own == field)) {
        return mayShareFields || table.name().startsWith("auth_") ? null : "db." + table.name();
      }
    }
    return null;
  }

  private static boolean namesTable(String setting) {
    return setting.startsWith("auth.settings.table_");
  }

  private boolean inheritsFields(Table table) {
    return table.definition().hasStars()
        || table.definition().positional().stream()
            .skip(1)
            .anyMatch(part -> !(part instanceof Call) && !isSignature(part));
  }

  private boolean isSignature(Expr part) {
    return app.meaning(part).equals("auth.signature");
  }

  private boolean mayShow(Expr use, String table) {
    Expr function = use.parent() instanceof Attribute member ? member : use;
    if (!OF_ONE_TABLE.contains(app.meaning(function))
        || !(function.parent() instanceof Call call)
        || call.function() != function
        || call.positional().isEmpty()) {
      return true;
    }
    String shown = app.meaning(call.positional().get(0));
    return shown.equals(table)
        || app.tables().stream().noneMatch(other -> shown.equals("db." + other.name()));
  }
}
