package org.web2py4web.rewrite.python2;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.Import;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.Try;

/** Points imports at the modules of Python 3, or removes those whose uses are spelled anew. */
public final class MovedImports implements CodeRule<Stmt> {
  private static final Set<String> OLD_FUTURES =
      Set.of(
          "absolute_import",
          "division",
          "generators",
          "nested_scopes",
          "print_function",
          "unicode_literals",
          "with_statement");

  @Override
  public Class<Stmt> nodeType() {
    return Stmt.class;
  }

  @Override
  public @Nullable String rewrite(Stmt statement, RuleContext context) {
    if (statement instanceof Try attempt) {
      return chooseFallback(attempt, context);
    }
    if (!(statement instanceof Import || statement instanceof ImportFrom)) {
      return null;
    }
    List<ImportedName> names = ImportedName.in(statement);
    if (names.stream().noneMatch(name -> changes(name, statement))) {
      return null;
    }
    if (names.stream().anyMatch(name -> KnownNames.isGluon(name.module()))) {
      return null;
    }
    Map<String, List<String>> lines = new LinkedHashMap<>();
    for (ImportedName name : names) {
      if (!changes(name, statement)) {
        add(name, lines);
      } else if (OldImport.fateOf(name, statement) == OldImport.Fate.REDIRECTED) {
        add(redirect(name), lines);
      }
    }
    return lines.entrySet().stream()
        .map(line -> line.getKey() + String.join(", ", line.getValue()))
        .collect(
            Collectors.joining(
                statement.parent() instanceof Block block && block.isInline() ? "; " : "\n"));
  }

  /** Drops a {@code try} that only chose between two modules of Python 2, such as cPickle. */
  private @Nullable String chooseFallback(Try attempt, RuleContext context) {
    if (context.file().view() != null
        || attempt.handlers().size() != 1
        || attempt.children().size() != 2) {
      return null;
    }
    List<Stmt> first = attempt.body().statements();
    List<Stmt> second = attempt.handlers().get(0).body().statements();
    boolean bothOld =
        first.size() == 1
            && second.size() == 1
            && isAllOld(first.get(0))
            && isAllOld(second.get(0));
    String chosen = bothOld ? rewrite(first.get(0), context) : null;
    return chosen == null ? null : chosen.replace("\n", "; ");
  }

  private static boolean isAllOld(Stmt statement) {
    List<ImportedName> names = ImportedName.in(statement);
    return !names.isEmpty()
        && names.stream()
            .allMatch(name -> OldImport.fateOf(name, statement) != OldImport.Fate.KEPT);
  }

  private static boolean changes(ImportedName name, Stmt statement) {
    if (name.module().equals("__future__")) {
      return name.member() != null && OLD_FUTURES.contains(name.member());
    }
    return OldImport.fateOf(name, statement) != OldImport.Fate.KEPT
        || (servesOnlyMovedMembers(name) && !VersionGuards.guardsImport(statement));
  }

  private static boolean servesOnlyMovedMembers(ImportedName name) {
    Variable variable = name.member() == null ? OldImport.variableOf(name) : null;
    return variable != null
        && name.module().equals(variable.imported())
        && !variable.reads().isEmpty()
        && variable.reads().stream()
            .allMatch(read -> leaves(name.module(), Code.attributeOn(read)));
  }

  private static boolean leaves(String module, String member) {
    Move move = Move.of(module + "." + member);
    return move != null && !move.module().equals(module);
  }

  private static ImportedName redirect(ImportedName name) {
    Move move = Objects.requireNonNull(OldImport.moveOf(name));
    String member = move.isModule() ? null : move.member();
    String bound =
        name.isStar() || name.boundName().equals(member == null ? move.module() : member)
            ? null
            : name.boundName();
    return new ImportedName(move.module(), 0, member, bound, name.node());
  }

  private static void add(ImportedName name, Map<String, List<String>> lines) {
    String line = name.statement();
    int split =
        name.member() == null ? "import ".length() : line.indexOf(" import ") + " import ".length();
    lines
        .computeIfAbsent(line.substring(0, split), start -> new ArrayList<>())
        .add(line.substring(split));
  }
}
