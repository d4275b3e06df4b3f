package org.web2py4web.analysis.scope;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.AnnAssign;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.TupleExpr;

/** Recognises {@code request = current.request}, which an import replaces in the new app. */
public final class CurrentAliases {
  /** The names that the models put on {@code current} as they are: {@code current.db = db}. */
  private final Set<String> handedOn = new HashSet<>();

  public CurrentAliases(List<CodeFile> files) {
    files.stream()
        .filter(file -> file.kind() == CodeFile.Kind.MODEL)
        .flatMap(file -> file.tree().statements().stream())
        .filter(Assign.class::isInstance)
        .flatMap(statement -> statement.findAll(Attribute.class).stream())
        .filter(
            target ->
                target.isTarget()
                    && isOfCurrent(target)
                    && Assignments.valueOf(target) instanceof Name value
                    && value.id().equals(target.name()))
        .forEach(target -> handedOn.add(target.name()));
  }

  boolean isNeedless(Stmt statement) {
    boolean isSingle =
        statement instanceof AnnAssign
            || (statement instanceof Assign assign && assign.targets().size() == 1);
    if (!isSingle) {
      return false;
    }
    Expr target = (Expr) statement.children().get(0);
    List<Expr> names = target instanceof TupleExpr tuple ? tuple.elements() : List.of(target);
    boolean seesModels =
        statement.parent() instanceof SourceTree
            && CodeFile.of(statement).kind() != CodeFile.Kind.MODULE;
    return !names.isEmpty() && names.stream().allMatch(name -> repeatsCurrent(name, seesModels));
  }

  private boolean repeatsCurrent(Expr target, boolean seesModels) {
    return target instanceof Name name
        && (KnownNames.isRequestObject(name.id()) || (seesModels && handedOn.contains(name.id())))
        && withoutCast(Assignments.valueOf(name)) instanceof Attribute value
        && value.name().equals(name.id())
        && isOfCurrent(value);
  }

  private static @Nullable Expr withoutCast(@Nullable Expr value) {
    return value instanceof Call call
            && call.function().label().equals("cast")
            && call.positional().size() == 2
        ? call.positional().get(1)
        : value;
  }

  private static boolean isOfCurrent(Attribute member) {
    return member.value() instanceof Name holder && holder.id().equals("current");
  }
}
