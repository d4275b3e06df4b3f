package org.web2py4web.rewrite.python2;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.TupleExpr;

/** Spells the builtins, modules and members that Python 3 moved. */
public final class MovedNames implements CodeRule<Expr> {
  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == Name.class || type == Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (!(node instanceof Name || node instanceof Attribute) || node.isTarget()) {
      return null;
    }
    String meaning = context.meaning(node);
    Move move = Move.of(meaning);
    if (move == null) {
      return node instanceof Attribute member ? memberOfMoved(member, meaning, context) : null;
    }
    if (node instanceof Name name && OldImport.fateOf(name) != OldImport.Fate.REMOVED) {
      return null;
    }
    if (node instanceof Attribute member
        && member.value() instanceof Name module
        && isBridged(module)) {
      return null;
    }
    if (node instanceof Name name && Variable.of(name) == null && !isOldBuiltin(name, context)) {
      return null;
    }
    if (move.isGone()) {
      return gone(node, meaning, context);
    }
    if (meaning.equals("file") && !isCalled(node)) {
      return context.use("io") + ".IOBase";
    }
    return move.spell(node, context);
  }

  private static @Nullable String memberOfMoved(
      Attribute member, String meaning, RuleContext context) {
    if (!Move.isCompat(meaning)) {
      return null;
    }
    String owner = context.meaning(member.value());
    return owner.endsWith("._compat") ? null : Code.own(member, context);
  }

  /** Whether the module's name is set by imports that already serve both versions. */
  private static boolean isBridged(Name module) {
    Variable variable = Variable.of(module);
    return variable != null
        && variable.bindings().stream()
            .anyMatch(
                binding ->
                    binding.parent() instanceof Stmt statement
                        && VersionGuards.guardsImport(statement));
  }

  /**
   * A view may be handed a {@code file} or a {@code buffer}, so there the name alone proves
   * nothing.
   */
  private static boolean isOldBuiltin(Name name, RuleContext context) {
    Call taker = Code.callTaking(name.parent() instanceof TupleExpr types ? types : name);
    boolean usedAsBuiltin =
        isCalled(name)
            || (taker != null
                && Code.calleeName(taker).equals("isinstance")
                && taker.arguments().get(0).value() != name);
    return usedAsBuiltin
        || (context.file().view() == null && !name.id().equals("file"))
        || name.id().equals("unicode");
  }

  private static boolean isCalled(Node node) {
    return node.parent() instanceof Call;
  }

  private static String gone(Node node, String meaning, RuleContext context) {
    return context.notPorted("python2-removed", node, meaning + " does not exist in Python 3.");
  }
}
