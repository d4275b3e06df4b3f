package org.web2py4web.rewrite.forms;

import org.web2py4web.api.Arguments;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.StringLiteral;

/** Writes the arguments of {@code process}, {@code accepts} or {@code validate} for Form. */
final class ProcessingArguments {
  private final Processing processing;
  private final Arguments given;
  private final CallText text;
  private final RuleContext context;

  ProcessingArguments(Processing processing, CallText text, RuleContext context) {
    this.processing = processing;
    this.given = processing.arguments();
    this.text = text;
    this.context = context;
  }

  void write() {
    given.named().forEach(this::convert);
    Expr session = given.value("session");
    if (session == null ? processing.isAccepts() : Syntax.isConstant(session, "None")) {
      text.add("csrf_protection=False");
    } else if (session != null && !context.meaning(session).equals("session")) {
      text.add("csrf_protection=" + context.operand(session) + " is not None");
    }
    if (processing.isAccepts()) {
      text.add("quiet=True");
    } else if (processing.method().equals("validate") && given.argument("dbio") == null) {
      text.add("dbio=False");
    }
  }

  private void convert(String keyword, Argument argument) {
    if (given.signature().named(keyword) == null) {
      CreationArguments.dropIgnored(keyword, context);
      return;
    }
    Expr value = argument.value();
    switch (keyword) {
      case "session" -> {}
      case "request_vars" -> writeSource(argument);
      case "onsuccess", "onfailure", "onchange" -> {
        if (!isFlash(value)) {
          add(keyword, argument, value instanceof StringLiteral ? "None" : context.code(value));
        }
      }
      case "message_onsuccess", "message_onfailure", "message_onchange" -> {
        Expr callback = given.value(keyword.substring("message_".length()));
        if (callback == null || isFlash(callback)) {
          add(keyword, argument, context.code(value));
        }
      }
      default -> add(keyword, argument, context.code(value));
    }
  }

  private void add(String keyword, Argument origin, String value) {
    text.addNamed(origin, given.newName(keyword), value);
  }

  private static boolean isFlash(Expr value) {
    return value instanceof StringLiteral word && word.value().equals("flash");
  }

  /** Form reads the request's body unless it is given other data. */
  private void writeSource(Argument source) {
    String meaning = context.meaning(source.value());
    boolean isBody =
        meaning.equals("request.post_vars") || (meaning.equals("request.vars") && isPosted());
    if (!meaning.equals("request") && (!isBody || isChangedByApp(meaning))) {
      add("request_vars", source, context.code(source.value()));
    }
  }

  private boolean isPosted() {
    Creation creation = Creation.behind(processing.form(), context);
    return creation != null
        && creation.isSentByPost()
        && !Syntax.isConstant(given.value("formname"), "None");
  }

  private boolean isChangedByApp(String variables) {
    return Syntax.scopeOf(processing.call()).findAll(Expr.class).stream()
        .filter(Expr::isTarget)
        .flatMap(target -> target.children().stream().limit(1))
        .anyMatch(owner -> context.meaning(owner).equals(variables));
  }
}
