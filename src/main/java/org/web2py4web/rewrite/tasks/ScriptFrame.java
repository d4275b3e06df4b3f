package org.web2py4web.rewrite.tasks;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.SourceTree;

/** Has a script do for itself what web2py's shell did around it. */
public final class ScriptFrame implements CodeRule<SourceTree> {
  @Override
  public Class<SourceTree> nodeType() {
    return SourceTree.class;
  }

  @Override
  public @Nullable String rewrite(SourceTree script, RuleContext context) {
    if (!context.file().isScript() || script.statements().isEmpty()) {
      return null;
    }
    String app = Objects.requireNonNullElse(context.options().name(), context.app().name());
    String module = moduleOf(context.file().path());
    context.report(
        "script",
        script.statements().get(0),
        module == null
            ? "Give this script a name without dots or spaces, so that `python -m` can run it."
            : "It now runs as: python -m apps." + app + "." + module);
    String code = context.splice(script, Map.of());
    int top = PythonText.preambleEnd(code);
    return "%s%s()\n\n%s\n\n%s(__name__)\n"
        .formatted(
            code.substring(0, top),
            context.use("begin_script"),
            code.substring(top).strip(),
            context.use("end_script"));
  }

  /** The dotted name of a file inside the app; null if Python cannot run it by one. */
  static @Nullable String moduleOf(String path) {
    return path.matches("[-\\w/]+\\.py") ? path.replaceFirst("\\.py$", "").replace('/', '.') : null;
  }
}
