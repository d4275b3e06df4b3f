package org.web2py4web.analysis.placement;

import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.flow.Flow;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.Try;

/** Knows the options of {@code Field(...)} that can be given later than at its definition. */
public final class FieldOptions {
  private static final Set<String> CALLABLE = Set.of("default", "update");
  private static final Set<String> ASSIGNABLE =
      Set.of("requires", "label", "comment", "readable", "writable", "represent", "widget");

  private final Flow flow;

  public FieldOptions(Flow flow) {
    this.flow = flow;
  }

  /** Whether the call makes a field for a table, rather than for a form alone. */
  public boolean definesField(Call call) {
    if (isWrapperOfField(call)) {
      return true;
    }
    if (!Catalogue.result(flow.meaning(call.function())).equals("field")) {
      return false;
    }
    for (Call outer = call.findAncestor(Call.class);
        outer != null;
        outer = outer.findAncestor(Call.class)) {
      if (flow.meaning(outer.function()).matches("db\\.(define_table|Table)")) {
        return true;
      }
      if (flow.meaning(outer).equals("form")) {
        return false;
      }
    }
    return Scope.of(call).isOutermost();
  }

  /** A function of the app's own that hands its keywords on, among a table's fields. */
  private boolean isWrapperOfField(Call call) {
    return call.parent() instanceof Argument argument
        && argument.parent() instanceof Call table
        && flow.meaning(table.function()).equals("db.define_table")
        && flow.callees(call).stream()
            .flatMap(body -> body.children().stream())
            .anyMatch(part -> part instanceof Parameter parameter && parameter.stars() == 2);
  }

  /** Whether pyDAL calls the option's value anew for each row, if it is a function. */
  public boolean takesCallable(Argument option) {
    return isOption(option, CALLABLE);
  }

  /** The attribute that sets the option later, such as {@code db.post.author.requires}. */
  public @Nullable String laterTarget(Argument option) {
    if (!isOption(option, ASSIGNABLE)
        || !(option.parent() instanceof Call field)
        || !Scope.of(field).isOutermost()
        || CodeFile.of(field).kind() == CodeFile.Kind.MODULE
        || field.positional().isEmpty()
        || !(field.positional().get(0) instanceof StringLiteral name)
        || !name.value().matches("\\w+")) {
      return null;
    }
    String table = tableOf(field);
    return table == null ? null : table + "." + name.value() + "." + option.keyword();
  }

  /** The meaning of that attribute, whatever the database's variable is called. */
  @Nullable String laterMeaning(Argument option) {
    String target = laterTarget(option);
    return target == null ? null : target.replaceFirst("^\\w+(\\.db)?\\.", "db.");
  }

  /** Whether it sets a default in a function or loop that must run once, since it makes tables. */
  public boolean setsDefaultBesideDefinition(Assign assign) {
    if (assign.targets().size() != 1
        || !(assign.targets().get(0) instanceof Attribute option)
        || !CALLABLE.contains(option.name())
        || CodeFile.of(assign).kind() != CodeFile.Kind.MODEL
        || assign.value() instanceof Lambda
        || readsLoopVariable(assign.value())
        || !flow.meaning(Assignments.chainStart(option)).startsWith("db")) {
      return false;
    }
    Stmt block = assign.findAncestor(FunctionDef.class);
    block = block != null ? block : assign.findAncestor(Try.class);
    block = block != null ? block : assign.findAncestor(For.class);
    return block != null
        && block.findAll(Call.class).stream()
            .anyMatch(call -> flow.meaning(call.function()).equals("db.define_table"));
  }

  /** A function made of such a value would see only the loop's last round. */
  private static boolean readsLoopVariable(Expr value) {
    return value.findAll(Name.class).stream()
        .flatMap(name -> Stream.ofNullable(Variable.of(name)))
        .flatMap(variable -> variable.bindings().stream())
        .anyMatch(binding -> binding.findAncestor(For.class) != null);
  }

  boolean canWait(Argument option) {
    return takesCallable(option) || laterTarget(option) != null;
  }

  private boolean isOption(Argument option, Set<String> keywords) {
    String keyword = option.keyword();
    return keyword != null
        && keywords.contains(keyword)
        && option.parent() instanceof Call call
        && definesField(call);
  }

  private @Nullable String tableOf(Call field) {
    Call outer = field.findAncestor(Call.class);
    if (outer != null
        && flow.meaning(outer.function()).equals("db.define_table")
        && outer.function() instanceof Attribute method
        && method.value() instanceof Name db
        && !outer.positional().isEmpty()) {
      return table(db.id(), outer.positional().get(0));
    }
    if (field.findAncestor(Stmt.class) instanceof Assign assign
        && assign.targets().get(0) instanceof Subscript extra
        && flow.meaning(extra.value()).equals("auth.settings.extra_fields")
        && Assignments.chainStart(extra) instanceof Name auth) {
      return table(auth.id() + ".db", extra.index());
    }
    return null;
  }

  private @Nullable String table(String database, Expr name) {
    if (flow.meaning(name).equals("auth.settings.table_user_name")) {
      return database + ".auth_user";
    }
    return name instanceof StringLiteral text && text.value().matches("\\w+")
        ? database + "." + text.value()
        : null;
  }
}
