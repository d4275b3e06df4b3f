package org.web2py4web.rewrite.forms;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Signature;
import org.web2py4web.input.Resources;

/** A converted app cannot read the catalogue, so its adapters repeat some of it. */
class FormAdapterTest {
  @ParameterizedTest
  @CsvSource({"SQLFORM, FORM", "SQLFORM.grid, GRID", "SQLFORM.smartgrid, SMARTGRID"})
  void takesArgumentsInTheCataloguesOrder(String function, String list) {
    String names = String.join(" ", Catalogue.signature(function).positional());
    assertThat(support("forms/adapter.py").replaceAll("\\s+", " "))
        .contains(" %s_PARAMETERS = \"\"\"%s\"\"\"".formatted(list, names));
  }

  @ParameterizedTest
  @CsvSource({
    "SQLFORM, forms/keywords.py",
    "form.accepts, forms/keywords.py",
    "SQLFORM.grid, grids/options.py"
  })
  void renamesKeywordsAsTheRulesDo(String function, String module) {
    String[] entries =
        Catalogue.signature(function).slots().stream()
            .filter(slot -> !slot.name().equals(slot.newName()))
            .map(FormAdapterTest::entry)
            .toArray(String[]::new);
    assertThat(support(module)).contains(entries);
  }

  private static String entry(Signature.Slot slot) {
    return "\"%s\": \"%s\"".formatted(slot.name(), slot.newName());
  }

  private static String support(String path) {
    return Resources.text("/python/app/support/" + path);
  }
}
