package org.web2py4web.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.InputProblem;
import org.web2py4web.input.Progress;
import org.web2py4web.input.SourceFile;
import org.web2py4web.input.UnreadableFileException;
import org.web2py4web.syntax.ParsedView;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.SyntaxException;
import org.web2py4web.syntax.ViewSyntax;

/** Parses the files of an app that web2py would run, in parallel. */
final class SourceLoader {
  /** web2py passes over a copy such as {@code db-old.py}. */
  private static final Pattern MODEL = Pattern.compile("models/([^/]+/)*(?U:\\w+)\\.py");

  private static final Pattern CONTROLLER =
      Pattern.compile("controllers/(?!appadmin\\.)(?U:[\\w-]+)\\.py");
  private static final Pattern NO_VIEW =
      Pattern.compile(
          "(?i).*(\\.(py|bak|orig|swp|png|gif|jpe?g|ico|zip|db)|~|/\\.[^/]*)|views/appadmin\\.html");

  private final AppSource source;
  private final Progress progress;
  private final Map<String, BrokenFile> broken = new ConcurrentHashMap<>();

  SourceLoader(AppSource source, Progress progress) {
    this.source = source;
    this.progress = progress;
  }

  /** Models in the order in which web2py runs them, then controllers, modules and scripts. */
  List<CodeFile> python() {
    List<String> paths = new ArrayList<>(matching(MODEL.asMatchPredicate()));
    paths.sort(Comparator.comparingLong(path -> path.chars().filter(c -> c == '/').count()));
    paths.addAll(matching(CONTROLLER.asMatchPredicate()));
    paths.addAll(matching(path -> path.startsWith("modules/") && path.endsWith(".py")));
    List<CodeFile> code =
        load(
            "Reading Python",
            paths,
            text -> new CodeFile(kindOf(text.path()), PythonSyntax.parse(text), null));
    return Stream.concat(code.stream(), scripts(new Scripts(code))).toList();
  }

  /** A file that cannot be parsed is not known to be one, and is copied like any other. */
  private Stream<CodeFile> scripts(Scripts scripts) {
    return matching(Scripts::mayBeAt).parallelStream()
        .flatMap(this::readIfPossible)
        .flatMap(
            text -> {
              try {
                return Stream.of(PythonSyntax.parse(text));
              } catch (SyntaxException notPython) {
                return Stream.empty();
              }
            })
        .filter(scripts::needsWeb2py)
        .map(tree -> new CodeFile(CodeFile.Kind.MODULE, tree, null));
  }

  List<CodeFile> views(List<CodeFile> python, ViewDelimiters delimiters) {
    List<String> paths =
        matching(path -> path.startsWith("views/") && !NO_VIEW.matcher(path).matches());
    delimiters.follow(() -> paths.stream().flatMap(this::readIfPossible).toList());
    List<CodeFile> views = load("Reading views", paths, text -> view(text, delimiters));
    List<CodeFile> outside =
        OutsideViews.namedBy(
            Stream.concat(python.stream(), views.stream()).toList(),
            source,
            path -> viewIfPossible(path, delimiters));
    return Stream.concat(views.stream(), outside.stream()).toList();
  }

  private static CodeFile view(SourceFile text, ViewDelimiters delimiters) {
    Delimiters pair = delimiters.of(text);
    ParsedView view = ViewSyntax.parse(text, pair.open(), pair.close());
    return new CodeFile(CodeFile.Kind.VIEW, view.tree(), view);
  }

  private Optional<CodeFile> viewIfPossible(String path, ViewDelimiters delimiters) {
    try {
      return readIfPossible(path).findFirst().map(text -> view(text, delimiters));
    } catch (SyntaxException noView) {
      return Optional.empty();
    }
  }

  List<BrokenFile> broken() {
    return List.copyOf(new TreeMap<>(broken).values());
  }

  private Stream<SourceFile> readIfPossible(String path) {
    try {
      return Stream.of(source.read(path));
    } catch (UnreadableFileException reportedByLoad) {
      return Stream.empty();
    }
  }

  private List<String> matching(Predicate<String> wanted) {
    return source.paths().stream().filter(wanted).toList();
  }

  private List<CodeFile> load(
      String step, List<String> paths, Function<SourceFile, CodeFile> parser) {
    AtomicInteger done = new AtomicInteger();
    return paths.parallelStream()
        .flatMap(
            path -> {
              CodeFile file = parse(path, parser);
              progress.step(step, done.incrementAndGet(), paths.size());
              return Stream.ofNullable(file);
            })
        .toList();
  }

  private @Nullable CodeFile parse(String path, Function<SourceFile, CodeFile> parser) {
    String text = "";
    try {
      SourceFile file = source.read(path);
      text = file.text();
      return parser.apply(file);
    } catch (UnreadableFileException e) {
      InputProblem problem = e.problem();
      broken.put(
          path,
          new BrokenFile(
              path, kindOf(path), text, problem.rule(), problem.line(), 1, problem.message()));
    } catch (SyntaxException e) {
      String cause = String.valueOf(e.getMessage());
      broken.put(
          path,
          new BrokenFile(path, kindOf(path), text, "syntax-error", e.line(), e.column(), cause));
    }
    return null;
  }

  private static CodeFile.Kind kindOf(String path) {
    return switch (path.substring(0, path.indexOf('/'))) {
      case "models" -> CodeFile.Kind.MODEL;
      case "controllers" -> CodeFile.Kind.CONTROLLER;
      case "modules" -> CodeFile.Kind.MODULE;
      default -> CodeFile.Kind.VIEW;
    };
  }
}
