package org.web2py4web.rewrite.requests;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.StringLiteral;

/**
 * A path into {@code views} leads to the templates, which have the same names. One into {@code
 * languages} stays, as those files do. Both are reported where the content may matter.
 */
public final class ViewFile implements CodeRule<StringLiteral> {
  private static final Pattern VIEWS = Pattern.compile("(?<=['\"/])views(?=['\"/])");
  private static final Set<String> TESTS =
      Set.of("os.path.exists", "os.path.isfile", "os.path.isdir", "os.listdir");
  private static final Set<String> RENDERERS = Set.of("response.render", "gluon.template.render");

  @Override
  public Class<StringLiteral> nodeType() {
    return StringLiteral.class;
  }

  @Override
  public @Nullable String rewrite(StringLiteral text, RuleContext context) {
    AppPaths paths = new AppPaths(context.app());
    if (paths.enters(text, "languages") && !isHarmless(text, context, new HashSet<>())) {
      context.report("own-files", text, "The app uses languages/, while T reads translations/");
    }
    if (!paths.enters(text, "views")) {
      return null;
    }
    if (!isHarmless(text, context, new HashSet<>())) {
      context.report(
          "own-files", text, "The app may read or write a view, whose tags have changed");
    }
    return VIEWS.matcher(context.splice(text, Map.of())).replaceFirst("templates");
  }

  /** Whether a path, and all that is made of it, is only looked for or rendered. */
  private static boolean isHarmless(Expr path, RuleContext context, Set<Variable> seen) {
    Expr target = Assignments.targetOf(path);
    if (target instanceof Name name) {
      Variable holder = Variable.of(name);
      return holder != null
          && (!seen.add(holder)
              || (!holder.reads().isEmpty()
                  && holder.reads().stream().allMatch(read -> isHarmless(read, context, seen))));
    } else if (target != null) {
      return context.meaning(target).equals("response.view");
    } else if (path.parent() instanceof BinaryOp longer) {
      return isHarmless(longer, context, seen);
    } else if (path.parent() instanceof Argument argument
        && argument.parent() instanceof Call call) {
      String function = context.meaning(call.function());
      return TESTS.contains(function)
          || RENDERERS.contains(function)
          || (function.equals("open") && hasNoTags(path, context))
          || (function.matches("open|os\\.path\\.(join|(abs|real|norm)path)")
              && isHarmless(call, context, seen));
    }
    return false;
  }

  private static boolean hasNoTags(Expr path, RuleContext context) {
    String place = new AppPaths(context.app()).placeOf(path, 0);
    CodeFile view = place == null ? null : context.app().file(place);
    return view != null && !view.source().text().matches("(?s).*(\\{\\{|\\[\\[).*");
  }
}
