package org.web2py4web.rewrite.engine;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.OwnModules;

/** Says how the new app imports what an import statement of the old one did. */
public final class ImportSymbols {
  private ImportSymbols() {}

  /** The symbol behind one variable of the import; null where one symbol cannot say it. */
  public static @Nullable Symbol of(ImportedName name, String variable, Application app) {
    String own = app.modules().resolve(name);
    String member = name.isStar() ? variable : name.member();
    if (own == null) {
      return name.level() > 0 ? null : new Symbol(name.module(), member);
    }
    if (member != null) {
      return new Symbol(OwnModules.join(".modules", own), member);
    }
    return name.asName() == null && name.module().contains(".") ? null : ofModule(own);
  }

  /** A module of the app, by its dotted name below {@code modules}. */
  public static Symbol ofModule(String dotted) {
    String full = OwnModules.join(".modules", dotted);
    int dot = full.lastIndexOf('.');
    return new Symbol(dot == 0 ? "." : full.substring(0, dot), full.substring(dot + 1));
  }
}
