package org.web2py4web.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.flow.Usages;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.input.AppSource;
import org.web2py4web.syntax.ast.AnnAssign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Backtick;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Exec;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Handler;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.NamedExpr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.Print;
import org.web2py4web.syntax.ast.Raise;
import org.web2py4web.syntax.ast.StringLiteral;

/** Tells whether an app was written for Python 2, by its own code or else by its scaffold's age. */
final class PythonVersion {
  private static final Set<String> OLD_NAMES =
      Set.of(
          "unicode",
          "basestring",
          "xrange",
          "long",
          "unichr",
          "raw_input",
          "urllib2",
          "urlparse",
          "cPickle",
          "cStringIO",
          "StringIO",
          "ConfigParser",
          "httplib",
          "urllib.urlopen",
          "urllib.quote",
          "urllib.urlencode");
  private static final Set<String> OLD_METHODS =
      Set.of("has_key", "iteritems", "itervalues", "iterkeys");

  private boolean oldSyntax;
  private boolean oldNames;
  private boolean oldScaffold;
  private boolean oldHabits;
  private boolean newSigns;

  private PythonVersion() {}

  static PythonVersion of(List<CodeFile> files, Usages usages, AppSource source) {
    PythonVersion signs = new PythonVersion();
    for (CodeFile file : files) {
      // A library that was copied into modules/ often serves both versions.
      if (file.kind() != CodeFile.Kind.MODULE && !file.innerPath().startsWith("generic.")) {
        file.walkLive(file.tree(), signs::read);
      }
    }
    signs.oldNames |=
        OLD_NAMES.stream()
            .flatMap(name -> usages.of(name).stream())
            .anyMatch(use -> CodeFile.of(use).kind() != CodeFile.Kind.MODULE);
    signs.newSigns |=
        !usages.of("urllib.parse").isEmpty() || !usages.of("urllib.request").isEmpty();
    // The scaffolds that ran only on Python 2 came before appconfig.ini.
    signs.oldScaffold =
        usages.of("AppConfig").isEmpty()
            && source.has("controllers/appadmin.py")
            && !source.has("static/js/web2py-bootstrap4.js");
    return signs;
  }

  boolean hasPython2Code() {
    return oldSyntax || (oldNames && !newSigns);
  }

  boolean isPython2() {
    return hasPython2Code() || ((oldScaffold || oldHabits) && !newSigns);
  }

  private void read(Node node) {
    oldSyntax |=
        (node instanceof Print && !node.children().isEmpty())
            || node instanceof Exec
            || node instanceof Backtick
            || (node instanceof Raise raise && raise.operands().size() > 1)
            || (node instanceof Compare compare && compare.operators().contains("<>"))
            || (node instanceof Handler handler && hasCommaTarget(handler));
    oldNames |= node instanceof Attribute attribute && OLD_METHODS.contains(attribute.name());
    oldHabits |=
        (node instanceof Compare compare && ordersNoneOrText(compare))
            || (node instanceof Call call && countsToQuotient(call));
    newSigns |=
        node instanceof AnnAssign
            || node instanceof NamedExpr
            || (node instanceof StringLiteral text && text.isFormatted());
  }

  private static boolean hasCommaTarget(Handler handler) {
    Expr type = handler.type();
    Expr target = handler.target();
    return type != null
        && target != null
        && handler.file().text().substring(type.end(), target.start()).contains(",");
  }

  /** {@code auth.user_id > 0}, which fails on Python 3 for every visitor. */
  private static boolean ordersNoneOrText(Compare compare) {
    return compare.label().matches("[<>]=?")
        && compare.operands().get(1) instanceof NumberLiteral
        && compare
            .operands()
            .get(0)
            .text()
            .matches("auth\\.user_id|request\\.(vars\\.\\w+|args[(\\[]\\d[)\\]])");
  }

  /** {@code range(n / 2)}, which always fails on Python 3. */
  private static boolean countsToQuotient(Call call) {
    return call.function() instanceof Name function
        && function.id().equals("range")
        && call.positional().stream()
            .map(limit -> Variable.of(limit) == null ? limit : onlyValueOf(limit))
            .anyMatch(limit -> limit instanceof BinaryOp ratio && ratio.operator().equals("/"));
  }

  private static @Nullable Expr onlyValueOf(Expr name) {
    return Objects.requireNonNull(Variable.of(name)).onlyValue();
  }
}
