package org.web2py4web.rewrite.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Arguments;
import org.web2py4web.api.Signature;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.StringLiteral;

/** Pairs the arguments of a pattern with those of a call: by parameter, where those are known. */
final class ArgumentPattern {
  /**
   * An argument that {@code $$$X} stands for.
   *
   * @param name its parameter or keyword, or empty
   * @param moved whether one before it was taken out, so that its place no longer says what it is
   */
  record Spare(Argument argument, String name, boolean moved) {}

  private final Call pattern;
  private final Call call;
  private final Arguments wanted;
  private final Arguments given;
  private final List<Parameter> parameters;

  /** The parameters are those of the app's own function, whose defaults count; or none. */
  ArgumentPattern(Call pattern, Call call, Signature signature, List<Parameter> parameters) {
    this.pattern = pattern;
    this.call = call;
    this.parameters = parameters;
    wanted = Arguments.of(pattern, signature);
    given = Arguments.of(call, signature);
  }

  boolean matches(BiPredicate<Node, Node> same, Map<String, Object> bound) {
    List<Argument> left = new ArrayList<>(call.arguments());
    String rest = null;
    int firstMoved = Integer.MAX_VALUE;
    for (Argument part : pattern.arguments()) {
      String many = CodePattern.manyName(part);
      if (many != null) {
        rest = many;
        continue;
      }
      Argument partner = partner(part, left);
      Expr value = partner != null ? partner.value() : defaultOf(wanted.nameOf(part));
      if (value == null || !same.test(part.value(), value)) {
        return false;
      }
      if (partner != null && partner.keyword() == null && part.keyword() != null) {
        firstMoved = Math.min(firstMoved, partner.start());
      }
      left.remove(partner);
    }
    if (rest != null) {
      List<Spare> spares = new ArrayList<>();
      for (Argument argument : left) {
        spares.add(new Spare(argument, given.nameOf(argument), argument.start() > firstMoved));
      }
      bound.put(rest, spares);
    }
    return rest != null || left.isEmpty();
  }

  private @Nullable Argument partner(Argument part, List<Argument> left) {
    String name = wanted.nameOf(part);
    if (!name.isEmpty()) {
      return given.argument(name);
    }
    return left.stream()
        .filter(one -> Objects.equals(one.keyword(), part.keyword()) && one.stars() == part.stars())
        .findFirst()
        .orElse(null);
  }

  /** Only a literal means the same at the place of the call. */
  private @Nullable Expr defaultOf(String name) {
    for (Parameter parameter : parameters) {
      Expr value = parameter.defaultValue();
      if (parameter.name().equals(name)
          && !given.mayGive(name)
          && (value instanceof Constant
              || value instanceof NumberLiteral
              || (value instanceof StringLiteral text && !text.isFormatted()))) {
        return value;
      }
    }
    return null;
  }
}
