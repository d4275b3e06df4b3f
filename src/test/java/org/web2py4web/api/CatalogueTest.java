package org.web2py4web.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.web2py4web.input.YamlValue;

class CatalogueTest {
  private static Map<String, Section> read(String text) {
    Map<String, Section> sections = new HashMap<>();
    CatalogueFile.read(YamlValue.parse("a.yaml", text), sections);
    return sections;
  }

  @Test
  void aMeaningLeadsThroughObjectsOfAKnownKind() {
    assertThat(Catalogue.of("db.person.insert").meaning()).isEqualTo("table.insert");
    assertThat(Catalogue.kindOf("auth.db.person.name")).isEqualTo("field");
    assertThat(Catalogue.result("db.person")).isEqualTo("row");
    assertThat(Catalogue.of("helpers.insert")).isNull();
  }

  @Test
  void aPartOfAValueHasItsEffects() {
    assertThat(Catalogue.effects("auth.user.email")).contains(Effect.REQUEST);
    assertThat(Catalogue.effects("request.tenant.name")).contains(Effect.REQUEST);
    assertThat(Catalogue.effects("request.folder.rstrip")).isEmpty();
  }

  @Test
  void aKeywordHasTheFateOfItsFunctionUnlessItIsMarked() {
    Member member =
        read("a:\n  f g: kept rows -> form (x y=z w/reported)").get("a").members.get("g");
    assertThat(member.result()).isEqualTo("form");
    assertThat(member.effects()).containsExactly(Effect.ROWS);
    assertThat(member.signature().slots())
        .map(slot -> slot.newName() + " " + slot.fate())
        .containsExactly("x KEPT", "z REWRITTEN", "w REPORTED");
  }

  @Test
  void aMistakeNamesItsLine() {
    assertThatThrownBy(() -> read("a:\n  f: kept\n  g f: kept"))
        .hasMessage("a.yaml:3: a.f is listed twice");
    assertThatThrownBy(() -> read("a:\n  f: kept rws"))
        .hasMessage("a.yaml:2: 'rws' is no effect and no trait");
  }
}
