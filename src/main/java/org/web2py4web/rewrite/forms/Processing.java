package org.web2py4web.rewrite.forms;

import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.flow.Value;
import org.web2py4web.analysis.flow.Values;
import org.web2py4web.api.Arguments;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/**
 * A call of a form's {@code process}, {@code accepts} or {@code validate} that can be written with
 * Form's keywords. Any other stays as it is, since Form takes web2py's too.
 */
record Processing(Call call, Expr form, String method, Arguments arguments) {
  private static final Set<String> METHODS = Set.of("process", "accepts", "validate");

  static @Nullable Processing of(@Nullable Node node, RuleContext context) {
    if (!(node instanceof Call call
        && call.function() instanceof Attribute method
        && METHODS.contains(method.name())
        && !call.hasStars()
        && context.meaning(method.value()).equals("form"))) {
      return null;
    }
    Arguments arguments = Arguments.of(call, "form." + method.name());
    Processing found = new Processing(call, method.value(), method.name(), arguments);
    // FORM has another parameter in the sixth place than SQLFORM.
    boolean isClear = call.positional().size() < 6 && found.hasClearOutcomes();
    boolean mayBeOverridden =
        extendsForms(context.app()) && Creation.behind(method.value(), context) == null;
    return isClear && !mayBeOverridden ? found : null;
  }

  /** Whether the app processes something that may be a form, but is not known to be one. */
  static boolean happensUnseen(Application app) {
    return app.derived(
        Processing.class,
        () ->
            app.files().stream()
                .flatMap(file -> file.tree().findAll(Attribute.class).stream())
                .anyMatch(use -> mayProcess(use, app) && !app.meaning(use.value()).equals("form")));
  }

  /** Whether it may be one of a form's three methods. */
  static boolean mayProcess(Attribute use, Application app) {
    if (!METHODS.contains(use.name())) {
      return false;
    }
    Values owner = app.flow().values(use.value());
    // A field or a validator has a `validate` too, but takes the value by place.
    boolean fitsForm =
        use.name().equals("accepts")
            || !(use.parent() instanceof Call call && call.function() == use)
            || call.positional().isEmpty();
    boolean isUnclear = owner.contains(Value.UNKNOWN) || owner.contains(new Value.Kind("helper"));
    return app.flow().mayMean(owner, "form") || (fitsForm && isUnclear);
  }

  private static boolean extendsForms(Application app) {
    return Stream.of("SQLFORM", "FORM")
        .flatMap(name -> app.uses(name).stream())
        .anyMatch(
            use -> use.parent() instanceof Argument base && base.parent() instanceof ClassDef);
  }

  /** A message counts only if its callback is the word "flash", which a variable may hold. */
  private boolean hasClearOutcomes() {
    return arguments.named().keySet().stream()
        .filter(name -> name.startsWith("message_"))
        .map(name -> arguments.value(name.substring("message_".length())))
        .allMatch(
            callback ->
                callback == null
                    || callback instanceof StringLiteral
                    || callback instanceof Constant
                    || callback instanceof Lambda);
  }

  boolean isAccepts() {
    return method.equals("accepts");
  }

  /** Whether this call has moved into the statement above, which makes the form. */
  boolean movedUp(RuleContext context) {
    Node above = Syntax.neighbour(call.findAncestor(Stmt.class), -1);
    Creation creation = above instanceof Assign made ? Creation.of(made.value(), context) : null;
    Processing moved = creation == null ? null : creation.directProcessing(context);
    return moved != null && moved.call() == call;
  }

  /** The call's value, given the text of the processed form. */
  String result(String processed) {
    boolean givesForm = method.equals("process") || call.parent() instanceof ExprStmt;
    return givesForm ? processed : processed + ".accepted";
  }
}
