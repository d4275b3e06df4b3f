package org.web2py4web.analysis.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.OwnModules;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;

/** The app's classes with their relatives. A family of classes shares its objects' attributes. */
final class Classes {
  private final Map<ClassDef, List<ClassDef>> parents = new HashMap<>();
  private final Map<ClassDef, List<ClassDef>> children = new HashMap<>();
  private final Map<ClassDef, ClassDef> heads = new HashMap<>();
  private final Map<ClassDef, List<ClassDef>> ancestries = new HashMap<>();
  private final Map<ClassDef, List<ClassDef>> families = new HashMap<>();
  private final Map<ClassDef, List<Expr>> foreignBases = new HashMap<>();
  private final OwnModules modules;

  Classes(List<ClassDef> all, OwnModules modules) {
    this.modules = modules;
    for (ClassDef type : all) {
      for (Argument base : type.arguments()) {
        ClassDef parent = named(base.value());
        if (parent != null && parent != type) {
          parents.computeIfAbsent(type, key -> new ArrayList<>()).add(parent);
          children.computeIfAbsent(parent, key -> new ArrayList<>()).add(type);
        } else if (base.keyword() == null && !base.value().label().equals("object")) {
          foreignBases.computeIfAbsent(type, key -> new ArrayList<>()).add(base.value());
        }
      }
    }
    for (ClassDef type : all) {
      ancestries.put(type, related(type, parents::get));
      if (!heads.containsKey(type)) {
        List<ClassDef> family = related(type, this::neighbours);
        family.forEach(member -> heads.put(member, type));
        families.put(type, family);
      }
    }
  }

  /** The class and its ancestors, nearest first. */
  List<ClassDef> ancestry(ClassDef type) {
    return ancestries.getOrDefault(type, List.of(type));
  }

  List<ClassDef> descendants(ClassDef type) {
    return related(type, children::get);
  }

  /** The class that stands for the whole family. */
  ClassDef head(ClassDef type) {
    return heads.getOrDefault(type, type);
  }

  List<ClassDef> family(ClassDef type) {
    return families.getOrDefault(head(type), List.of(type));
  }

  /** The bases, its ancestors' too, that are not the app's own. */
  List<Expr> foreignBases(ClassDef type) {
    return ancestry(type).stream()
        .flatMap(each -> foreignBases.getOrDefault(each, List.of()).stream())
        .toList();
  }

  static @Nullable Variable member(ClassDef type, String name) {
    return type.note() instanceof Scope scope ? scope.own(name) : null;
  }

  /** The class whose body defines the function. */
  static @Nullable ClassDef ownerOf(Node function) {
    return function instanceof FunctionDef && Scope.of(function).kind() == Scope.Kind.CLASS
        ? function.findAncestor(ClassDef.class)
        : null;
  }

  static boolean isDecorated(Node function, String decorator) {
    return function instanceof FunctionDef named
        && named.decorators().stream()
            .anyMatch(each -> each.expression().label().equals(decorator));
  }

  private List<ClassDef> neighbours(ClassDef type) {
    return Stream.of(parents, children)
        .flatMap(relation -> relation.getOrDefault(type, List.of()).stream())
        .toList();
  }

  private static List<ClassDef> related(
      ClassDef start, Function<ClassDef, @Nullable List<ClassDef>> next) {
    List<ClassDef> found = new ArrayList<>(List.of(start));
    Set<ClassDef> seen = new HashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      List<ClassDef> more = next.apply(found.get(i));
      if (more != null) {
        more.stream().filter(seen::add).forEach(found::add);
      }
    }
    return found;
  }

  private @Nullable ClassDef named(Expr base) {
    Variable variable = Variable.of(base);
    if (base instanceof Attribute member) {
      Variable holder = Variable.of(member.value());
      String dotted = holder == null ? null : holder.source().ownModule();
      CodeFile module = dotted == null ? null : modules.file(dotted);
      variable = module == null ? null : module.scope().own(member.name());
    }
    return variable == null || variable.imported() != null
        ? null
        : variable.source().bindings().stream()
            .filter(ClassDef.class::isInstance)
            .map(ClassDef.class::cast)
            .findFirst()
            .orElse(null);
  }
}
