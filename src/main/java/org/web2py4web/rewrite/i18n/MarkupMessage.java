package org.web2py4web.rewrite.i18n;

import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.html.LibraryHelper;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;

/** Requires the markmin library where {@code T.M} may meet other markup than links. */
public final class MarkupMessage implements CodeRule<Attribute> {
  private static final Pattern LINK = Pattern.compile("\\[\\[[^\\[\\]]+ [^\\s\\[\\]]+]]");
  private static final Pattern MARKUP =
      Pattern.compile("\\*\\*|''|``|~~|\\$\\$|\\[\\[|@[{/]|\\n|^\\s*[#+-]");

  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute node, RuleContext context) {
    if (!context.meaning(node).equals("T.M") || hasOnlyLinks(node, context)) {
      return null;
    }
    LibraryHelper.require("markmin", context);
    return context.splice(node, Map.of());
  }

  private static boolean hasOnlyLinks(Attribute function, RuleContext context) {
    return function.parent() instanceof Call call
        && !call.positional().isEmpty()
        && context.app().constant(call.positional().get(0)) instanceof String text
        && !MARKUP.matcher(LINK.matcher(text).replaceAll("link")).find();
  }
}
