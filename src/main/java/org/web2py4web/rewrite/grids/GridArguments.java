package org.web2py4web.rewrite.grids;

import java.util.Set;
import java.util.function.Function;
import org.web2py4web.api.Arguments;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Signature;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.forms.CallText;
import org.web2py4web.rewrite.forms.FormKeywords;
import org.web2py4web.rewrite.forms.FormStyles;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** Writes the arguments of one grid, under py4web's names where it has them. */
final class GridArguments {
  private static final Set<String> POSITIONAL =
      Set.of("query", "table", "fields", "constraints", "linked_tables");

  /** These tuned web2py's own queries. */
  private static final Set<String> NEEDLESS = Set.of("auto_pagination", "use_cursor");

  private final Call call;
  private final Arguments given;
  private final boolean smart;
  private final RuleContext context;
  private final CallText text = new CallText();

  GridArguments(Call call, String function, RuleContext context) {
    this.call = call;
    this.given = Arguments.of(call, function);
    this.smart = given.signature().named("linked_tables") != null;
    this.context = context;
  }

  String write() {
    for (Argument argument : call.arguments()) {
      if (argument.stars() == 2) {
        String keywords = context.code(argument.value());
        text.add(argument, "**" + context.use("grid_keywords") + "(" + keywords + ")");
      } else {
        convert(given.nameOf(argument), argument);
      }
    }
    return text.callLike(call, context.use(smart ? "SmartGrid" : "Grid"));
  }

  private void convert(String name, Argument argument) {
    Signature.Slot slot = Catalogue.signature("SQLFORM.grid").named(name);
    if (slot == null && given.signature().named(name) == null) {
      context.report(
          "grid-option",
          argument,
          "The grid's keyword '" + name + "' is unknown, and was left out.");
      return;
    }
    String newName = slot == null ? name : slot.newName();
    if (POSITIONAL.contains(name)) {
      text.addLikeOrigin(argument, newName, context.code(argument.value()));
    } else if (!NEEDLESS.contains(name)) {
      text.addNamed(argument, newName, valueOf(name, argument.value()));
    }
  }

  private String valueOf(String name, Expr value) {
    return switch (name) {
      case "formstyle" -> perTable(value, style -> FormStyles.code(style, context));
      case "formargs", "createargs", "editargs", "viewargs" -> perTable(value, this::formArguments);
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

  /** The grid renames the keywords of a dict that is not written out. */
  private String formArguments(Expr dict) {
    String written = Dicts.rewrite(dict, context, this::formArgument);
    return written != null ? written : context.code(dict);
  }

  private String formArgument(Dicts.Entry entry) {
    return entry.with(
        FormKeywords.newName(entry.key()), FormKeywords.code(entry.key(), entry.value(), context));
  }
}
