package org.web2py4web.rewrite.auth;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.web2py4web.analysis.Application;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Stmt;

/** The app's own classes that derive from Auth, however distantly. */
final class Subclasses {
  private final Set<String> members = new HashSet<>();

  private Subclasses(Application app) {
    Set<ClassDef> found = new HashSet<>();
    for (Expr use : app.uses("Auth")) {
      if (use.parent() instanceof Argument base && base.parent() instanceof ClassDef subclass) {
        found.add(subclass);
      }
    }
    Set<String> names = new HashSet<>();
    // A class of the same name elsewhere only makes the rules leave more code as it is.
    while (names.addAll(found.stream().map(ClassDef::name).toList())) {
      app.units().stream()
          .flatMap(unit -> unit.node().findAll(ClassDef.class).stream())
          .filter(
              type -> type.arguments().stream().anyMatch(b -> names.contains(b.value().label())))
          .forEach(found::add);
    }
    found.forEach(subclass -> members.addAll(definedBy(subclass)));
  }

  /** Whether one of them has a method or attribute of this name. */
  static boolean define(Application app, String name) {
    return app.derived(Subclasses.class, () -> new Subclasses(app)).members.contains(name);
  }

  static Set<String> definedBy(ClassDef subclass) {
    Set<String> names = new TreeSet<>();
    for (Stmt statement : subclass.body().statements()) {
      if (statement instanceof FunctionDef method) {
        names.add(method.name());
      } else if (statement instanceof Assign assign) {
        assign.targets().forEach(target -> names.add(target.label()));
      }
    }
    onSelf(subclass).filter(Attribute::isTarget).forEach(field -> names.add(field.name()));
    return names;
  }

  /** What the class reads and sets on {@code self} and on {@code super()}. */
  static Stream<Attribute> onSelf(ClassDef subclass) {
    return subclass.findAll(Attribute.class).stream()
        .filter(
            member ->
                (member.value() instanceof Call parent ? parent.function() : member.value())
                        instanceof Name owner
                    && Set.of("self", "super").contains(owner.id()));
  }
}
