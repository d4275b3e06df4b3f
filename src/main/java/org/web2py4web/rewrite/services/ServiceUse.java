package org.web2py4web.rewrite.services;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.api.Arguments;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;

/** Making a {@code Service}, offering functions through it, and calling it. */
public final class ServiceUse implements CodeRule<Node> {
  private static final Map<String, String> PROTOCOLS =
      Map.of(
          "service.run", "serve_run",
          "service.json", "serve_json",
          "service.xml", "serve_xml",
          "service.rss", "serve_rss",
          "service.csv", "serve_csv",
          "service.xmlrpc", "serve_xmlrpc",
          "service.jsonrpc", "serve_jsonrpc",
          "service.jsonrpc2", "serve_jsonrpc");
  private static final Set<String> UNSPOKEN =
      Set.of("service.soap", "service.amfrpc", "service.amfrpc3");
  private static final Set<String> ERRORS =
      Set.of("Service.JsonRpcException", "service.JsonRpcException");

  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof Decorator decorator) {
      return unspoken(decorator, context);
    } else if (node instanceof Call call) {
      return call(call, context);
    } else if (node instanceof Attribute attribute) {
      return member(attribute, context);
    }
    return null;
  }

  private static @Nullable String unspoken(Decorator decorator, RuleContext context) {
    Expr offer = decorator.expression();
    String meaning = context.meaning(offer instanceof Call call ? call.function() : offer);
    if (!UNSPOKEN.contains(meaning)) {
      return null;
    }
    if (context.app().calls("service").stream().noneMatch(call -> serves(call, decorator))) {
      context.report("service-protocol", decorator, "@" + meaning + " is no longer served.");
    }
    return "";
  }

  private static @Nullable String call(Call call, RuleContext context) {
    String meaning = context.meaning(call.function());
    if (meaning.equals("service") && call.arguments().isEmpty()) {
      UNSPOKEN.stream()
          .sorted()
          .filter(way -> context.app().uses(way).stream().anyMatch(offer -> serves(call, offer)))
          .forEach(
              way -> context.report("service-protocol", call, "@" + way + " is no longer served."));
      return context.operand(call.function()) + ".answer()";
    } else if (!meaning.equals("Service") || call.hasStars()) {
      return null;
    }
    // The first argument, the environment, was never used.
    Expr check = Arguments.of(call, "Service").value("check_args");
    String arguments = check == null ? "" : "check_args=" + context.code(check);
    return context.use("Services") + "(" + arguments + ")";
  }

  private static boolean serves(Call answer, Node offer) {
    String offering = controllerOf(CodeFile.of(offer));
    String answering = controllerOf(CodeFile.of(answer));
    return offering == null || answering == null || offering.equals(answering);
  }

  private static @Nullable String member(Attribute attribute, RuleContext context) {
    String meaning = context.meaning(attribute);
    if (ERRORS.contains(meaning)) {
      return context.use("JsonRpcError");
    }
    String protocol = PROTOCOLS.get(meaning);
    if (protocol == null) {
      return null;
    }
    String controller = controllerOf(context.file());
    return "%s.offer(%s%s)"
        .formatted(
            context.operand(attribute.value()),
            context.use(protocol),
            controller == null ? "" : ", " + PythonText.quote(controller));
  }

  /** The one controller for which web2py ran the file, if it did not run it for all. */
  private static @Nullable String controllerOf(CodeFile file) {
    int slash = file.innerPath().indexOf('/');
    if (file.kind() == CodeFile.Kind.MODEL && slash > 0) {
      return file.innerPath().substring(0, slash);
    }
    return file.kind() == CodeFile.Kind.CONTROLLER ? file.stem() : null;
  }
}
