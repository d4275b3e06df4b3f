package org.web2py4web.analysis.scope;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.StringLiteral;

/** Declares the variables that imports set, and follows them into the app's own modules. */
public final class ImportBinder {
  private record Link(Variable variable, String module, String member) {}

  private final OwnModules modules;
  private final List<ImportedName> stars = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Set<CodeFile> expanded = new HashSet<>();

  public ImportBinder(OwnModules modules) {
    this.modules = modules;
  }

  public void bind(List<Binder> binders) {
    for (Binder binder : binders) {
      binder.imports().forEach(statement -> ImportedName.in(statement).forEach(this::declare));
    }
    binders.forEach(binder -> expandStars(binder.file()));
    for (Link link : links) {
      CodeFile file = modules.file(link.module());
      link.variable().origin = file == null ? null : file.scope().own(link.member());
      if (link.variable().origin == null && file != null && file.offersGluon(link.member())) {
        link.variable().imported = "gluon." + link.member();
      }
    }
    links.forEach(link -> shorten(link.variable()));
    for (Link link : links) {
      // What a module itself took from gluon is no longer there to be imported.
      if (link.variable().source().isFromGluon()) {
        link.variable().imported = link.variable().source().imported;
      }
    }
  }

  private void declare(ImportedName name) {
    String own = modules.resolve(name);
    if (name.isStar()) {
      if (own != null) {
        stars.add(name);
      }
      declareKnownStar(name);
      return;
    }
    Variable variable = Scope.of(name.node()).declare(name.boundName());
    variable.bindings.add(name.node());
    String member = name.member();
    if (own == null && name.isFromGluon() && !KnownNames.isGluon(name.module())) {
      variable.imported = "gluon." + member;
    } else if (own == null) {
      String module = name.asName() == null ? KnownNames.root(name.module()) : name.module();
      variable.imported = member == null ? module : name.module() + "." + member;
    } else if (member == null || modules.exists(OwnModules.join(own, member))) {
      variable.ownModule = member == null ? boundModule(name, own) : OwnModules.join(own, member);
    } else {
      links.add(new Link(variable, own, member));
    }
  }

  /** {@code import a.b} sets {@code a}. */
  private static String boundModule(ImportedName name, String own) {
    int below = name.asName() == null ? name.module().length() - name.boundName().length() : 0;
    return own.substring(0, Math.max(0, own.length() - below));
  }

  private static void declareKnownStar(ImportedName star) {
    Scope scope = Scope.of(star.node());
    for (String member : KnownNames.offeredByStar(star.module())) {
      Variable earlier = scope.own(member);
      if (earlier == null || earlier.imported != null) {
        Variable variable = scope.declare(member);
        variable.bindings.add(star.node());
        variable.imported = star.module() + "." + member;
      }
    }
  }

  private void expandStars(CodeFile file) {
    if (!expanded.add(file)) {
      return;
    }
    for (ImportedName star : stars) {
      String own = star.node().file() == file.source() ? modules.resolve(star) : null;
      CodeFile module = own == null ? null : modules.file(own);
      if (own != null && module != null) {
        expandStars(module);
        for (Variable offered : exported(module)) {
          Variable variable = Scope.of(star.node()).declare(offered.name());
          variable.bindings.add(star.node());
          links.add(new Link(variable, own, offered.name()));
        }
      }
    }
  }

  private static List<Variable> exported(CodeFile module) {
    Variable all = module.scope().own("__all__");
    Expr listed = all == null ? null : all.onlyValue();
    List<String> names =
        listed == null
            ? null
            : listed.findAll(StringLiteral.class).stream().map(StringLiteral::value).toList();
    return module.scope().variables().stream()
        .filter(variable -> !variable.isFromGluon() && !isFuture(variable))
        .filter(
            variable ->
                names == null ? !variable.name().startsWith("_") : names.contains(variable.name()))
        .toList();
  }

  private static boolean isFuture(Variable variable) {
    return variable.imported != null && variable.imported.startsWith("__future__.");
  }

  /** Points a variable straight at the end of its chain of imports. */
  private static void shorten(Variable variable) {
    Set<Variable> seen = new HashSet<>();
    Variable last = variable;
    while (last.origin != null && seen.add(last)) {
      last = last.origin;
    }
    variable.origin = last == variable ? null : last;
  }
}
