package org.web2py4web.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;

/** Where the original's files read, import or define each name. A star import goes by "*". */
final class Mentions {
  private final Map<CodeFile, Map<String, List<Node>>> mentions = new HashMap<>();

  List<Node> of(String name, List<CodeFile> sources) {
    return sources.stream()
        .flatMap(
            file ->
                mentions
                    .computeIfAbsent(file, Mentions::index)
                    .getOrDefault(name, List.of())
                    .stream())
        .toList();
  }

  private static Map<String, List<Node>> index(CodeFile file) {
    Map<String, List<Node>> index = new HashMap<>();
    file.walkLive(
        file.tree(),
        node -> {
          String name = nameOf(node);
          if (!name.isEmpty()) {
            index
                .computeIfAbsent(
                    name.substring(name.lastIndexOf('.') + 1), key -> new ArrayList<>())
                .add(node);
          }
        });
    return index;
  }

  private static String nameOf(Node node) {
    if (node instanceof Name name) {
      return name.isTarget() ? "" : name.id();
    }
    if (node instanceof Attribute member) {
      return member.isTarget() ? "" : member.name();
    }
    if (node instanceof Alias alias) {
      return alias.name();
    }
    if (node instanceof ImportFrom from) {
      return from.isStar() ? "*" : from.module();
    }
    if (node instanceof ClassDef type) {
      return type.name();
    }
    return node instanceof FunctionDef function ? function.name() : "";
  }
}
