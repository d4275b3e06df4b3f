package org.web2py4web.rewrite.requests;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/** A path into {@code views} that is only asked whether it exists: the templates have the names. */
public final class ViewFile implements CodeRule<Expr> {
  private static final Pattern VIEWS = Pattern.compile("(?<=['\"/])views(?=['\"/])");
  private static final Set<String> TESTS =
      Set.of("os.path.exists", "os.path.isfile", "os.path.isdir", "os.listdir");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == Attribute.class || type == StringLiteral.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    boolean isFolder = isFolder(node, context);
    Expr path = isFolder || namesViews(node) ? testedPath(node, context) : null;
    if (path == null
        || path.findAll(Attribute.class).stream().noneMatch(part -> isFolder(part, context))
        || path.findAll(StringLiteral.class).stream().noneMatch(ViewFile::namesViews)) {
      return null;
    }
    return isFolder
        ? context.use("APP_FOLDER")
        : VIEWS.matcher(node.text()).replaceFirst("templates");
  }

  private static boolean isFolder(Expr node, RuleContext context) {
    return context.meaning(node).equals("request.folder");
  }

  private static boolean namesViews(Expr node) {
    return node instanceof StringLiteral text
        && !text.isFormatted()
        && VIEWS.matcher(text.text()).find();
  }

  /** The whole path of which the node is a part, if nothing but tests get it. */
  private static @Nullable Expr testedPath(Expr part, RuleContext context) {
    for (Node node = part; node != null && !(node instanceof Stmt); node = node.parent()) {
      if (node instanceof Expr path && isOnlyTested(path, context)) {
        return path;
      }
    }
    return null;
  }

  private static boolean isOnlyTested(Expr path, RuleContext context) {
    Variable holder = Assignments.targetOf(path) instanceof Name name ? Variable.of(name) : null;
    return holder == null
        ? isTested(path, context)
        : !holder.reads().isEmpty()
            && holder.reads().stream().allMatch(read -> isTested(read, context));
  }

  private static boolean isTested(Expr path, RuleContext context) {
    return path.parent() instanceof Argument argument
        && argument.parent() instanceof Call call
        && TESTS.contains(context.meaning(call.function()));
  }
}
