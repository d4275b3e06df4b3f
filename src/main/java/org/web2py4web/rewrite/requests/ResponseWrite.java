package org.web2py4web.rewrite.requests;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;

/** {@code response.write} in Python code: the text lands at the place that the page has reached. */
public final class ResponseWrite implements CodeRule<Attribute> {
  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute node, RuleContext context) {
    String meaning = context.meaning(node);
    if (context.file().kind() == CodeFile.Kind.VIEW
        || node.isTarget()
        || !(meaning.equals("response.write") || meaning.equals("response.body"))) {
      return null;
    }
    return meaning.equals("response.write")
        ? context.use("write_text")
        : context.use("written_text") + "()";
  }
}
