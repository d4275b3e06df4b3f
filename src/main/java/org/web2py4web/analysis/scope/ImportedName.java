package org.web2py4web.analysis.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Exec;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Import;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/**
 * One name of an import statement.
 *
 * @param module the dotted module, without the dots that make it relative
 * @param member what is taken from it; null for the module itself
 * @param node the alias, or the statement where it has none
 */
public record ImportedName(
    String module, int level, @Nullable String member, @Nullable String asName, Node node) {

  private static final Pattern BY_APP_NAME =
      Pattern.compile(
          "\\s*from applications\\.%s\\.modules\\.([\\w.]+) import (\\*|\\w+(?:, *\\w+)*)\\s*");

  /** The names of an import statement; a star is the member {@code *}. */
  public static List<ImportedName> in(Stmt statement) {
    List<ImportedName> names = new ArrayList<>();
    if (statement instanceof Import plain) {
      for (Alias alias : plain.aliases()) {
        names.add(new ImportedName(alias.name(), 0, null, alias.asName(), alias));
      }
    } else if (statement instanceof ImportFrom from && from.isStar()) {
      names.add(new ImportedName(from.module(), from.level(), "*", null, from));
    } else if (statement instanceof ImportFrom from) {
      for (Alias alias : from.aliases()) {
        names.add(
            new ImportedName(from.module(), from.level(), alias.name(), alias.asName(), alias));
      }
    }
    Matcher found = inExec(statement);
    if (found != null) {
      for (String member : found.group(2).split(", *", -1)) {
        names.add(new ImportedName(found.group(1), 0, member, null, statement));
      }
    }
    return names;
  }

  /** The oldest apps import their modules through {@code exec}, to fill in the app's name. */
  public static @Nullable Matcher inExec(@Nullable Stmt statement) {
    Expr code = statement instanceof Exec exec ? exec.code() : null;
    if (statement instanceof ExprStmt plain
        && plain.value() instanceof Call call
        && call.function() instanceof Name name
        && name.id().equals("exec")
        && call.positional().size() == 1) {
      code = call.positional().get(0);
    }
    if (code != null
        && code.withoutParens() instanceof BinaryOp format
        && format.left() instanceof StringLiteral text) {
      Matcher found = BY_APP_NAME.matcher(text.value());
      return found.matches() ? found : null;
    }
    return null;
  }

  /** Whether it takes a part of web2py, also from a library such as pyDAL. */
  public boolean isFromGluon() {
    return KnownNames.isGluon(module) || (member != null && KnownNames.isBundled(module, member));
  }

  public boolean isStar() {
    return "*".equals(member);
  }

  /** The variable that the import sets. */
  public String boundName() {
    if (asName != null) {
      return asName;
    }
    return member != null ? member : KnownNames.root(module);
  }

  /** The statement that imports just this name. */
  public String statement() {
    String renamed = asName == null ? "" : " as " + asName;
    return member == null
        ? "import " + module + renamed
        : "from " + ".".repeat(level) + module + " import " + member + renamed;
  }
}
