package org.web2py4web.emit.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.ImportFrom;

/** The Python modules of a py4web app, and the names that each offers. */
final class Modules {
  private final Map<String, LinkedFile> byName = new TreeMap<>();
  private final Set<String> existing = new HashSet<>(Set.of(""));
  private final Map<LinkedFile, List<LinkedFile>> starred = new ConcurrentHashMap<>();
  private final Set<LinkedFile> open = new HashSet<>();

  Modules(List<LinkedFile> files, Set<String> paths) {
    files.stream()
        .filter(file -> !file.isTemplate())
        .forEach(file -> byName.put(file.module(), file));
    for (String path : paths) {
      if (path.matches(".*\\.(py|pyc|so|pyd)")) {
        String name = path.replaceFirst("\\.[^/]*$", "").replace('/', '.');
        for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
          existing.add(name.substring(0, end));
        }
      }
    }
    for (LinkedFile file : byName.values()) {
      if (withStarred(file).stream().anyMatch(this::hasUnknownNames)) {
        open.add(file);
      }
    }
  }

  static String child(String parent, String name) {
    return parent.isEmpty() ? name : parent + "." + name;
  }

  Collection<LinkedFile> files() {
    return byName.values();
  }

  /** Null for a module that is missing, is only a folder, or was copied unread. */
  @Nullable LinkedFile file(@Nullable String module) {
    return module == null ? null : byName.get(module);
  }

  boolean exists(@Nullable String module) {
    return module != null && existing.contains(module);
  }

  /** Whether a file may have globals that its text does not show. */
  boolean isOpen(LinkedFile file) {
    return open.contains(file);
  }

  /** Whether a file has a global once it has loaded. */
  boolean defines(LinkedFile file, String name) {
    return isOpen(file) || withStarred(file).stream().anyMatch(one -> one.globals.has(name));
  }

  /** Whether a name can be imported from a module. */
  boolean offers(String module, String name) {
    LinkedFile file = file(module);
    return file == null
        || exists(child(module, name))
        || defines(file, name)
        || file.globals.has("__getattr__")
        || name.startsWith("__");
  }

  /** The module of the app that a global stands for; null if it is anything else. */
  @Nullable String moduleBehind(LinkedFile file, String name) {
    if (file.globals.onlyBinding(name) instanceof Alias alias
        && alias.parent() instanceof ImportFrom from) {
      String parent = file.resolve(from);
      LinkedFile owner = file(parent);
      boolean isShadowed =
          owner != null
              && owner.globals.has(alias.name())
              && !(owner.globals.onlyBinding(alias.name()) instanceof Alias same
                  && same.parent() instanceof ImportFrom own
                  && own.module().isEmpty());
      if (parent != null && !isShadowed && exists(child(parent, alias.name()))) {
        return child(parent, alias.name());
      }
    }
    return null;
  }

  private boolean hasUnknownNames(LinkedFile file) {
    return file.failure != null
        || file.globals.isOpen
        || file.stars().stream().anyMatch(star -> file(file.resolve(star)) == null);
  }

  private List<LinkedFile> withStarred(LinkedFile file) {
    return starred.computeIfAbsent(
        file,
        start -> {
          List<LinkedFile> found = new ArrayList<>(List.of(start));
          for (int i = 0; i < found.size(); i++) {
            for (ImportFrom star : found.get(i).stars()) {
              LinkedFile source = file(found.get(i).resolve(star));
              if (source != null && !found.contains(source)) {
                found.add(source);
              }
            }
          }
          return found;
        });
  }
}
