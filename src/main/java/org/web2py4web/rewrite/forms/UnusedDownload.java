package org.web2py4web.rewrite.forms;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;

/** Answers 404 at the download address of an app that has no upload field, as web2py did. */
public final class UnusedDownload implements CodeRule<Call> {
  private static final Pattern UPLOAD_TYPE =
      Pattern.compile("['\"]upload['\"]|\\bwiki\\(|\\bWiki\\(");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("response.download") || mayHaveUploads(context)) {
      return null;
    }
    return context.use("abort") + "(404, \"This app has no upload fields\")";
  }

  /** Looks at the text, since a field's type may reach Field through any variable. */
  private static boolean mayHaveUploads(RuleContext context) {
    return context.app().files().stream()
        .filter(file -> !file.path().contains("appadmin"))
        .anyMatch(file -> UPLOAD_TYPE.matcher(file.source().text()).find());
  }
}
