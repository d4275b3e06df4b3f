package org.web2py4web.analysis;

import java.util.List;
import org.web2py4web.analysis.flow.Routines;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;

/** A function that web2py exposes. */
public final class Action {
  private final CodeFile file;
  private final FunctionDef definition;
  boolean readsArguments;
  boolean calledDirectly;

  public Action(CodeFile file, FunctionDef definition) {
    this.file = file;
    this.definition = definition;
  }

  public String controller() {
    return file.stem();
  }

  public String function() {
    return definition.name();
  }

  /** {@code controller/function}. */
  public String route() {
    return controller() + "/" + function();
  }

  public FunctionDef definition() {
    return definition;
  }

  public CodeFile file() {
    return file;
  }

  /** Whether it, its helpers or its views read the address's further segments. */
  public boolean readsArguments() {
    return readsArguments;
  }

  /** Whether the app's code calls it as a plain function too. */
  public boolean isCalledDirectly() {
    return calledDirectly;
  }

  /** The values of its own {@code return} statements. */
  public List<Expr> results() {
    return Routines.results(definition);
  }
}
