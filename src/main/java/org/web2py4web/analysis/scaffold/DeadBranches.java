package org.web2py4web.analysis.scaffold;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.AppConfig;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.api.KnownNames;
import org.web2py4web.input.AppSource;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.Branch;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.If;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Raise;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Try;
import org.web2py4web.syntax.ast.UnaryOp;

/** Marks the scaffold's statements that can never matter on py4web. Runs before names are bound. */
public final class DeadBranches {
  private static final Pattern ON_APP_ENGINE =
      Pattern.compile(
          "(current\\.)?request\\.(env|global_settings)\\.web2py_runtime_gae"
              + "|['\"]GAE_APPLICATION['\"] in os\\.environ");
  private static final Pattern OFF_APP_ENGINE =
      Pattern.compile("['\"]GAE_APPLICATION['\"] not in os\\.environ");
  private static final Pattern SCHEDULER_SWITCH =
      Pattern.compile("\\w+\\.get\\(['\"]scheduler\\.enabled['\"]\\)");
  private static final String HINTS = "imports that only serve an editor's code completion";
  private static final String APP_ENGINE = "the branches for Google App Engine";

  private final AppSource source;
  private final AppConfig config;
  private final Set<String> dropped;
  private final boolean usesScheduler;

  public DeadBranches(
      List<CodeFile> python, AppSource source, AppConfig config, Set<String> dropped) {
    usesScheduler =
        python.stream()
            .filter(file -> file.source().text().contains("queue_task"))
            .flatMap(file -> file.tree().findAll(Attribute.class).stream())
            .anyMatch(method -> method.name().equals("queue_task"));
    this.source = source;
    this.config = config;
    this.dropped = dropped;
  }

  public void mark(CodeFile file) {
    mark(file.tree().statements(), file);
    file.walkLive(file.tree(), node -> markHints(node, file));
  }

  private void mark(List<Stmt> statements, CodeFile file) {
    for (Stmt statement : statements) {
      if (statement instanceof If choice) {
        markIf(choice, file);
      } else if (statement instanceof Try attempt && probesAppEngine(attempt)) {
        drop(attempt.body(), file, APP_ENGINE);
        attempt.children().stream().filter(Block.class::isInstance).forEach(file::markDead);
      } else if (statement instanceof Try attempt && fallsBackOnOwnCopy(attempt)) {
        file.markDead(attempt.body());
      } else if (isIdleJanrain(statement)) {
        drop(statement, file, "the Janrain login, which has no key file");
      }
    }
  }

  /** What only serves an editor or a type checker would hide the names that web2py gave. */
  private void markHints(Node node, CodeFile file) {
    if (node instanceof If choice
        && choice.branches().size() == 1
        && isHint(choice.branches().get(0))) {
      drop(choice, file, HINTS);
    } else if (node instanceof Try attempt && cannotFail(attempt) && !file.isDead(attempt.body())) {
      attempt.handlers().forEach(file::markDead);
    }
  }

  private static boolean isHint(Branch branch) {
    Expr test = branch.test();
    boolean neverRuns = test != null && test.withoutParens().text().matches("0|False|None");
    boolean forTypes = test != null && test.label().equals("TYPE_CHECKING");
    Predicate<Stmt> takesFromGluon =
        statement -> ImportedName.in(statement).stream().anyMatch(ImportedName::isFromGluon);
    List<Stmt> body = branch.body().statements();
    return (neverRuns
            && (body.stream().anyMatch(takesFromGluon)
                || body.stream().allMatch(statement -> !ImportedName.in(statement).isEmpty())
                || branch.findAll(Name.class).stream().anyMatch(DeadBranches::hidesGlobal)))
        || (forTypes && body.stream().allMatch(takesFromGluon));
  }

  private static boolean hidesGlobal(Name name) {
    return name.isTarget() && KnownNames.isWeb2py(name.id());
  }

  /** Imports from the core of gluon, which was always there. */
  private static boolean cannotFail(Try attempt) {
    return attempt.orElse() == null
        && attempt.finallyBody() == null
        && attempt.body().statements().stream()
            .map(ImportedName::in)
            .allMatch(
                names ->
                    !names.isEmpty()
                        && names.stream()
                            .allMatch(
                                name ->
                                    KnownNames.isGluon(name.module())
                                        && KnownNames.isBundled(
                                            name.module(), Objects.toString(name.member()))));
  }

  private void markIf(If choice, CodeFile file) {
    if (checksVersion(choice)) {
      drop(choice, file, "the check of web2py's version");
      return;
    }
    boolean decided = false;
    for (Branch branch : choice.branches()) {
      Expr test = branch.test();
      Boolean taken = test == null ? null : outcome(test, branch);
      if (decided || Boolean.FALSE.equals(taken)) {
        file.markDead(branch);
      } else {
        decided = Boolean.TRUE.equals(taken);
        if (decided && test != null) {
          file.markDead(test);
        }
        mark(branch.body().statements(), file);
      }
    }
  }

  private @Nullable Boolean outcome(Expr outer, Branch branch) {
    Expr test = outer.withoutParens();
    if (test instanceof UnaryOp negation && negation.operator().equals("not")) {
      Boolean inner = outcome(negation.operand(), branch);
      return inner == null ? null : !inner;
    }
    String text = test.text();
    if (ON_APP_ENGINE.matcher(text).matches() || OFF_APP_ENGINE.matcher(text).matches()) {
      dropped.add(APP_ENGINE);
      return OFF_APP_ENGINE.matcher(text).matches();
    }
    if (SCHEDULER_SWITCH.matcher(text).matches()
        && config.path() != null
        && !isSchedulerOn()
        && !usesScheduler) {
      dropped.add("the scheduler, which the configuration turns off");
      return false;
    }
    if (isHint(branch)) {
      dropped.add(HINTS);
      return false;
    }
    return null;
  }

  private boolean isSchedulerOn() {
    Object enabled = config.get("scheduler.enabled");
    return enabled != null && !enabled.equals(false) && !enabled.equals(0L);
  }

  private static boolean checksVersion(If choice) {
    Branch first = choice.branches().get(0);
    Expr test = first.test();
    return choice.branches().size() == 1
        && test != null
        && test.text().contains("web2py_version")
        && first.body().statements().stream().allMatch(Raise.class::isInstance);
  }

  /** The oldest scaffold tells App Engine by whether its adapter can be imported. */
  private static boolean probesAppEngine(Try attempt) {
    return attempt.handlers().size() == 1
        && attempt.finallyBody() == null
        && attempt.body().statements().get(0) instanceof ImportFrom probe
        && probe.module().equals("gluon.contrib.gql");
  }

  /** An import from gluon, with the app's own copy of the library as the second choice. */
  private boolean fallsBackOnOwnCopy(Try attempt) {
    return attempt.children().size() == 2
        && attempt.handlers().size() == 1
        && attempt.body().statements().size() == 1
        && ImportedName.in(attempt.body().statements().get(0)).stream()
            .anyMatch(name -> name.module().startsWith("gluon.contrib"))
        && !ImportedName.in(attempt.handlers().get(0).body().statements().get(0)).isEmpty();
  }

  private boolean isIdleJanrain(Stmt statement) {
    return statement instanceof ExprStmt plain
        && plain.value() instanceof Call call
        && call.function().text().equals("use_janrain")
        && call.findAll(StringLiteral.class).stream().noneMatch(name -> source.has(name.value()))
        && !source.has("private/janrain.key");
  }

  private void drop(Node node, CodeFile file, String what) {
    file.markDead(node);
    dropped.add(what);
  }
}
