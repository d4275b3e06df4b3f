package org.web2py4web.emit.python;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.placement.Placement;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.PythonText;

/** Leaves out the author's imports that served only code which has moved or gone. */
final class UnusedImports {
  private UnusedImports() {}

  /** The start-up text of a file; the companions are the files that end up in the same module. */
  static String without(
      SplitFile file,
      AppPlan plan,
      Function<SplitFile.Chunk, String> code,
      List<SplitFile> companions) {
    Set<String> names = new HashSet<>();
    for (SplitFile companion : companions) {
      for (SplitFile.Chunk chunk : companion.chunks(Placement.ONCE)) {
        if (ImportedName.in(chunk.statement()).isEmpty()) {
          names.addAll(PythonText.names(chunk.code()));
        }
      }
      if (companion.file.kind() == CodeFile.Kind.CONTROLLER) {
        names.addAll(PythonText.names(companion.text(Placement.PER_REQUEST)));
      }
    }
    return file.text(
        Placement.ONCE,
        chunk -> isUnused(chunk, names, file.file, plan) ? commentOf(chunk) : code.apply(chunk));
  }

  private static boolean isUnused(
      SplitFile.Chunk chunk, Set<String> names, CodeFile file, AppPlan plan) {
    List<ImportedName> imports = ImportedName.in(chunk.statement());
    return !imports.isEmpty()
        && imports.stream()
            .allMatch(
                name -> {
                  Variable variable = name.isStar() ? null : file.scope().own(name.boundName());
                  if (variable == null
                      || names.contains(variable.name())
                      || name.module().equals("__future__")) {
                    return false;
                  }
                  boolean inModel = file.kind() == CodeFile.Kind.MODEL;
                  return KnownNames.isStandardModule(name.module())
                      && (inModel
                          ? plan.homes().isRepeatable(variable)
                          : !variable.reads().isEmpty());
                });
  }

  private static String commentOf(SplitFile.Chunk chunk) {
    return chunk
        .code()
        .lines()
        .filter(line -> line.contains("#"))
        .map(line -> line.substring(line.indexOf('#')) + "\n")
        .collect(Collectors.joining());
  }
}
