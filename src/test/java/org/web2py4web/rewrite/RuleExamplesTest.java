package org.web2py4web.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.web2py4web.verify.examples.ExampleRun;

/**
 * Runs the examples of every rule file. {@code -Drules=NAME} narrows it to one file. {@code
 * -Dupdate=grown} writes the result into each {@code after} that is a part of it, and {@code
 * -Dupdate=all} into every one.
 */
class RuleExamplesTest {
  private static final String UPDATE = System.getProperty("update", "");
  private static final ExampleUpdates UPDATES = new ExampleUpdates();

  @TestFactory
  Stream<DynamicTest> examples() {
    return rules()
        .flatMap(
            rule ->
                rule.examples().stream()
                    .map(example -> dynamicTest(rule.id(), () -> check(rule, example))));
  }

  @AfterAll
  static void writeUpdates() {
    UPDATES.write();
  }

  @Test
  void everyRuleExplainsItself() {
    assertThat(rules().filter(rule -> rule.why().isEmpty()).map(RuleInfo::id)).isEmpty();
  }

  private static Stream<RuleInfo> rules() {
    return RuleSet.load(List.of()).rules().stream()
        .filter(rule -> rule.subject().matches(System.getProperty("rules", ".*")));
  }

  private static void check(RuleInfo rule, RuleInfo.Example example) {
    ExampleRun run = new ExampleRun(rule, example, Options.DEFAULT);
    String problem = run.problem(true);
    if (problem == null) {
      return;
    }
    boolean updates =
        problem.startsWith("Expected")
            && (UPDATE.equals("all")
                || (UPDATE.equals("grown") && ExampleRun.holds(run.result(), example.after())));
    if (updates) {
      UPDATES.add(example, run.result());
    } else {
      fail(example.origin() + ": " + problem);
    }
  }
}
