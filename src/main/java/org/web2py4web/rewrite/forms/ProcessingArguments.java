package org.web2py4web.rewrite.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.DictEntry;
import org.web2py4web.syntax.ast.DictExpr;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.StringLiteral;

/** Writes the arguments of {@code process}, {@code accepts} or {@code validate} for Form. */
final class ProcessingArguments {
  private final Processing processing;
  private final Map<String, Argument> given;
  private final ArgumentList list;
  private final RuleContext context;

  ProcessingArguments(Processing processing, ArgumentList list, RuleContext context) {
    this.processing = processing;
    this.given = processing.arguments();
    this.list = list;
    this.context = context;
  }

  void write() {
    given.forEach(this::convert);
    Argument session = given.get("session");
    if (session == null ? processing.isAccepts() : Syntax.isConstant(session, "None")) {
      list.add("csrf_protection=False");
    }
    if (processing.isAccepts()) {
      list.add("quiet=True");
    } else if (processing.method().equals("validate") && !given.containsKey("dbio")) {
      list.add("dbio=False");
    }
    for (Argument argument : processing.call().arguments()) {
      if (argument.stars() == 2) {
        list.add(argument, CreationArguments.renamedAtRunTime(argument, context));
      }
    }
  }

  private void convert(String keyword, Argument argument) {
    if (!processing.takes(keyword)) {
      CreationArguments.reportUnknown(keyword, argument, context);
      return;
    }
    switch (keyword) {
      case "session", "detect_record_change" -> {}
      case "request_vars" -> writeSource(argument);
      case "onvalidation" -> writeValidation(argument);
      case "onsuccess", "onfailure" -> {
        if (!isFlash(argument)) {
          boolean isText = argument.value() instanceof StringLiteral;
          add(keyword, argument, isText ? "None" : context.code(argument.value()));
        }
      }
      case "message_onsuccess", "message_onfailure" -> {
        Argument callback = given.get(keyword.substring("message_".length()));
        if (callback == null || isFlash(callback)) {
          add(keyword, argument, context.code(argument.value()));
        }
      }
      default -> add(keyword, argument, context.code(argument.value()));
    }
  }

  private void add(String keyword, Argument origin, String value) {
    list.add(origin, FormKeywords.translate(keyword) + "=" + value);
  }

  private static boolean isFlash(Argument argument) {
    return argument.value() instanceof StringLiteral text && text.value().equals("flash");
  }

  /** Form reads the request's body unless it is given other data. */
  private void writeSource(Argument source) {
    String meaning = context.meaning(source.value());
    boolean isBody =
        meaning.equals("request.post_vars") || (meaning.equals("request.vars") && isPosted());
    if (!meaning.equals("request") && (!isBody || isChangedByApp(meaning))) {
      list.add(source, "data=" + context.code(source.value()));
    }
  }

  private boolean isPosted() {
    Creation creation = Creation.behind(processing.form(), context);
    return creation != null
        && creation.isSentByPost()
        && !Syntax.isConstant(given.get("formname"), "None");
  }

  private boolean isChangedByApp(String variables) {
    return Syntax.scopeOf(processing.call()).findAll(Expr.class).stream()
        .filter(Expr::isTarget)
        .flatMap(target -> target.children().stream().limit(1))
        .anyMatch(owner -> context.meaning(owner).equals(variables));
  }

  /** web2py also takes a dictionary of callbacks, one for each outcome. */
  private void writeValidation(Argument argument) {
    Map<String, Expr> callbacks = callbacksByOutcome(argument.value());
    if (callbacks.isEmpty()) {
      add("onvalidation", argument, context.code(argument.value()));
    }
    callbacks.forEach(
        (outcome, callback) -> {
          if (outcome.equals("onsuccess")) {
            add("onvalidation", argument, context.code(callback));
          } else {
            context.report(
                "form-unsupported-option",
                callback,
                "The form no longer calls its '" + outcome + "' validation callback.");
          }
        });
  }

  private static Map<String, Expr> callbacksByOutcome(Expr value) {
    Map<String, Expr> callbacks = new LinkedHashMap<>();
    if (value instanceof DictExpr dictionary) {
      for (DictEntry entry : dictionary.entries()) {
        if (entry.key() instanceof StringLiteral key) {
          callbacks.put(key.value(), entry.value());
        }
      }
    } else if (value instanceof Call call && Syntax.isName(call.function(), "dict")) {
      Syntax.bind(call, List.of()).forEach((key, entry) -> callbacks.put(key, entry.value()));
    }
    return callbacks;
  }
}
