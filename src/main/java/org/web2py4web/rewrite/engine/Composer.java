package org.web2py4web.rewrite.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.Branch;
import org.web2py4web.syntax.ast.Comment;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.MatchCase;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/**
 * Puts converted text together, top down. A rule replaces a whole node and asks for the parts that
 * it keeps, so edits nest and never overlap. This class keeps the layout and the comments.
 */
final class Composer {
  private final CodeFile file;
  private final String source;
  private final Function<Node, @Nullable String> rules;
  private final Map<Node, String> asked = new IdentityHashMap<>();
  private final Map<Stmt, Set<String>> above = new IdentityHashMap<>();
  private final Map<Stmt, Set<String>> below = new IdentityHashMap<>();
  private final Set<String> viewComments = new LinkedHashSet<>();
  private final int[] commentStarts;

  Composer(CodeFile file, Function<Node, @Nullable String> rules) {
    this.file = file;
    this.source = file.source().text();
    this.rules = rules;
    commentStarts = file.tree().comments().stream().mapToInt(Comment::start).toArray();
  }

  String code(Node node) {
    String known = asked.get(node);
    if (known == null) {
      String changed = convert(node);
      known = changed == null ? node.text() : changed;
      asked.put(node, known);
    }
    return known;
  }

  String splice(Node node, Map<Node, String> replaced) {
    String changed = aroundChildren(node, replaced);
    return changed == null ? node.text() : changed;
  }

  void addAbove(Node node, String lines) {
    add(above, statementOf(node), lines);
  }

  void addBelow(Node node, String lines) {
    add(below, statementOf(node), lines);
  }

  void addComment(Node node, String comment) {
    if (isView()) {
      viewComments.add(comment);
      return;
    }
    Stmt statement = statementOf(node);
    while (statement != null && statement.parent() instanceof Block block && block.isInline()) {
      statement = block.findAncestor(Stmt.class);
    }
    add(above, statement, comment);
  }

  /** Takes what waits to stand above a conditional whose branches the caller writes itself. */
  List<String> takeAbove(Stmt statement) {
    Set<String> lines = above.remove(statement);
    return lines == null ? List.of() : List.copyOf(lines);
  }

  List<String> takeViewComments() {
    List<String> comments = List.copyOf(viewComments);
    viewComments.clear();
    return comments;
  }

  private static void add(Map<Stmt, Set<String>> place, @Nullable Stmt statement, String lines) {
    if (statement != null) {
      place.computeIfAbsent(statement, key -> new LinkedHashSet<>()).add(lines);
    }
  }

  private static @Nullable Stmt statementOf(Node node) {
    return node instanceof Stmt statement ? statement : node.findAncestor(Stmt.class);
  }

  private boolean isView() {
    return file.kind() == CodeFile.Kind.VIEW;
  }

  /** The node's new text, or null where nothing in it changes. */
  private @Nullable String convert(Node node) {
    if (file.isDead(node) && node instanceof Stmt) {
      return isView() ? "None" : "";
    }
    String text = rules.apply(node);
    if (text == null) {
      text = aroundChildren(node, Map.of());
    } else {
      rescueComments(node, text);
      if (node instanceof Expr expression) {
        text = Precedence.fitted(text, expression);
      } else if (node instanceof Stmt statement && !isCompound(statement)) {
        text = PythonText.indentFollowing(text, indentation(statement));
      }
    }
    return node instanceof Stmt statement ? withAdditions(statement, text) : text;
  }

  static boolean isCompound(Node statement) {
    return statement.children().stream()
        .anyMatch(
            child ->
                child instanceof Block || child instanceof Branch || child instanceof MatchCase);
  }

  private @Nullable String withAdditions(Stmt statement, @Nullable String text) {
    Set<String> before = above.isEmpty() ? null : above.remove(statement);
    Set<String> after = below.isEmpty() ? null : below.remove(statement);
    String own = text;
    if (own != null && own.isEmpty() && (isView() || sharesLine(statement))) {
      // In a view `pass` would close the block.
      own = isView() ? "None" : "pass";
    }
    if (before == null && after == null) {
      return own;
    }
    String indentation = indentation(statement);
    List<String> lines = new ArrayList<>();
    Objects.requireNonNullElse(before, Set.<String>of())
        .forEach(line -> lines.add(PythonText.indentFollowing(line, indentation)));
    lines.add(own == null ? statement.text() : own);
    Objects.requireNonNullElse(after, Set.<String>of())
        .forEach(line -> lines.add(PythonText.indentFollowing(line, indentation)));
    lines.removeIf(String::isEmpty);
    return String.join("\n" + indentation, lines);
  }

