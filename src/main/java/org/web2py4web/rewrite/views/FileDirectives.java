package org.web2py4web.rewrite.views;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.OutsideViews;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.UnreadableFileException;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Conditional;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.StringLiteral;

/** Writes {@code extend} and {@code include} with a target. */
final class FileDirectives {
  private final RuleContext context;
  private final AppSource source;

  FileDirectives(RuleContext context) {
    this.context = context;
    this.source = context.app().source();
  }

  void extend(Expr target, TemplateBuilder out) {
    String name = ViewPaths.fixedName(target);
    if (name == null && leavesFolder(target)) {
      out.code(refuseOutside(target));
    } else if (name == null) {
      out.directive("extend " + context.use("layout_name") + "(" + context.code(target) + ")");
    } else if (!name.isEmpty()) {
      String spelling = spell(target, name, out);
      if (spelling != null) {
        out.directive("extend " + spelling);
      }
    }
  }

  /** Renoir would evaluate a target once for all visitors, so it only ever gets a fixed name. */
  void include(Expr target, TemplateBuilder out) {
    String name = ViewPaths.fixedName(target);
    if (target instanceof Paren paren) {
      include(paren.inner(), out);
    } else if (target instanceof Conditional choice) {
      branch(choice, out);
    } else if (name == null && leavesFolder(target)) {
      out.code(refuseOutside(target));
    } else if (name == null) {
      out.code("=" + context.use("include_view") + "(" + context.code(target) + ", globals())");
    } else if (!name.isEmpty()) {
      String spelling = spell(target, name, out);
      if (spelling != null) {
        out.include("include " + spelling);
      }
    }
  }

  private void branch(Conditional choice, TemplateBuilder out) {
    out.code("if " + context.code(choice.test()) + ":");
    include(choice.body(), out);
    if (!"".equals(ViewPaths.fixedName(choice.orElse()))) {
      out.code("else:");
      include(choice.orElse(), out);
    }
    out.code("pass");
  }

  /** The literal that names a file in the new app; or null, after writing a 501 in its place. */
  private @Nullable String spell(Expr target, String name, TemplateBuilder out) {
    String path = ViewPaths.resolve(name);
    CodeFile file = context.app().file(path);
    if (path.startsWith(ViewPaths.FOLDER)
        ? source.has(path)
        : file != null && file.isOutsideView()) {
      String template = ViewPaths.templateName(path);
      boolean isUnchanged = template.equals(name) && target instanceof StringLiteral;
      return isUnchanged ? context.code(target) : PythonText.quote(template);
    }
    if (source.has(path) && isPlainText(path)) {
      int depth = context.file().innerPath().split("/", -1).length;
      return PythonText.quote("../".repeat(depth) + path);
    }
    out.code(
        source.has(path) || path.startsWith("..")
            ? refuseOutside(target)
            : context.notPorted("view-missing", target, path + " does not exist"));
    return null;
  }

  private boolean leavesFolder(Expr target) {
    return target.findAll(StringLiteral.class).stream()
            .anyMatch(
                part -> part.value().startsWith("../") && !part.value().startsWith("../views/"))
        && !OutsideViews.isNamedIn(target, context.app());
  }

  private String refuseOutside(Expr target) {
    String message = target.text() + " lies outside the views folder";
    return context.notPorted("view-outside-folder", target, message);
  }

  /** Whether a file keeps its place in the new app and holds no tags of either engine. */
  private boolean isPlainText(String path) {
    try {
      return path.matches("(static|private)/.*")
          && !source.read(path).text().matches("(?s).*(\\{\\{|\\[\\[).*");
    } catch (UnreadableFileException unreadable) {
      return false;
    }
  }
}
