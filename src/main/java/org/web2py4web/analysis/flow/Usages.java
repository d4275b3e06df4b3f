package org.web2py4web.analysis.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Paren;

/** Every live expression of the app that has a meaning, found by that meaning. */
public final class Usages {
  private final Map<String, List<Expr>> byMeaning = new HashMap<>();

  public Usages(List<CodeFile> files, Flow flow) {
    for (CodeFile file : files) {
      file.walkLive(
          file.tree(),
          node -> {
            String meaning = node instanceof Paren ? "" : flow.meaning(node);
            if (!meaning.isEmpty()) {
              byMeaning.computeIfAbsent(meaning, key -> new ArrayList<>()).add((Expr) node);
            }
          });
    }
  }

  public List<Expr> of(String meaning) {
    return Collections.unmodifiableList(byMeaning.getOrDefault(meaning, List.of()));
  }

  public List<Call> calls(String meaning) {
    List<Call> calls = new ArrayList<>();
    for (Expr use : of(meaning)) {
      if (use.parent() instanceof Call call && call.function() == use) {
        calls.add(call);
      }
    }
    return calls;
  }

  public List<Assign> assignments(String meaning) {
    List<Assign> assignments = new ArrayList<>();
    for (Expr use : of(meaning)) {
      if (use.parent() instanceof Assign assign && assign.value() != use) {
        assignments.add(assign);
      }
    }
    return assignments;
  }

  /** The meanings in use below a dotted name, sorted. */
  public List<String> below(String outer) {
    return byMeaning.keySet().stream().filter(key -> key.startsWith(outer + ".")).sorted().toList();
  }
}