  private boolean sharesLine(Stmt statement) {
    int lineStart = source.lastIndexOf('\n', statement.start() - 1) + 1;
    return !source.substring(lineStart, statement.start()).isBlank()
        || restOfLine(statement).startsWith(";");
  }

  private String restOfLine(Node node) {
    int end = source.indexOf('\n', node.end());
    return source.substring(node.end(), end < 0 ? source.length() : end).strip();
  }

  String indentation(Stmt statement) {
    if (isView()) {
      return "";
    }
    if (statement.parent() instanceof Block block && block.isInline() && block.parent() != null) {
      return PythonText.indentationAt(source, block.parent().start()) + PythonText.INDENT;
    }
    return PythonText.indentationAt(source, statement.start());
  }

  private @Nullable String aroundChildren(Node node, Map<Node, String> replaced) {
    StringBuilder text = null;
    int copied = node.start();
    List<Node> children = node.children();
    for (int i = 0; i < children.size(); i++) {
      Node child = children.get(i);
      String changed = replaced.isEmpty() ? null : replaced.get(child);
      if (changed == null) {
        changed = asked.isEmpty() ? null : asked.get(child);
      }
      if (changed == null) {
        changed = convert(child);
      }
      if (changed != null) {
        text = text == null ? new StringBuilder() : text;
        text.append(source, copied, child.start());
        copied = append(child, changed, text);
      }
    }
    if (text == null) {
      return null;
    }
    text.append(source, Math.min(copied, node.end()), node.end());
    return node instanceof Block block
        ? closeBlock(block, text.toString())
        : text.toString().stripLeading();
  }

  /** Adds a child's text, and gives the offset from which the source goes on. */
  private int append(Node child, String changed, StringBuilder text) {
    if (!changed.isEmpty() || !(child instanceof Stmt || child instanceof Decorator)) {
      if (changed.startsWith("\n")) {
        stripBlanks(text);
      }
      text.append(
          child.parent() instanceof StringLiteral outer ? insideQuotes(changed, outer) : changed);
      return child.end();
    }
    String rest = restOfLine(child);
    if (!rest.isEmpty()) {
      return source.indexOf('#', child.end());
    }
    stripBlanks(text);
    int lineEnd = source.indexOf('\n', child.end());
    return lineEnd < 0 ? source.length() : lineEnd + 1;
  }

  /** Before Python 3.12, the code in an f-string cannot use the string's own quotes. */
  static String insideQuotes(String code, StringLiteral outer) {
    String text = outer.text();
    char mark = text.charAt(text.length() - 1);
    char other = mark == '"' ? '\'' : '"';
    return text.endsWith(String.valueOf(mark).repeat(3)) ? code : code.replace(mark, other);
  }

  private static void stripBlanks(StringBuilder text) {
    while (text.length() > 0 && " \t".indexOf(text.charAt(text.length() - 1)) >= 0) {
      text.setLength(text.length() - 1);
    }
  }

  private String closeBlock(Block block, String statements) {
    String text = statements.strip();
    String indentation = indentation(block.statements().get(0));
    if (!PythonText.hasCode(text)) {
      text = text.isEmpty() ? "pass" : text + "\n" + indentation + "pass";
    }
    return block.isInline() && PythonText.hasSeveralLines(text) ? "\n" + indentation + text : text;
  }

  private void rescueComments(Node node, String replacement) {
    int found = Arrays.binarySearch(commentStarts, node.start());
    for (int i = found < 0 ? -found - 1 : found;
        i < commentStarts.length && commentStarts[i] < node.end();
        i++) {
      Comment comment = file.tree().comments().get(i);
      if (!replacement.contains(comment.text().strip()) && !isInDeadCode(node, comment)) {
        addComment(node, comment.text().strip());
      }
    }
  }

  private boolean isInDeadCode(Node node, Comment comment) {
    return file.isDead(node)
        || node.children().stream()
            .anyMatch(
                child ->
                    child.start() <= comment.start()
                        && comment.start() < child.end()
                        && isInDeadCode(child, comment));
  }
}
