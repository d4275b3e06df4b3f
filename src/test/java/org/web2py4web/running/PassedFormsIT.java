package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.TestApp;

/** Forms, grids, tables and Crud behave as on web2py, however the app hands them around. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PassedFormsIT {
  private static final TestApp APP = TestApp.fixture("workshop");

  @AutoClose private final BothServers servers = new BothServers(APP);

  @Test
  void nothingIsLeftToAPerson() {
    assertThat(APP.convert().findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "returned",
        "looked_up",
        "in_attribute",
        "swapped",
        "inside_helper",
        "in_view",
        "called_by_name",
        "class_as_value",
        "factory_as_value",
        "starred",
        "overridden",
        "own_html_class",
        "ignored_keywords",
        "outcomes",
        "custom_parts",
        "widget_alone",
        "checks_as_drawn",
        "named_but_hidden",
        "factory_with_record",
        "crud_object",
        "crud_method"
      })
  void formIsShownRefusedAndAccepted(String action) {
    String path = "/workshop/default/" + action;
    servers.assertSame(visitor -> visitor.get(path), PassedFormsIT::substance);
    for (String name : List.of("", "awl")) {
      servers.assertSame(
          visitor -> visitor.submit(visitor.get(path), Map.of("name", name)),
          PassedFormsIT::substance);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "members",
        "kinds",
        "links_and_conditions",
        "own_widgets",
        "own_style",
        "table_class",
        "grid_as_value",
        "grid_in_helper",
        "exported?_export_type=own",
        "sliced/first/edit/bench/1",
        "two_cruds",
        "choices"
      })
  void pageIsTheSame(String action) {
    servers.assertSame(
        visitor -> visitor.get("/workshop/parts/" + action), PassedFormsIT::substance);
  }

  /** The words, and the inputs that a visitor sees. */
  private static String substance(Page page) {
    List<String> inputs =
        page.document().select("input:not([type=hidden])").stream()
            .map(input -> input.attr("name") + "=" + input.val())
            .toList();
    return page.text() + inputs;
  }
}
