package org.web2py4web.emit.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.api.KnownNames;
import org.web2py4web.emit.python.ImportLines;
import org.web2py4web.input.Resources;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Stmt;

/** One file of the support library, cut into the parts that an app can take or leave. */
final class SupportModule {
  private static final Pattern ON_DEMAND = Pattern.compile("(?m)^ *# on demand(?:: (.*))?\\n");
  private static final Pattern COMMON_OBJECT = Pattern.compile("\\bcommon\\.(\\w+)");
  private static final Map<String, SupportModule> LOADED = new ConcurrentHashMap<>();

  /**
   * A top-level statement, or a method that is kept only on demand, with what stands above it.
   *
   * @param triggers texts in the app that call for the method; empty if its name does
   */
  record Piece(
      String name,
      int start,
      int end,
      Set<String> names,
      Set<String> words,
      Set<String> appObjects,
      List<String> triggers,
      List<Piece> optional) {}

  final String name;
  private final String text;
  private final Map<String, Symbol> imports = new LinkedHashMap<>();
  private final List<Piece> pieces = new ArrayList<>();
  private String docstring = "";

  private SupportModule(String name) {
    this.name = name;
    text = Resources.text("/python/app/support/" + name + ".py");
    int start = 0;
    for (Stmt statement : PythonSyntax.parse(new SourceFile(name, text)).statements()) {
      int end = lineEnd(statement);
      if (start == 0 && statement instanceof ExprStmt) {
        docstring = text.substring(0, end);
      } else if (ImportedName.in(statement).isEmpty()) {
        pieces.add(piece(statement, start, List.of(), optionalMethods(statement)));
      } else {
        ImportedName.in(statement).forEach(this::addImport);
      }
      start = end;
    }
  }

  static SupportModule of(Symbol symbol) {
    return LOADED.computeIfAbsent(
        symbol.module().substring(Symbol.SUPPORT.length()), SupportModule::new);
  }

  /** The statements that define a name. */
  List<Piece> defining(String wanted) {
    return pieces.stream().filter(piece -> piece.name().equals(wanted)).toList();
  }

  /** What a name stands for here: an import, a definition of this module, or nothing. */
  @Nullable Symbol resolve(String spelling) {
    Symbol imported = imports.get(spelling);
    return imported != null || defining(spelling).isEmpty()
        ? imported
        : new Symbol(Symbol.SUPPORT + name, spelling);
  }

  /** The file with only these pieces, and the imports that they need. */
  String textOf(Set<Piece> kept) {
    StringBuilder body = new StringBuilder();
    for (Piece piece : pieces) {
      if (kept.contains(piece)) {
        body.append(
            without(
                piece.start(),
                piece.end(),
                piece.optional().stream().filter(method -> !kept.contains(method)).toList()));
      }
    }
    String code = ON_DEMAND.matcher(body).replaceAll("").strip() + "\n";
    Set<String> names = PythonText.names(code);
    ImportLines lines = new ImportLines("support/" + name + ".py");
    imports.forEach(
        (spelling, symbol) -> {
          if (names.contains(KnownNames.root(spelling)) || symbol.module().equals("__future__")) {
            lines.add(spelling, symbol);
          }
        });
    String header = lines.text("");
    return docstring
        + "\n"
        + header
        + (code.matches("(?s)(@|def |class ).*") ? "\n\n" : "\n")
            .substring(header.isEmpty() ? 1 : 0)
        + code;
  }

  private void addImport(ImportedName imported) {
    String module =
        switch (imported.level()) {
          case 0 -> imported.module();
          case 1 -> Symbol.SUPPORT + imported.module();
          default -> "." + imported.module();
        };
    boolean whole = imported.member() == null && imported.asName() == null;
    imports.put(whole ? module : imported.boundName(), new Symbol(module, imported.member()));
  }

  private Piece piece(Stmt statement, int start, List<String> triggers, List<Piece> optional) {
    int end = lineEnd(statement);
    String own = without(start, end, optional);
    Set<String> appObjects =
        COMMON_OBJECT
            .matcher(own)
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
    return new Piece(
        nameOf(statement),
        start,
        end,
        PythonText.names(own),
        PythonText.members(own),
        appObjects,
        triggers,
        optional);
  }

  private List<Piece> optionalMethods(Stmt statement) {
    List<Piece> methods = new ArrayList<>();
    if (statement instanceof ClassDef type) {
      int start = text.lastIndexOf(":\n", type.body().start()) + 2;
      for (Stmt member : type.body().statements()) {
        Matcher marker =
            ON_DEMAND
                .matcher(text)
                .region(start, member instanceof FunctionDef method ? method.defStart() : start);
        if (marker.find()) {
          methods.add(
              piece(
                  member,
                  start,
                  marker.group(1) == null ? List.of() : List.of(marker.group(1).split(", ", -1)),
                  List.of()));
        }
        start = lineEnd(member);
      }
    }
    return methods;
  }

  private String without(int start, int end, List<Piece> holes) {
    StringBuilder rest = new StringBuilder();
    int copied = start;
    for (Piece hole : holes) {
      rest.append(text, copied, hole.start());
      copied = hole.end();
    }
    return rest.append(text, copied, end).toString();
  }

  private int lineEnd(Stmt statement) {
    return text.indexOf('\n', statement.end()) + 1;
  }

  private static String nameOf(Stmt statement) {
    if (statement instanceof FunctionDef function) {
      return function.name();
    }
    return statement instanceof ClassDef type
        ? type.name()
        : KnownNames.root(statement.children().get(0).text());
  }
}
