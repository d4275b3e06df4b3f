package org.web2py4web.analysis.scaffold;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Stmt;

/**
 * Plugins and the scaffold's menu each define a function {@code _} and call it at once. One may
 * have to run at start-up and the next on each request, so each gets a name of its own.
 */
public final class ScratchFunctions {
  private ScratchFunctions() {}

  public static List<CodeFile> named(List<CodeFile> files) {
    boolean clash = files.stream().flatMap(ScratchFunctions::definedIn).count() > 1;
    return files.stream()
        .map(file -> clash && definedIn(file).findAny().isPresent() ? renamed(file) : file)
        .toList();
  }

  private static Stream<Stmt> definedIn(CodeFile file) {
    return file.kind() == CodeFile.Kind.MODEL
        ? file.tree().statements().stream().filter(ScratchFunctions::isScratch)
        : Stream.empty();
  }

  private static boolean isScratch(Stmt statement) {
    return statement instanceof FunctionDef function
        && function.name().equals("_")
        && function.parameters().isEmpty()
        && function.decorators().isEmpty();
  }

  private static CodeFile renamed(CodeFile file) {
    SourceFile source = file.source();
    Map<Integer, String> suffixes = new TreeMap<>();
    String suffix = "";
    int count = 0;
    for (Stmt statement : file.tree().statements()) {
      if (isScratch(statement)) {
        count++;
        suffix = "set_up_" + file.stem().replaceAll("\\W", "_") + (count > 1 ? "_" + count : "");
        suffixes.put(source.text().indexOf('_', statement.start()) + 1, suffix);
      }
      for (Call call : statement.findAll(Call.class)) {
        if (call.function() instanceof Name name
            && name.id().equals("_")
            && call.arguments().isEmpty()) {
          suffixes.put(name.end(), suffix);
        }
      }
    }
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Map.Entry<Integer, String> place : suffixes.entrySet()) {
      text.append(source.text(), from, place.getKey()).append(place.getValue());
      from = place.getKey();
    }
    text.append(source.text().substring(from));
    SourceFile changed = new SourceFile(source.path(), text.toString(), source.lineEnding());
    return new CodeFile(file.kind(), PythonSyntax.parse(changed), null);
  }
}
