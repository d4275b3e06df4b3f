package org.web2py4web.rewrite.python2;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;

/**
 * Renames what is called {@code async}, {@code await} or {@code nonlocal}, and True as a target.
 */
public final class ReservedWords implements CodeRule<Node> {
  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == Name.class
        || type == Constant.class
        || type == Attribute.class
        || type == Argument.class
        || type == Parameter.class
        || type == FunctionDef.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof Constant constant) {
      return constant.isTarget() ? "_" : null;
    }
    if (node instanceof Name name) {
      return isReserved(name.id()) ? name.id() + "_" : null;
    }
    if (node instanceof Attribute attribute) {
      return isReserved(attribute.name()) ? Code.own(node, context) + "_" : null;
    }
    if (node instanceof Argument argument) {
      return isReserved(argument.keyword()) ? keyword(argument, context) : null;
    }
    if (node instanceof Parameter parameter && isReserved(parameter.name())) {
      return Code.own(node, context).replaceFirst(parameter.name(), "$0_");
    }
    if (node instanceof FunctionDef function && isReserved(function.name())) {
      return Code.own(node, context).replaceFirst("def\\s+" + function.name(), "$0_");
    }
    return null;
  }

  /** The keyword keeps its spelling where it ends up as a key, and else follows its parameter. */
  private static String keyword(Argument argument, RuleContext context) {
    String name = Objects.requireNonNull(argument.keyword());
    boolean declared =
        context.app().files().stream()
            .filter(file -> file.source().text().contains(name))
            .flatMap(file -> file.tree().findAll(Parameter.class).stream())
            .anyMatch(parameter -> parameter.name().equals(name));
    boolean foreign =
        argument.parent() instanceof Call call && !context.meaning(call.function()).isEmpty();
    String value = context.code(argument.value());
    return declared && !foreign ? name + "_=" + value : "**{\"" + name + "\": " + value + "}";
  }

  private static boolean isReserved(@Nullable String word) {
    return "async".equals(word) || "await".equals(word) || "nonlocal".equals(word);
  }
}
