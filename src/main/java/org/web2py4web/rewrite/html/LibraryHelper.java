package org.web2py4web.rewrite.html;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;

/** Names the helpers that rest on a PyPI package, and lists that package as a requirement. */
public final class LibraryHelper implements CodeRule<Expr> {
  private static final String MARKMIN = "gluon.contrib.markmin.";
  private static final String MARKDOWN = "gluon.contrib.markdown.";
  private static final Map<String, Replacement> REPLACEMENTS =
      Map.ofEntries(
          entry("CODE", "CODE", "pygments"),
          entry("MARKMIN", "MARKMIN", "markmin"),
          entry(MARKMIN + "markmin2html.render", "markmin_html", "markmin"),
          entry(MARKMIN + "markmin2html.markmin2html", "markmin_html", "markmin"),
          entry(MARKMIN + "markmin2latex.markmin2latex", "markmin2latex", "markmin"),
          entry(MARKMIN + "markmin2html.markmin_escape", "markmin_escape", "markmin"),
          entry(MARKMIN + "markmin2latex.render", "latex.render", "markmin"),
          entry(MARKMIN + "markmin2latex.latex_escape", "latex_escape", "markmin"),
          entry("gluon.tools.Expose", "Expose", "markmin"),
          entry(MARKMIN + "markmin2pdf.markmin2pdf", "markmin2pdf", "markmin"),
          entry(MARKDOWN + "WIKI", "WIKI", "markdown2"),
          entry(MARKDOWN + "markdown", "markdown", "markdown2"),
          entry(MARKDOWN + "markdown2.markdown", "markdown", "markdown2"));

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    boolean isName = node instanceof Name || node instanceof Attribute;
    Replacement replacement = isName ? REPLACEMENTS.get(context.meaning(node)) : null;
    if (replacement == null) {
      return null;
    }
    require(replacement.requirement(), context);
    return context.use(replacement.name());
  }

  /** Lists a package, with what it needs and does not ask for itself. */
  public static void require(String library, RuleContext context) {
    context.require(library);
    if (library.equals("markmin")) {
      context.require("legacy-cgi; python_version >= \"3.13\"");
    }
  }

  private static Map.Entry<String, Replacement> entry(String old, String name, String library) {
    return Map.entry(old, new Replacement(name, library));
  }

  private record Replacement(String name, String requirement) {}
}
