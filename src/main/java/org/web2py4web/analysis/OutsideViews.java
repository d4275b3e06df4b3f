package org.web2py4web.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.input.AppSource;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;

/**
 * Files outside {@code views/} that the app may render as views. They are found by the shape of
 * paths, before anything is analysed. One too many costs little, since the original stays too.
 */
public final class OutsideViews {
  /** Where in the templates folder they go, each under its whole path. */
  public static final String FOLDER = "_outside/";

  private static final Pattern FIELD = Pattern.compile("%(\\(\\w+\\))?s|\\{[^{}]*\\}");
  private static final Pattern PLAUSIBLE =
      Pattern.compile(
          "(?!(views|static|uploads|databases|sessions|errors|cache|languages)/)[^/]+/.*"
              + "\\.(html?|load|txt|xml|json|rss|csv|ics|tex|md|svg|tpl|tmpl)");
  private static final String ANY = "%s";

  private OutsideViews() {}

  /** The views that the given files name, and those that these name in turn. */
  static List<CodeFile> namedBy(
      List<CodeFile> files, AppSource source, Function<String, Optional<CodeFile>> parser) {
    Set<String> unnamed =
        source.paths().stream()
            .filter(PLAUSIBLE.asMatchPredicate())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    List<CodeFile> found = new ArrayList<>();
    List<CodeFile> latest = files;
    while (!latest.isEmpty() && !unnamed.isEmpty()) {
      List<Predicate<String>> patterns =
          latest.stream().flatMap(OutsideViews::pathsIn).distinct().map(Path::test).toList();
      List<String> named =
          unnamed.stream().filter(path -> patterns.stream().anyMatch(p -> p.test(path))).toList();
      named.forEach(unnamed::remove);
      latest = named.stream().flatMap(path -> parser.apply(path).stream()).toList();
      found.addAll(latest);
    }
    return found;
  }

  /** Whether a path in some code, in the form of a view's name or from the app's folder, is one. */
  public static boolean isNamedIn(Node code, Application app) {
    return code.findAll(Expr.class).stream()
        .flatMap(part -> Stream.concat(viewName(part), fromAppFolder(part)))
        .map(Path::test)
        .anyMatch(
            test -> app.files(CodeFile.Kind.VIEW).stream().map(CodeFile::path).anyMatch(test));
  }

  private static Stream<Path> pathsIn(CodeFile file) {
    String text = file.source().text();
    Stream<Path> names =
        text.contains("../")
            ? file.tree().findAll(Expr.class).stream().flatMap(OutsideViews::viewName)
            : Stream.empty();
    if (!text.contains(".folder")) {
      return names;
    }
    return Stream.concat(
        names,
        file.tree().findAll(Attribute.class).stream()
            .filter(OutsideViews::takesView)
            .map(OutsideViews::codeAround)
            .distinct()
            .flatMap(code -> code.findAll(Expr.class).stream())
            .flatMap(OutsideViews::fromAppFolder));
  }

  /** The function that holds a node, or else its file. */
  public static Node codeAround(Node node) {
    FunctionDef function = node.findAncestor(FunctionDef.class);
    return function == null ? CodeFile.of(node).tree() : function;
  }

  private static boolean takesView(Attribute member) {
    return (member.name().equals("render") || (member.name().equals("view") && member.isTarget()))
        && member.text().matches("(?s)(.*\\.)?response\\.\\w+");
  }

  /** A view's name counts from {@code views/}. */
  private static Stream<Path> viewName(Expr part) {
    String shape = isWhole(part) ? shapeOf(part) : "";
    return shape.startsWith("../") ? Path.of(shape.substring("../".length())) : Stream.empty();
  }

  private static Stream<Path> fromAppFolder(Expr part) {
    String shape = isWhole(part) ? shapeOf(part) : "";
    return shape.startsWith(ANY) && !shape.equals(ANY) && part.text().contains("folder")
        ? Path.of(shape.substring(ANY.length()).replaceFirst("^/", ""))
        : Stream.empty();
  }

  private static boolean isWhole(Expr part) {
    return !(part.parent() instanceof BinaryOp)
        && !(part.parent() instanceof Argument argument && isJoin(argument.parent()));
  }

  /** The text of a path, with {@code %s} for each part that is not spelt out. */
  private static String shapeOf(Expr path) {
    if (path instanceof StringLiteral text) {
      return FIELD.matcher(text.value()).replaceAll(ANY);
    } else if (path instanceof BinaryOp operation && operation.operator().equals("+")) {
      return shapeOf(operation.left()) + shapeOf(operation.right());
    } else if (path instanceof BinaryOp operation && operation.operator().equals("%")) {
      return shapeOf(operation.left());
    } else if (path instanceof Call call && isJoin(call)) {
      return call.positional().stream().map(OutsideViews::shapeOf).collect(Collectors.joining("/"));
    }
    return ANY;
  }

  private static boolean isJoin(@Nullable Node node) {
    return node instanceof Call call && call.function().text().matches("((os\\.)?path\\.)?p?join");
  }

  /** The shape of a path inside the app, whose top folder is spelt out. */
  private record Path(String shape) {
    static Stream<Path> of(String shape) {
      return shape.matches("[\\w-]+/.+") ? Stream.of(new Path(shape)) : Stream.empty();
    }

    Predicate<String> test() {
      return Pattern.compile(
              Stream.of(shape.replaceAll("(%s)+", ANY).split(ANY, 5))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(".+")))
          .asMatchPredicate();
    }
  }
}
