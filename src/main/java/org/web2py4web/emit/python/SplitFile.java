package org.web2py4web.emit.python;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.placement.Placement;
import org.web2py4web.rewrite.engine.FileRewriter;
import org.web2py4web.rewrite.engine.Namespace;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.syntax.ast.Stmt;

/** A converted model or controller, with its top-level statements sorted by where they go. */
public final class SplitFile {
  /** Converted text at the left margin, with the comments above it and its line end. */
  record Chunk(Stmt statement, String above, String code) {}

  final CodeFile file;
  final FileRewriter rewriter;
  private final Rewriting run;
  private final ModelHomes homes;
  private final String source;
  private final Map<Placement, List<Chunk>> chunks = new EnumMap<>(Placement.class);
  private final String lastComments;

  public SplitFile(CodeFile file, Rewriting run, Namespace namespace, ModelHomes homes) {
    this.file = file;
    this.run = run;
    this.homes = homes;
    rewriter = new FileRewriter(run, file, namespace);
    source = file.source().text();
    int copied = 0;
    Stmt previous = null;
    for (Stmt statement : file.tree().statements()) {
      String above = source.substring(Math.min(copied, statement.start()), statement.start());
      add(statement, withoutTail(above.substring(0, above.lastIndexOf('\n') + 1), previous));
      previous = statement;
      int lineEnd = source.indexOf('\n', statement.end());
      copied = lineEnd < 0 ? source.length() : lineEnd + 1;
    }
    lastComments = withoutTail(source.substring(copied), previous);
  }

  List<Chunk> chunks(Placement placement) {
    return chunks.getOrDefault(placement, List.of());
  }

  boolean has(Placement placement) {
    return chunks(placement).stream().anyMatch(chunk -> PythonText.hasCode(chunk.code()));
  }

  String text(Placement placement) {
    return text(placement, Chunk::code);
  }

  String text(Placement placement, Function<Chunk, String> code) {
    String text =
        chunks(placement).stream()
            .map(chunk -> chunk.above() + code.apply(chunk))
            .collect(Collectors.joining());
    return placement == Placement.ONCE ? text + lastComments : text;
  }

  /** Indented comments that end a dead branch go with it. */
  private String withoutTail(String comments, @Nullable Stmt previous) {
    boolean endsDead =
        previous != null
            && !previous.children().isEmpty()
            && file.isInDeadCode(previous.children().get(previous.children().size() - 1));
    return endsDead ? comments.replaceFirst("\\A([ \\t]+#.*\\n)+", "") : comments;
  }

  private void add(Stmt statement, String above) {
    Map<Placement, String> parts = new StatementSplitter(rewriter, run, homes).split(statement);
    for (String later : run.effects(Unit.of(statement)).beforeEachAction()) {
      parts.merge(Placement.PER_REQUEST, later + "\n", String::concat);
    }
    parts.values().removeIf(String::isEmpty);
    if (parts.isEmpty()) {
      parts.put(Placement.ONCE, "");
    }
    // A coding line belongs to the file, not to its first statement.
    int preamble = chunks.isEmpty() ? PythonText.preambleEnd(above) : 0;
    chunks.computeIfAbsent(Placement.ONCE, key -> new ArrayList<>());
    if (preamble > 0) {
      chunks(Placement.ONCE).add(new Chunk(statement, above.substring(0, preamble), ""));
    }
    String comments = above.substring(preamble);
    for (Map.Entry<Placement, String> part : parts.entrySet()) {
      chunks
          .computeIfAbsent(part.getKey(), key -> new ArrayList<>())
          .add(new Chunk(statement, comments, part.getValue()));
      comments = "";
    }
  }
}
