package org.web2py4web.analysis.placement;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.flow.Container;
import org.web2py4web.analysis.flow.Flow;
import org.web2py4web.analysis.flow.Value;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Global;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Yield;

/**
 * The code that makes something which changes with use, and which the running app cannot copy for a
 * request: a class or function with attributes of its own, a generator, a closure's variable, a
 * heap.
 */
final class Unsealable {
  private final Flow flow;
  private final Set<Node> makers = ConcurrentHashMap.newKeySet();

  Unsealable(List<CodeFile> files, Flow flow) {
    this.flow = flow;
    files.parallelStream().forEach(file -> file.walkLive(file.tree(), this::read));
  }

  boolean isMadeBy(Node node) {
    return makers.contains(node);
  }

  private void read(Node node) {
    if (node instanceof Attribute member && member.isTarget() && !isFixedSetting(member)) {
      flow.values(member.value()).forEach(this::addDefinition);
    } else if (node instanceof Call call && !call.positional().isEmpty()) {
      readCall(call, flow.meaning(call.function()));
    } else if (node instanceof Yield) {
      makers.add(node);
    } else if (node instanceof Global names && names.isNonlocal()) {
      Stream.ofNullable(node.findAncestor(FunctionDef.class)).forEach(makers::add);
    } else if (node instanceof Decorator decorator && mayRemember(decorator)) {
      Stream.ofNullable(node.parent()).forEach(this::addIfRebuilt);
    }
  }

  private boolean isFixedSetting(Attribute target) {
    return target.parent() instanceof Assign assign
        && assign.parent() instanceof SourceTree
        && (assign.value() instanceof Lambda
            || assign.value().findAll(Name.class).stream()
                .allMatch(
                    name -> !flow.values(name).any(value -> !(value instanceof Value.Routine))));
  }

  private void readCall(Call call, String function) {
    if (function.equals("setattr")) {
      flow.values(call.positional().get(0)).forEach(this::addDefinition);
    } else if (function.startsWith("heapq.")) {
      for (Value value : flow.values(call.positional().get(0))) {
        if (value instanceof Container container) {
          addIfRebuilt(container.site());
        }
      }
    }
  }

  /** As {@code functools.lru_cache} does. */
  private boolean mayRemember(Decorator decorator) {
    Expr given = decorator.expression();
    String name = flow.meaning(given instanceof Call call ? call.function() : given);
    return !name.isEmpty()
        && !KnownNames.isBuiltin(KnownNames.root(name))
        && !KnownNames.isOfWeb2py(name)
        && !KnownNames.isPure(name);
  }

  private void addDefinition(Value value) {
    if (value instanceof Value.OwnClass type) {
      addIfRebuilt(type.definition());
    } else if (value instanceof Value.Routine routine) {
      addIfRebuilt(routine.definition());
    }
  }

  /** What a module defines was shared on web2py too. */
  private void addIfRebuilt(Node maker) {
    if (CodeFile.of(maker).kind() != CodeFile.Kind.MODULE) {
      makers.add(maker);
    }
  }
}
