package org.web2py4web.rewrite.imports;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.ImportSymbols;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;

/** {@code local_import('name')}, the old way to a module of the app. */
public final class LocalImport implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("local_import") || call.positional().isEmpty()) {
      return null;
    }
    String module =
        context.app().constant(call.positional().get(0)) instanceof String name
            ? name.replace('/', '.')
            : "";
    return context.app().modules().exists(module)
        ? context.use(ImportSymbols.ofModule(module))
        : null;
  }
}
