package org.web2py4web.rewrite.grids;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.DictEntry;
import org.web2py4web.syntax.ast.DictExpr;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;

/** Reads dicts that are written out, as {@code {...}} or {@code dict(...)}. */
final class Dicts {
  private Dicts() {}

  /** One entry; {@code node} spans both its key and its value. */
  record Entry(Node node, String key, Expr value) {
    /** The entry's text with another key and value. */
    String with(String newKey, String newValue) {
      return node instanceof Argument
          ? newKey + "=" + newValue
          : PythonText.quote(newKey) + ": " + newValue;
    }
  }

  /** The entries, or null unless this is a dict whose keys are all known. */
  static @Nullable List<Entry> entries(Expr dict) {
    List<Entry> entries = new ArrayList<>();
    if (dict instanceof DictExpr literal) {
      for (DictEntry entry : literal.entries()) {
        if (!(entry.key() instanceof StringLiteral key)) {
          return null;
        }
        entries.add(new Entry(entry, key.value(), entry.value()));
      }
      return entries;
    }
    if (!(dict instanceof Call call) || !call.function().text().equals("dict")) {
      return null;
    }
    for (Argument argument : call.arguments()) {
      String keyword = argument.keyword();
      if (keyword == null) {
        return null;
      }
      entries.add(new Entry(argument, keyword, argument.value()));
    }
    return entries;
  }

  /** The dict with each entry rewritten, or null unless its keys are all known. */
  static @Nullable String rewrite(Expr dict, RuleContext context, Function<Entry, String> convert) {
    List<Entry> entries = entries(dict);
    if (entries == null) {
      return null;
    }
    Map<Node, String> replaced = new HashMap<>();
    entries.forEach(entry -> replaced.put(entry.node(), convert.apply(entry)));
    return context.splice(dict, replaced);
  }
}
