package org.web2py4web.analysis.scope;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Stmt;

/** web2py's test of which functions have an address: it reads the text, not the tree. */
public final class Exposure {
  private static final Pattern EXPOSED =
      Pattern.compile("(?m)^\f?def\\s+(_?[a-zA-Z0-9]\\w*)\\( *\\)\\s*:");

  private Exposure() {}

  /** The offset of each exposed function of a controller's text, by name. */
  public static Map<String, Integer> inText(String text) {
    Map<String, Integer> offsets = new LinkedHashMap<>();
    for (Matcher found = EXPOSED.matcher(text); found.find(); ) {
      offsets.put(found.group(1), found.start());
    }
    return offsets;
  }

  public static boolean isExposed(FunctionDef function) {
    return EXPOSED
        .matcher(function.file().text())
        .region(function.defStart(), function.end())
        .lookingAt();
  }

  /** Where a name is defined twice, the last definition answers. */
  public static List<Action> actionsOf(CodeFile controller) {
    Map<String, FunctionDef> last = new LinkedHashMap<>();
    Set<String> exposed = new HashSet<>();
    for (Stmt statement : controller.tree().statements()) {
      if (statement instanceof FunctionDef function && !controller.isDead(function)) {
        last.put(function.name(), function);
        if (isExposed(function)) {
          exposed.add(function.name());
        }
      }
    }
    // A hyphen cannot stand in a controller's address, so such a file is a forgotten copy.
    if (controller.stem().contains("-")) {
      return List.of();
    }
    return last.values().stream()
        .filter(function -> exposed.contains(function.name()))
        .map(function -> new Action(controller, function))
        .toList();
  }
}
