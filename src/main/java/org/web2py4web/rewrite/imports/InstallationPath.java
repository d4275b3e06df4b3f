package org.web2py4web.rewrite.imports;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/** A path through web2py's {@code applications} folder, which py4web's apps folder replaces. */
public final class InstallationPath implements CodeRule<Expr> {
  private static final String FOLDER = "applications";
  private static final String DATA = "(?:static|uploads|private|databases|modules)\\b";

  /** What comes before the folder, the app's name if it is spelled out, and the rest. */
  private static final Pattern PATH =
      Pattern.compile("((?:[^\\s:]*/)?)" + FOLDER + "(?:/([\\w-]+))?(/.*)?");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == StringLiteral.class || type == BinaryOp.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    Expr last = node instanceof BinaryOp sum && sum.operator().equals("+") ? sum.right() : node;
    if (!(last instanceof StringLiteral literal) || !literal.value().contains(FOLDER)) {
      return null;
    }
    Matcher path = PATH.matcher(literal.value());
    if (!path.matches()
        || !leadsToAnApp(literal, path, context)
        || (node != literal && !path.group(1).equals("/"))) {
      return null;
    }
    String name = path.group(2);
    boolean isOwn = context.app().name().equals(name);
    String start = literal.value().substring(0, path.start(3) < 0 ? path.end() : path.start(3));
    String written = context.splice(literal, Map.of());
    if (!path.group(1).matches("[\\w./-]*") || !written.contains(start)) {
      context.report("installation-path", literal, "This path leads into web2py's own folder");
      return node == literal ? written : null;
    }
    if (name != null && !isOwn) {
      context.report("installation-path", literal, "This path now leads to an app called " + name);
    }
    String folder = context.use("APP_FOLDER");
    if (!isOwn) {
      folder = context.use("os") + ".path.dirname(" + folder + ")";
    }
    String kept = name == null || isOwn ? "" : "/" + name;
    return kept.isEmpty() && path.group(3) == null
        ? folder
        : folder + " + " + written.replaceFirst(Pattern.quote(start), kept);
  }

  /** The word alone, or as the start of an address or a content type, is no such path. */
  private static boolean leadsToAnApp(StringLiteral literal, Matcher path, RuleContext context) {
    if (context.app().file("controllers/" + FOLDER + ".py") != null) {
      return false;
    }
    String rest = Objects.requireNonNullElse(path.group(3), "");
    if (path.group(2) != null) {
      return path.group(2).equals(context.app().name()) || rest.matches("/" + DATA + ".*");
    }
    if (rest.isEmpty()) {
      return literal.parent() instanceof Argument part
          && part.parent() instanceof Call call
          && context.meaning(call.function()).equals("os.path.join")
          && call.arguments().indexOf(part) < call.arguments().size() - 1;
    }
    Stmt statement = literal.findAncestor(Stmt.class);
    return statement != null
        && statement.findAll(Expr.class).stream()
            .anyMatch(
                part ->
                    context.meaning(part).equals("request.application")
                        || (part instanceof StringLiteral text
                            && text.value().matches("(?s).*/" + DATA + ".*")));
  }
}
