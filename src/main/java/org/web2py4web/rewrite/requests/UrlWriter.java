package org.web2py4web.rewrite.requests;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.addresses.UrlCall;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.DictExpr;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ListExpr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.TupleExpr;

/** Writes one address, with the controller and function that web2py would have filled in. */
final class UrlWriter {
  private static final List<String> ENCODING = List.of("url_encode", "encode_embedded_slash");

  private final UrlCall url;
  private final RuleContext context;
  private final Application app;
  private final Call call;
  private final char quote;

  UrlWriter(UrlCall url, RuleContext context) {
    this.url = url;
    this.context = context;
    app = context.app();
    call = url.call();
    quote = call.text().contains("'") ? '\'' : '"';
  }

  String write() {
    Expr application = url.application();
    Object named = application == null ? app.name() : app.constant(application);
    boolean own = app.name().equals(named);
    List<String> arguments = new ArrayList<>(place());
    if (!(named instanceof String other) || !isPlain()) {
      addKeyword(arguments, "args", url.args());
      addKeyword(arguments, "vars", url.vars());
      addKeyword(arguments, "anchor", url.option("anchor"));
      addKeyword(arguments, "extension", url.given().value("extension"));
      ENCODING.forEach(option -> addKeyword(arguments, option, url.given().value(option)));
      addKeyword(arguments, "app", own ? null : application);
      return context.use("link") + "(" + String.join(", ", arguments) + ")";
    }
    if (!own) {
      arguments.add(0, PythonText.quote("/" + other, quote));
    }
    segments().forEach(segment -> arguments.add(context.code(segment)));
    addKeyword(arguments, "vars", url.vars());
    addKeyword(arguments, "hash", url.option("anchor"));
    boolean unchanged = arguments.equals(call.arguments().stream().map(Node::text).toList());
    return context.use("URL")
        + (unchanged
            ? call.text().substring(call.function().text().length())
            : "(" + String.join(", ", arguments) + ")");
  }

  /** The controller and the function, as one argument or two. */
  private List<String> place() {
    Expr controller = url.controller();
    Expr function = url.function();
    String knownController = controller == null ? Whereabouts.controller(call, app) : null;
    String knownFunction = function == null ? Whereabouts.function(call, app) : url.functionText();
    if (knownController != null
        && knownFunction != null
        && (function == null || !function.text().contains("\\"))) {
      return List.of(
          PythonText.quote(knownController + "/" + knownFunction.replaceFirst("^/", ""), quote));
    }
    String first =
        controller != null
            ? context.code(controller)
            : literalOr(knownController, "current_controller");
    boolean asWritten =
        function != null && (knownFunction == null || function instanceof StringLiteral);
    return List.of(
        first,
        function != null && asWritten
            ? context.code(function)
            : literalOr(knownFunction, "current_function"));
  }

  private String literalOr(@Nullable String known, String askAtRunTime) {
    return known != null ? PythonText.quote(known, quote) : context.use(askAtRunTime) + "()";
  }

  private void addKeyword(List<String> arguments, String keyword, @Nullable Expr value) {
    if (value != null) {
      arguments.add(keyword + "=" + context.code(value));
    }
  }

  /** Whether py4web's URL gives the same address. */
  private boolean isPlain() {
    boolean isStatic =
        url.controller() instanceof StringLiteral controller && controller.value().equals("static");
    String function = url.functionText();
    Expr extension = url.given().value("extension");
    boolean plainFunction =
        function == null
            ? isStatic || url.function() == null
            : function.matches("[^./?#%][^?#%]*(?<!/)");
    boolean plainExtension =
        isStatic
            || (function != null && function.matches("\\w+\\..*"))
            || (extension == null
                ? !app.addresses().inheritsExtension(call)
                : extension.text().matches("False|''|\"\""));
    Expr anchor = url.option("anchor");
    Expr controller = url.controller();
    return plainFunction
        && (controller == null || Texts.isNeverEmpty(controller, app))
        && ENCODING.stream().noneMatch(url.given()::mayGive)
        && !(isStatic && !app.uses("response.static_version_urls").isEmpty())
        && plainExtension
        && hasPlainVars()
        && (anchor == null || anchor.text().matches("['\"][\\w-]*['\"]"))
        && (isListed(url.args()) || segments().stream().allMatch(this::isScalar));
  }

  private List<Expr> segments() {
    Expr args = url.args();
    if (args == null) {
      return List.of();
    }
    return isListed(args) ? args.children().stream().map(Expr.class::cast).toList() : List.of(args);
  }

  private static boolean isListed(@Nullable Expr args) {
    return args instanceof ListExpr || args instanceof TupleExpr;
  }

  /** web2py sorted the keys, and caches and tests may compare addresses as text. */
  private boolean hasPlainVars() {
    Expr vars = url.vars();
    List<String> keys = new ArrayList<>();
    if (vars instanceof DictExpr entries) {
      entries
          .entries()
          .forEach(
              entry ->
                  keys.add(
                      entry.key() instanceof StringLiteral key && isScalar(entry.value())
                          ? key.value()
                          : ""));
    } else if (vars instanceof Call maker && context.meaning(maker.function()).equals("dict")) {
      for (Argument entry : maker.arguments()) {
        String key = entry.keyword();
        keys.add(key != null && isScalar(entry.value()) ? key : "");
      }
    } else {
      return vars == null;
    }
    return keys.stream().allMatch(key -> key.matches("(?!_signature)[\\w.-]+"))
        && keys.equals(keys.stream().sorted().toList());
  }

  /** Neither a list nor None. */
  private boolean isScalar(Expr value) {
    return value instanceof StringLiteral
        || value instanceof NumberLiteral
        || (value instanceof Attribute member
            && member.name().equals("id")
            && !context.meaning(member).matches("(request|session|auth)\\..*"))
        || (value instanceof Call made && context.meaning(made.function()).matches("str|int|len"));
  }
}
