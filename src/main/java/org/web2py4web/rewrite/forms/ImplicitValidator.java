package org.web2py4web.rewrite.forms;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Table;
import org.web2py4web.api.Arguments;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.models.FieldOption;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.StringLiteral;

/**
 * Handles the fields without {@code requires} that web2py 2 and web2py 3 treat differently. An app
 * with code that only Python 2 runs was on web2py 2; any other may have run on either.
 */
public final class ImplicitValidator implements CodeRule<Call> {
  private static final Pattern REFERENCE = Pattern.compile("(list:)?reference (\\w+)(?:\\.\\w+)?");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call field, RuleContext context) {
    if (!Set.of("Field", "SQLField").contains(context.meaning(field.function()))
        || field.arguments().isEmpty()
        || field.hasStars()) {
      return null;
    }
    Map<String, Argument> given = Arguments.of(field, "Field").named();
    if (given.containsKey("requires")) {
      return null;
    }
    String type = textOf(given.get("type"));
    if (context.app().hasPython2Code()) {
      String option = optionFor(field, type, given, context);
      return option == null ? null : withOption(field, option, context);
    }
    if (validatedLater(context).contains(textOf(given.get("fieldname")))) {
      return null;
    } else if (type.equals("password")) {
      context.report(
          "form-plain-password",
          field,
          "Forms store this password field as typed, without a hash.");
    } else if (type.equals("float")) {
      context.report("form-unchecked-float", field, "Forms take any text for this number.");
    } else if (wasDropDown(field, type, context)) {
      context.report(
          "form-reference-ids",
          field,
          "Forms ask for ids in this field, without a list to choose from.");
    }
    return null;
  }

  /** The field may also have options that depend on the request, for which it is rewritten too. */
  private static String withOption(Call field, String option, RuleContext context) {
    String rewritten = new FieldOption().rewrite(field, context);
    String call = rewritten == null ? context.splice(field, Map.of()) : rewritten;
    int lastEnd = field.arguments().get(field.arguments().size() - 1).end();
    String closing = field.file().text().substring(lastEnd, field.end());
    int place = call.length() - (call.endsWith(closing) ? closing.length() : 1);
    return call.substring(0, place) + ", " + option + call.substring(place);
  }

  private static @Nullable String optionFor(
      Call field, String type, Map<String, Argument> given, RuleContext context) {
    if (wasDropDown(field, type, context)) {
      return "drop_down=True";
    } else if (!type.matches("double|float|decimal.*") || given.containsKey("unique")) {
      return null;
    }
    String validator =
        context.use(type.startsWith("decimal") ? "IS_DECIMAL_IN_RANGE" : "IS_FLOAT_IN_RANGE")
            + "()";
    return Syntax.isConstant(field.keyword("notnull"), "True")
        ? "requires=" + validator
        : "requires=" + context.use("IS_EMPTY_OR") + "(" + validator + ")";
  }

  /** Only web2py 2 listed the rows of the field's own table, or for a list of references. */
  private static boolean wasDropDown(Call field, String type, RuleContext context) {
    Matcher reference = REFERENCE.matcher(type);
    if (!reference.matches()) {
      return false;
    }
    boolean isList = reference.group(1) != null;
    boolean pastOwnTable = false;
    for (Table table : context.app().tables()) {
      boolean isOwn = table.fields().contains(field);
      if (table.name().equals(reference.group(2))) {
        return isOwn || (isList && !pastOwnTable);
      }
      pastOwnTable |= isOwn;
    }
    return isList;
  }

  /**
   * Whether a part of {@code SQLFORM.factory}, a table or one of its fields, holds a reference for
   * which web2py 2 listed the rows and web2py 3 does not.
   */
  static boolean mayHaveListedRows(Expr part, RuleContext context) {
    Application app = context.app();
    String[] path = pathOf(part, app);
    if (app.hasPython2Code() || path.length < 2) {
      return false;
    }
    return app.tables().stream()
        .filter(table -> table.name().equals(path[1]))
        .flatMap(table -> table.fields().stream())
        .map(field -> Arguments.of(field, "Field").named())
        .filter(given -> !given.containsKey("requires") && !given.containsKey("drop_down"))
        .filter(given -> textOf(given.get("type")).startsWith("reference "))
        .map(given -> textOf(given.get("fieldname")))
        .anyMatch(
            name ->
                (path.length == 2 || name.equals(path[2]))
                    && !validatedLater(context).contains(name));
  }

  /** `db`, the table and perhaps the field that an expression names; or nothing. */
  private static String[] pathOf(Expr part, Application app) {
    String meaning = app.meaning(part);
    if (part instanceof Attribute field && app.meaning(field.value()).startsWith("db.")) {
      meaning = app.meaning(field.value()) + "." + field.name();
    }
    return meaning.startsWith("db.") ? meaning.split("\\.", -1) : new String[0];
  }

  private static String textOf(@Nullable Argument argument) {
    return argument != null && argument.value() instanceof StringLiteral text ? text.value() : "";
  }

  /** The names of the fields whose {@code requires} the app mentions. */
  private static List<String> validatedLater(RuleContext context) {
    return context
        .app()
        .derived(
            ImplicitValidator.class,
            () ->
                context.app().files().stream()
                    .flatMap(file -> file.tree().findAll(Attribute.class).stream())
                    .filter(
                        use -> use.name().equals("requires") && use.value() instanceof Attribute)
                    .map(use -> ((Attribute) use.value()).name())
                    .toList());
  }
}
