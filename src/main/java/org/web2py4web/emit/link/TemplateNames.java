package org.web2py4web.emit.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.DictEntry;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.ViewDirective;

/**
 * Finds the names of templates that nothing can supply. An action's values may be put together in
 * any way, so each word that the app's code could use as a key counts as one.
 */
final class TemplateNames {
  private static final String GIVEN_BY_PY4WEB =
      "A BEAUTIFY BODY CAT CODE DIV EM FORM H1 H2 H3 H4 H5 H6 HEAD HTML I IMG INPUT LABEL LI LINK"
          + " META METATAG OL OPTION P PRE SCRIPT SELECT SPAN STRONG STYLE TABLE TAG TAGGER TBODY TD"
          + " TEXTAREA TH THEAD TITLE TR TT UL URL XML escape request xmlescape";

  private static final Set<String> NAMESPACES = Set.of("locals", "vars", "globals");

  private final Set<String> supplied = new HashSet<>(List.of(GIVEN_BY_PY4WEB.split(" ", -1)));
  private final Set<String> paths;
  private boolean isOpen;

  TemplateNames(List<LinkedFile> files, Set<String> paths) {
    this.paths = paths;
    files.parallelStream().map(TemplateNames::keysIn).toList().forEach(supplied::addAll);
    for (LinkedFile file : files) {
      isOpen |= file.isTemplate() && (file.failure != null || !file.stars().isEmpty());
    }
  }

  private static Set<String> keysIn(LinkedFile file) {
    Set<String> keys = new HashSet<>();
    if (file.isTemplate()) {
      keys.addAll(file.globals.bindings.keySet());
      keys.addAll(file.globals.setByFunctions);
    }
    file.tree.walk(
        node -> {
          if (node instanceof Argument argument && argument.keyword() != null) {
            if (!file.isSupport()
                || (argument.parent() instanceof Call call
                    && call.function().text().equals("dict"))) {
              keys.add(argument.keyword());
            }
          } else if (node instanceof StringLiteral text && node.end() - node.start() < 80) {
            if (!file.isSupport()
                || node.parent() instanceof DictEntry
                || node.parent() instanceof Subscript) {
              keys.add(text.value());
            }
          } else if (node instanceof Attribute member && member.isTarget() && !file.isSupport()) {
            keys.add(member.name());
          } else if (node instanceof Name name && NAMESPACES.contains(name.id())) {
            keys.addAll(variablesAround(name, file));
          }
        });
    return keys;
  }

  private static Set<String> variablesAround(Name call, LinkedFile file) {
    FunctionDef function = call.findAncestor(FunctionDef.class);
    if (function == null || call.id().equals("globals")) {
      return file.globals.bindings.keySet();
    }
    Set<String> names = new HashSet<>();
    function.walk(
        node -> {
          if (node instanceof Name name && name.isTarget()) {
            names.add(name.id());
          } else if (node instanceof Parameter parameter) {
            names.add(parameter.name());
          } else if (node instanceof FunctionDef inner) {
            names.add(inner.name());
          } else if (node instanceof ClassDef inner) {
            names.add(inner.name());
          } else if (node instanceof Alias alias) {
            names.add(Objects.requireNonNullElse(alias.asName(), KnownNames.root(alias.name())));
          }
        });
    return names;
  }

  List<Fault> unresolvedIn(LinkedFile template) {
    List<Fault> faults = new ArrayList<>();
    for (Name name : template.globals.reads) {
      String id = name.id();
      if (!isOpen
          && !template.globals.isOpen
          && !supplied.contains(id)
          && !Python3.isBuiltin(id)
          && !Guards.isExcused(name, id)) {
        faults.add(
            Fault.at(name, Fault.Kind.NAME, id, "Nothing gives " + id + " to this template."));
      }
    }
    for (ViewDirective directive : template.tree.findAll(ViewDirective.class)) {
      if (directive.target() instanceof StringLiteral name
          && !name.isFormatted()
          && !name.value().contains("./")
          && !paths.contains("templates/" + name.value())) {
        faults.add(
            Fault.at(
                directive,
                Fault.Kind.MODULE,
                name.value(),
                "There is no template " + name.value() + "."));
      }
    }
    return faults;
  }
}
