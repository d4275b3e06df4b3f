package org.web2py4web.rewrite.imports;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.requests.AppPaths;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/** A path into the app's own code folders, whose files have moved and changed. */
public final class OwnSourceFile implements CodeRule<Attribute> {
  private static final Pattern CODE_FOLDER =
      Pattern.compile(
          "(?s)/?(controllers|models|views|languages|errors|sessions|cache|cron)([/\\\\].*)?");
  private static final Pattern DATA_FOLDER =
      Pattern.compile("(?s).*\\b(static|uploads|private|databases|modules)\\b.*");

  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute folder, RuleContext context) {
    Stmt statement =
        context.meaning(folder).equals("request.folder") ? folder.findAncestor(Stmt.class) : null;
    if (statement == null) {
      return null;
    }
    List<String> parts =
        statement.findAll(StringLiteral.class).stream().map(StringLiteral::value).toList();
    FunctionDef function = folder.findAncestor(FunctionDef.class);
    boolean computed = function != null && parts.stream().noneMatch(DATA_FOLDER.asMatchPredicate());
    AppPaths paths = new AppPaths(context.app());
    (function != null && computed ? function : statement)
        .findAll(StringLiteral.class).stream()
            // ViewFile converts or reports those two.
            .filter(text -> !paths.enters(text, "views") && !paths.enters(text, "languages"))
            .filter(text -> !paths.liesDeeper(text))
            .map(StringLiteral::value)
            .filter(CODE_FOLDER.asMatchPredicate())
            .findFirst()
            .ifPresent(
                path ->
                    context.report(
                        "own-files",
                        folder,
                        "The app reads " + path + ", which has another place and content now"));
    return context.use("APP_FOLDER");
  }
}
