package org.web2py4web.report.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class LineDiffTest {
  @Property(seed = "7", tries = 300)
  void theHunksTurnTheOldTextIntoTheNew(
      @ForAll @Chars({'a', 'b', '\n'}) @StringLength(max = 60) String start,
      @ForAll @Chars({'a', 'b', '\n'}) @StringLength(max = 60) String middle,
      @ForAll @Chars({'a', 'c', '\n'}) @StringLength(max = 20) String end) {
    String before = start + middle + end;
    String after = end + middle + start;
    List<String> old = before.isEmpty() ? List.of() : List.of(before.split("(?<=\n)", -1));
    StringBuilder result = new StringBuilder();
    int next = 0;
    for (List<LineDiff.Line> hunk : new LineDiff(before, after).hunks()) {
      old.subList(next, hunk.get(0).oldIndex()).forEach(result::append);
      next = hunk.get(0).oldIndex();
      for (LineDiff.Line line : hunk) {
        if (line.sign() != '+') {
          assertThat(line.text()).isEqualTo(old.get(next++));
        }
        result.append(line.sign() == '-' ? "" : line.text());
      }
    }
    old.subList(next, old.size()).forEach(result::append);

    assertThat(result.toString()).isEqualTo(after);
  }
}
