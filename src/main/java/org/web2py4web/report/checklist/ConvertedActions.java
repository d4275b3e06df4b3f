package org.web2py4web.report.checklist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.web2py4web.emit.guide.ChecklistRecord;
import org.web2py4web.emit.link.Linker;
import org.web2py4web.emit.link.PublishedAction;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.ast.SourceTree;

/**
 * The actions of a converted app: those that the conversion made and are still there, and new ones.
 */
public final class ConvertedActions {
  /** An action with its place in the new app. */
  public record Located(String route, String file, int line) {}

  private final List<Located> located = new ArrayList<>();
  private final Map<PublishedAction, String> routes = new LinkedHashMap<>();

  public ConvertedActions(List<SourceFile> code, Linker linker, ChecklistRecord record) {
    Map<String, PublishedAction> byName = new HashMap<>();
    List<PublishedAction> published = new ArrayList<>();
    for (SourceFile file : code) {
      SourceTree tree = linker.tree(file.path());
      published.addAll(tree == null ? List.of() : PublishedAction.in(tree));
    }
    for (PublishedAction action : published) {
      byName.put(action.file() + ":" + action.function(), action);
      action.routes().forEach(route -> byName.putIfAbsent(route, action));
    }
    Set<String> paths = code.stream().map(SourceFile::path).collect(Collectors.toSet());
    for (ChecklistRecord.Action action : record.actions()) {
      String route = action.route();
      String name = action.newFile() + ":" + route.substring(route.lastIndexOf('/') + 1);
      PublishedAction found =
          Stream.of(name, name + "_action", route)
              .map(byName::get)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      if (found != null) {
        routes.putIfAbsent(found, route);
        located.add(new Located(route, found.file(), found.line()));
      } else if (paths.contains(action.newFile()) && linker.tree(action.newFile()) == null) {
        located.add(new Located(route, action.newFile(), 1));
      }
    }
    Set<String> known = new HashSet<>(all());
    for (PublishedAction action : published) {
      if (!routes.containsKey(action) && !record.passedOver().contains(action.key())) {
        routes.put(action, action.route());
        if (known.add(action.route())) {
          located.add(new Located(action.route(), action.file(), action.line()));
        }
      }
    }
    located.sort(Comparator.comparing(Located::route));
  }

  public List<Located> located() {
    return located;
  }

  List<String> all() {
    return located.stream().map(Located::route).distinct().toList();
  }

  /** The actions whose own code or template holds a line. */
  List<String> holding(String path, int line) {
    return routes.entrySet().stream()
        .filter(one -> one.getKey().holds(path, line))
        .map(Map.Entry::getValue)
        .distinct()
        .sorted()
        .toList();
  }

  List<String> inFiles(Set<String> paths) {
    return located.stream()
        .filter(one -> paths.contains(one.file()))
        .map(Located::route)
        .distinct()
        .toList();
  }
}
