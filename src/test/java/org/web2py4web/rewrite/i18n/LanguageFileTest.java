package org.web2py4web.rewrite.i18n;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.i18n.LanguageFile.MalformedException;

class LanguageFileTest {
  @Test
  void readsEveryKindOfLiteral() throws MalformedException {
    String text =
        """
        # a comment
        {u'a': 'it\\'s' " so", # another
         'b': '\\xc3\\xa9 \\xe9 \\u20ac \\101\\n\\d',
         r'\\n': '''two
        lines''', 'c': ['x', 'y',],
        }
        """;
    assertThat(read(text))
        .containsExactly(
            entry("a", List.of("it's so")),
            entry("b", List.of("é é € A\n\\d")),
            entry("\\n", List.of("two\nlines")),
            entry("c", List.of("x", "y")));
  }

  @Test
  void takesAFileWithoutADictAsEmpty() throws MalformedException {
    assertThat(read("# nothing yet\n")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"'a': run()}", "'a': 'b", "'a': 'b\\", "'a' 'b'}", "} x", "'a': ['b'"})
  void namesTheLineOfAnythingElse(String rest) {
    assertThatExceptionOfType(MalformedException.class)
        .isThrownBy(() -> read("{\n" + rest))
        .withMessageStartingWith("expected ")
        .satisfies(problem -> assertThat(problem.line()).isEqualTo(2));
  }

  private static Map<String, List<String>> read(String text) throws MalformedException {
    return LanguageFile.read(new SourceFile("languages/it.py", text));
  }
}
