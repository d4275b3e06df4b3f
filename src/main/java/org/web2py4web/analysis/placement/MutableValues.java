package org.web2py4web.analysis.placement;

import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.flow.Callees;
import org.web2py4web.analysis.flow.Meanings;
import org.web2py4web.analysis.scope.Mutations;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Comprehension;
import org.web2py4web.syntax.ast.DictExpr;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.ListExpr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.SetExpr;

/** Recognises the top-level values that one request could change for the next. */
final class MutableValues {
  private MutableValues() {}

  static boolean isChangedByFunctions(Variable variable, Meanings meanings) {
    if (!meanings.of(variable).isEmpty()) {
      return false;
    }
    boolean reassigned =
        variable.bindings().stream()
            .anyMatch(binding -> binding instanceof Name && !Scope.of(binding).isOutermost());
    boolean changed =
        variable.reads().stream()
            .anyMatch(
                read ->
                    Mutations.changes(read)
                        && (!Scope.of(read).isOutermost()
                            || CodeFile.of(read).kind() == CodeFile.Kind.VIEW));
    return reassigned
        || (changed && isContainer(variable, meanings))
        || variable.values().stream().anyMatch(MutableValues::keepsState);
  }

  static boolean isContainer(Variable variable, Meanings meanings) {
    return meanings.of(variable).isEmpty()
        && variable.values().stream()
            .anyMatch(
                value ->
                    value instanceof ListExpr
                        || value instanceof DictExpr
                        || value instanceof SetExpr
                        || value instanceof Comprehension
                        || (value instanceof Call call
                            && !meanings
                                .of(call.function())
                                .matches("Field|db\\..*|logging\\..*")));
  }

  /** An instance of a class of the app whose methods change it. */
  private static boolean keepsState(Expr value) {
    ClassDef type = value instanceof Call ? Callees.classOf(value) : null;
    return type != null
        && type.findAll(Name.class).stream()
            .anyMatch(
                name -> {
                  FunctionDef method =
                      name.id().equals("self") && Mutations.changes(name)
                          ? name.findAncestor(FunctionDef.class)
                          : null;
                  return method != null && !method.name().equals("__init__");
                });
  }
}
