package org.web2py4web.rewrite.forms;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Fate;
import org.web2py4web.api.Member;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Expr;

/** Replaces web2py's widget classes with the functions and classes that draw the same inputs. */
public final class Widgets implements CodeRule<Expr> {
  private static final String BY_KIND = "SQLFORM.widgets";
  private static final Pattern CLASS =
      Pattern.compile("SQLFORM\\.widgets\\.(\\w+)|gluon\\.sqlhtml\\.(\\w+?)(?:Options)?Widget");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Attribute method && method.name().equals("widget") && !method.isTarget()) {
      String owner = context.meaning(method.value());
      String kind = kindOf(owner);
      boolean mayBeReplaced = owner.startsWith(BY_KIND) && Syntax.isChanged(BY_KIND, context.app());
      if (kind != null && !mayBeReplaced && !kind.equals("autocomplete")) {
        return context.use(kind + "_widget");
      }
    }
    String meaning = context.meaning(node);
    String kind = meaning.startsWith(BY_KIND) ? null : kindOf(meaning);
    if ((kind == null && !meaning.equals(BY_KIND)) || !Syntax.namesWeb2pys(node, context)) {
      return null;
    } else if (kind == null) {
      return context.use("form_widgets");
    }
    return switch (kind) {
      case "upload" -> context.use("UploadWidget");
      case "autocomplete" -> context.use("AutocompleteWidget");
      default -> context.use("widget_class") + "(" + context.use(kind + "_widget") + ")";
    };
  }

  /** The name under which {@code SQLFORM.widgets} has one of web2py's widget classes. */
  static @Nullable String kindOf(String meaning) {
    Matcher named = meaning.contains("idget") ? CLASS.matcher(meaning) : null;
    if (named == null || !named.matches()) {
      return null;
    }
    String kind = named.group(named.group(1) == null ? 2 : 1).toLowerCase(Locale.ROOT);
    Member member = Catalogue.listed(BY_KIND, kind);
    return member != null && member.fate() == Fate.REWRITTEN ? kind : null;
  }
}
