package org.web2py4web.analysis.secrets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.SyntaxException;
import org.web2py4web.syntax.ast.Comment;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.ViewText;

/**
 * Gathers the secrets of an app's files. Code that was commented out, or lies in a file that does
 * not parse, is read piece by piece, so that the same spellings are found there.
 */
public final class SecretSearch {
  private static final Pattern COMMENT_MARK = Pattern.compile("(?m)^[ \\t]*+#++");
  private static final Pattern TAG = Pattern.compile("(?:\\{\\{|\\[\\[)[=#]?|\\}\\}|\\]\\](?!\\])");
  private static final Pattern LEAD_IN = Pattern.compile("^(?:(?:el)?if |[A-Za-z ]{1,40}: )");
  private static final int MOST_LINES_OF_A_STATEMENT = 12;

  private final SecretParameters parameters;
  private final List<Secret> secrets = new ArrayList<>();
  private final Map<StringLiteral, String> literals = new LinkedHashMap<>();

  private SecretSearch(SecretParameters parameters) {
    this.parameters = parameters;
  }

  /**
   * Searches an app.
   *
   * @param texts files of code that have no tree
   * @param values what a variable is assigned
   * @param meaning the dotted name that an expression stands for
   */
  public static SecretSearch in(
      List<SourceTree> trees,
      List<String> texts,
      Function<Name, List<Expr>> values,
      Function<Expr, String> meaning) {
    SecretParameters parameters = new SecretParameters(meaning);
    trees.forEach(tree -> tree.findAll(FunctionDef.class).forEach(parameters::learn));
    SecretSearch all = new SecretSearch(parameters);
    for (SecretSearch one :
        trees.parallelStream()
            .map(tree -> new SecretSearch(parameters).addTree(tree, values))
            .toList()) {
      all.secrets.addAll(one.secrets);
      one.literals.forEach(all.literals::putIfAbsent);
    }
    texts.forEach(all::addText);
    return all;
  }

  public List<Secret> secrets() {
    return secrets;
  }

  /** The secret literals of the trees, in order, each with the name that it goes by. */
  public Map<StringLiteral, String> literals() {
    return literals;
  }

  private SecretSearch addTree(SourceTree tree, Function<Name, List<Expr>> values) {
    SecretLiterals found = new SecretLiterals(tree, parameters, values);
    secrets.addAll(found.secrets());
    literals.putAll(found.names());
    addProse(tree.comments().stream().map(Comment::text).collect(Collectors.joining("\n")));
    tree.walk(
        node -> {
          if (node instanceof StringLiteral docstring && node.parent() instanceof ExprStmt) {
            addProse(docstring.value());
          } else if (node instanceof ViewText page) {
            addSentences(page.text());
          }
        });
    return this;
  }

  private void addText(String text) {
    SourceTree tree = parse(text);
    if (tree == null) {
      addProse(TAG.matcher(text).replaceAll("\n"));
    } else {
      SecretSearch found = new SecretSearch(parameters.withoutMeanings());
      secrets.addAll(found.addTree(tree, name -> List.of()).secrets);
    }
  }

  private void addSentences(String text) {
    for (String line : text.lines().toList()) {
      SecretText.inProse(line).forEach(stretch -> secrets.add(stretch.in(line).uncertain()));
    }
  }

  private void addProse(String text) {
    addSentences(text);
    List<String> lines = COMMENT_MARK.matcher(text).replaceAll("").lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (SecretWords.mayNameSecret(line)
          || line.contains("://")
          || parameters.mayBeCalledIn(line)) {
        addStatement(lines.subList(i, Math.min(lines.size(), i + MOST_LINES_OF_A_STATEMENT)));
      }
    }
  }

  /** Reads the statement that the first line opens, if it is one. */
  private void addStatement(List<String> lines) {
    StringBuilder statement = new StringBuilder();
    long open = 0;
    for (String line : lines) {
      statement.append(line.strip()).append('\n');
      open += count(line, "([{") - count(line, ")]}");
      if (open <= 0) {
        break;
      }
    }
    String code = statement.toString().strip().replaceFirst("[,:]$", "");
    if (count(code, "'\"") > 0) {
      SourceTree tree = parse(code);
      Matcher leadIn = LEAD_IN.matcher(code);
      if (tree == null && leadIn.find()) {
        tree = parse(code.substring(leadIn.end()));
      }
      if (tree != null) {
        secrets.addAll(
            new SecretLiterals(tree, parameters.withoutMeanings(), name -> List.of()).secrets());
      }
    }
  }

  private static long count(String text, String characters) {
    return text.chars().filter(c -> characters.indexOf(c) >= 0).count();
  }

  private static @Nullable SourceTree parse(String code) {
    try {
      return PythonSyntax.parse(new SourceFile("", code + "\n"));
    } catch (SyntaxException e) {
      return null;
    }
  }
}
