package org.web2py4web.analysis.placement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.flow.Flow;
import org.web2py4web.analysis.flow.Value;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;

/**
 * Goes through the top-level statements in web2py's order, and moves to the request each one that
 * rests on it. A statement also moves where running it ahead of a moved one would change a result.
 */
final class Placer {
  private static final Set<Summary.Cause> FIXED_FOR_DEFINITIONS =
      Set.of(Summary.Cause.FILES, Summary.Cause.LIBRARY);

  /** What the code that has moved so far changes, and what it reads. */
  private record Moved(Places changed, Places read) {
    Moved copy() {
      return new Moved(changed.copy(), read.copy());
    }
  }

  /** All that may differ from one request to the next. */
  final Places varying = new Places();

  /** The tests of top-level conditions that only a request can answer. */
  final Set<Node> requestTests = new HashSet<>();

  private final List<TopStatement> statements;
  private final Flow flow;
  private final Dependence dependence;

  Placer(List<TopStatement> statements, Flow flow, Dependence dependence) {
    this.statements = statements;
    this.flow = flow;
    this.dependence = dependence;
  }

  /** Repeats until nothing moves, since a late statement can pull an earlier one along. */
  void place(Predicate<TopStatement> mustFollow) {
    settleSettings();
    long before = -1;
    for (long now = 0; now > before; now = statements.stream().filter(Placer::hasMoved).count()) {
      before = now;
      Moved models = new Moved(new Places(), new Places());
      Map<CodeFile, Moved> controllers = new HashMap<>();
      Set<Summary> tested = new HashSet<>();
      for (TopStatement statement : statements) {
        Moved moved =
            statement.file.kind() == CodeFile.Kind.MODEL
                ? models
                : controllers.computeIfAbsent(statement.file, file -> models.copy());
        statement.conditions.stream()
            .filter(test -> tested.add(test) && varies(test, moved))
            .forEach(test -> requestTests.add(test.code));
        if (!statement.staysInPlace()
            && (mustFollow.test(statement) || mustMove(statement, moved))) {
          statement.placement = Placement.PER_REQUEST;
        }
        record(statement, moved);
      }
    }
  }

  private static boolean hasMoved(TopStatement statement) {
    return statement.placement == Placement.PER_REQUEST;
  }

  /** Settings from a file or a library on which tables rest are read once, as appconfig is. */
  private void settleSettings() {
    Places needed = new Places();
    for (int i = statements.size() - 1; i >= 0; i--) {
      TopStatement statement = statements.get(i);
      if (statement.summary.defines || needed.areAlteredBy(statement.summary.writes)) {
        for (Summary part : statement.withConditions()) {
          part.causes.removeAll(FIXED_FOR_DEFINITIONS);
          needed.addAll(part.reads);
        }
      }
    }
  }

  private boolean mustMove(TopStatement statement, Moved moved) {
    Summary summary = statement.summary;
    if (varies(summary, moved)
        || moved.changed().alterAny(summary.writes)
        || moved.changed().areAlteredBy(summary.writes)
        || moved.read().areAlteredBy(summary.writes)) {
      return true;
    }
    boolean isConditional =
        statement.isInConditionalModel
            || statement.conditions.stream().anyMatch(test -> requestTests.contains(test.code));
    return (isConditional && !isHarmlessAnywhere(statement)) || altersTestOfMovedCode(statement);
  }

  private static boolean varies(Summary summary, Moved moved) {
    return !summary.causes.isEmpty() || moved.changed().alterAny(summary.reads);
  }

  /** The test of an {@code if} is repeated for its moved statements, and must still hold then. */
  private boolean altersTestOfMovedCode(TopStatement statement) {
    for (Summary test : statement.conditions) {
      Places read = new Places();
      read.addAll(test.reads);
      if (read.areAlteredBy(statement.summary.writes)
          && statements.stream()
              .anyMatch(other -> hasMoved(other) && other.conditions.contains(test))) {
        return true;
      }
    }
    return false;
  }

  /** A function or class that exists only once does nothing by being there. */
  private boolean isHarmlessAnywhere(TopStatement statement) {
    if (statement.node instanceof ClassDef type) {
      return statement.setsNewNames()
          && type.arguments().stream()
              .noneMatch(base -> flow.values(base.value()).contains(Value.UNKNOWN));
    }
    return statement.node instanceof FunctionDef function
        && statement.setsNewNames()
        && function.decorators().isEmpty();
  }

  private void record(TopStatement statement, Moved moved) {
    List<Place> changed = new ArrayList<>();
    if (hasMoved(statement)) {
      changed.addAll(statement.summary.writes);
      if (statement.summary.definesAnyTable) {
        changed.add(Place.api("db"));
      }
      statement.withConditions().forEach(part -> moved.read().addAll(part.reads));
    }
    statement.summary.laterOptions.forEach(
        (option, place) -> {
          if (varies(statement.summaryOf(option, dependence), moved)) {
            changed.add(place);
          }
        });
    moved.changed().addAll(changed);
    varying.addAll(changed);
  }
}
