package org.web2py4web.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;

class ArgumentsTest {
  private static Arguments bind(String code, String... parameters) {
    Call call = PythonSyntax.parse(new SourceFile("a.py", code + "\n")).findAll(Call.class).get(0);
    return Arguments.of(call, Signature.of(parameters));
  }

  @Test
  void placeAndKeywordReachTheSameParameter() {
    Arguments bound = bind("f(1, c=3)", "a", "b", "c");
    assertThat(bound.named().keySet()).containsExactly("a", "c");
    assertThat(bound.value("a").text()).isEqualTo("1");
    assertThat(bound.mayGive("b")).isFalse();
    assertThat(bound.isExact()).isTrue();
  }

  @Test
  void aStarHidesThePlacesFromItsOwnOn() {
    Arguments bound = bind("f(1, *more, 2)", "a", "b", "c", "*", "d");
    assertThat(bound.named().keySet()).containsExactly("a");
    assertThat(bound.unplaced()).map(Argument::text).containsExactly("*more", "2");
    assertThat(bound.mayGive("c")).isTrue();
    assertThat(bound.mayGive("d")).isFalse();
    assertThat(bind("f(**more)", "a", "*", "d").mayGive("d")).isTrue();
  }

  @Test
  void whatNoParameterTakesIsNotExact() {
    assertThat(bind("f(1, 2)", "a").isExact()).isFalse();
    assertThat(bind("f(b=2)", "a").isExact()).isFalse();
    assertThat(bind("f(1, a=2)", "a").isExact()).isFalse();
    Arguments bound = bind("f(1, 2, b=3)", "a", "*rest", "**options");
    assertThat(bound.isExact()).isTrue();
    assertThat(bound.surplus()).map(Argument::text).containsExactly("2");
  }
}
