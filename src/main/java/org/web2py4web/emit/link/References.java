package org.web2py4web.emit.link;

import java.util.LinkedHashMap;
import java.util.Map;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Import;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;

/** Finds the names and imports of a Python file that resolve at no time. */
final class References {
  private final LinkedFile file;
  private final Modules modules;
  private final Map<Node, Fault> faults = new LinkedHashMap<>();

  private References(LinkedFile file, Modules modules) {
    this.file = file;
    this.modules = modules;
  }

  static Map<Node, Fault> unresolvedIn(LinkedFile file, Modules modules) {
    References references = new References(file, modules);
    file.globals.imports.forEach(references::checkImport);
    file.globals.reads.forEach(references::checkName);
    return references.faults;
  }

  private void checkName(Name name) {
    if (!modules.defines(file, name.id())) {
      if (!Python3.isBuiltin(name.id())) {
        add(name, Fault.Kind.NAME, name.id(), name.id() + " is not defined.");
      }
    } else if (name.parent() instanceof Attribute member
        && !member.isTarget()
        && !file.isSupport()) {
      // Support modules ship whole, with functions for objects that this app may not have.
      String module = modules.moduleBehind(file, name.id());
      if (module != null && !module.startsWith("modules")) {
        checkMember(member, module, member.name());
      }
    }
  }

  private void checkImport(Stmt statement) {
    if (statement instanceof ImportFrom from && from.level() > 0) {
      String module = file.resolve(from);
      if (module == null || !modules.exists(module)) {
        String spelled = ".".repeat(from.level()) + from.module();
        add(from, Fault.Kind.MODULE, spelled, "The app has no module " + spelled + ".").module =
            module == null ? "" : module.replace('.', '/');
      } else if (!from.isStar()) {
        from.aliases().forEach(alias -> checkMember(alias, module, alias.name()));
      }
    } else if (statement instanceof ImportFrom from) {
      checkAbsolute(from, from.module());
    } else if (statement instanceof Import plain) {
      plain.aliases().forEach(alias -> checkAbsolute(alias, alias.name()));
    }
  }

  /** web2py put its own packages and the app's modules folder on the path; py4web does not. */
  private void checkAbsolute(Node place, String module) {
    String root = KnownNames.root(module);
    boolean isOwn =
        modules.exists("modules." + root)
            && !KnownNames.isStandardModule(root)
            && !file.isSupport()
            && !root.matches("py4web|pydal|yatl")
            && !file.module().equals("modules." + root);
    if (KnownNames.isGluon(module)) {
      add(place, Fault.Kind.LEFTOVER, module, "py4web has no gluon to import from.");
    } else if (isOwn || root.equals("applications")) {
      add(
          place,
          Fault.Kind.MODULE,
          module,
          "py4web finds " + module + " only by a relative import.");
    }
  }

  private void checkMember(Node place, String module, String name) {
    LinkedFile owner = modules.file(module);
    if (owner != null && !modules.offers(module, name)) {
      add(place, Fault.Kind.MEMBER, name, owner.path() + " has no " + name + ".").module =
          owner.path();
    }
  }

  private Fault add(Node place, Fault.Kind kind, String name, String message) {
    Fault fault = Fault.at(place, kind, name, message);
    if (!Guards.isExcused(place, name)) {
      faults.put(place, fault);
    }
    return fault;
  }
}
