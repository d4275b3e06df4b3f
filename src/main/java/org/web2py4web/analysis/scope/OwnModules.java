package org.web2py4web.analysis.scope;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.api.KnownNames;

/** Tells which imports lead into the app's {@code modules} folder. */
public final class OwnModules {
  private static final Pattern FULL_NAME = Pattern.compile("^applications\\.\\w+\\.modules(\\.|$)");

  private final Set<String> names = new HashSet<>();
  private final Map<String, CodeFile> parsed = new HashMap<>();

  public OwnModules(List<String> paths, List<CodeFile> files) {
    for (String path : paths) {
      if (path.startsWith("modules/") && path.endsWith(".py")) {
        for (String name = dotted(path); !name.isEmpty(); name = parentOf(name)) {
          names.add(name);
        }
      }
    }
    for (CodeFile file : files) {
      if (file.kind() == CodeFile.Kind.MODULE && !file.isScript()) {
        parsed.put(dotted(file.path()), file);
      }
    }
  }

  /** The dotted name below that folder that an import means; null for other code. */
  public @Nullable String resolve(String module, int level, CodeFile importer) {
    Matcher full = FULL_NAME.matcher(module);
    if (full.find()) {
      return module.substring(full.end());
    }
    String folder =
        importer.kind() == CodeFile.Kind.MODULE && !importer.isScript()
            ? packageOf(importer)
            : null;
    if (level > 0) {
      for (int up = 1; up < level && folder != null; up++) {
        folder = parentOf(folder);
      }
      return folder == null ? null : join(folder, module);
    }
    // web2py asks Python first, and the app's folder only then.
    if (KnownNames.isGluon(module) || KnownNames.isStandardModule(module)) {
      return null;
    }
    String root = KnownNames.root(module);
    if (names.contains(root)) {
      return module;
    }
    return folder != null && names.contains(join(folder, root)) ? join(folder, module) : null;
  }

  public @Nullable String resolve(ImportedName name) {
    return resolve(name.module(), name.level(), CodeFile.of(name.node()));
  }

  public boolean exists(String dotted) {
    return names.contains(dotted);
  }

  public @Nullable CodeFile file(String dotted) {
    return parsed.get(dotted);
  }

  public static String join(String outer, String inner) {
    return outer.isEmpty() || inner.isEmpty() ? outer + inner : outer + "." + inner;
  }

  private static String packageOf(CodeFile file) {
    return parentOf(file.stem().replace('/', '.'));
  }

  private static String parentOf(String dotted) {
    return dotted.substring(0, Math.max(0, dotted.lastIndexOf('.')));
  }

  private static String dotted(String path) {
    String name =
        path.substring("modules/".length(), path.length() - ".py".length()).replace('/', '.');
    return name.endsWith("__init__") ? parentOf(name) : name;
  }
}
