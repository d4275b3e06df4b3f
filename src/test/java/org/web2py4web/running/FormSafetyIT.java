package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.web2py4web.testing.Page;

/** The ways in which py4web's own Form would lose data or change too much. */
class FormSafetyIT extends FormsSite {
  @Test
  void changesOnlyTheFieldsThatItShowed() {
    post("rename/1", Map.of("title", "Ebb", "pages", "1", "owner", "Bob"));
    assertThat(rows("select title, pages, lent, shelf, owner, summary from book"))
        .containsExactly("Ebb|40|T|1|Ann|Ebb/Ann");
  }

  @Test
  void deletesOnlyWhereItOffersTo() {
    post("book/1", Map.of("title", "Kept", "_delete", "on", "delete_this_record", "on"));
    assertThat(rows("select title from book")).containsExactly("Kept");
    assertThat(post("book", Map.of("title", "New", "_delete", "on")).status()).isEqualTo(200);

    post("removable/1", Map.of("title", "Kept", "_delete", "on"));
    assertThat(rows("select title from book")).containsExactly("Kept", "New");

    Page done = submit("removable/1", Map.of("title", "", "delete_this_record", "on"));
    assertThat(done.text()).isEqualTo("deleted");
    assertThat(rows("select title from book")).containsExactly("New");
  }

  @Test
  void storesPresetsAndInsertsOnce() {
    assertThat(value(open("preset"), "title")).isEqualTo("Untitled");
    Page next = submit("preset", Map.of("title", "Moss"));
    assertThat(next.path()).isEqualTo("/forms/default/read/2");
    assertThat(rows("select title, owner from book where id > 1")).containsExactly("Moss|library");
  }

  @Test
  void formThatIsNeverProcessedWritesNothing() {
    Map<String, String> values = hiddenFields(open("book"));
    values.put("title", "Stray");
    visitor.post("/forms/default/preview", values);
    assertThat(submit("dry_run", Map.of("title", "Dry")).text()).isEqualTo("valid Dry None");
    assertThat(rows("select title from book")).containsExactly("Tides");
  }

  @Test
  void tokenServesOneSessionOnce() {
    Map<String, String> values = hiddenFields(open("book"));
    values.put("title", "Twice");
    server.visitor().post("/forms/default/book", values);
    visitor.post("/forms/default/book", Map.of("_formname", "book/create", "title", "No token"));
    assertThat(rows("select title from book")).containsExactly("Tides");

    visitor.post("/forms/default/book", values);
    visitor.post("/forms/default/book", values);
    assertThat(rows("select title from book")).containsExactly("Tides", "Twice");
  }

  @Test
  void onlyOneOfTwoFormsAccepts() {
    assertThat(text(submit("pair", Map.of("b", "x")), "#note")).isEqualTo("accepted: second");
    assertThat(text(submit("pair", Map.of("a", "x")), "#note")).isEqualTo("accepted: first");
  }

  @Test
  void listsPasswordsAndDatesSurviveAnEdit() {
    List<String> tags = List.of("a b", "c, d");
    submit(
        "locker",
        Map.of("pin", "1234", "secret", "word", "tags", tags, "shelves", "1", "due", "02/01/2020"));
    String query = "select pin, tags, shelves, due, secret from locker";
    List<String> stored = rows(query);
    assertThat(stored)
        .singleElement()
        .asString()
        .startsWith("1234||a b|c, d|||1||2020-01-02|pbkdf2");

    Page edit = open("locker/1");
    assertThat(edit.body()).doesNotContain("1234", "pbkdf2");
    assertThat(edit.document().select("input[type=text].date").val()).isEqualTo("02/01/2020");
    assertThat(text(visitor.submit(edit, Map.of("due", "02/01/2020")), "#flash"))
        .isEqualTo("Success!");
    assertThat(rows(query)).isEqualTo(stored);
  }

  @Test
  void emptyListIsStoredAsAList() {
    submit("locker", Map.of("secret", "word", "shelves", List.of()));
    assertThat(rows("select tags, shelves from locker")).containsExactly("|||||");
  }

  @Test
  void checksLengthAndUniquenessUnasked() {
    assertThat(text(submit("shelf", Map.of("name", "far too long")), ".error")).contains("8");
    assertThat(text(submit("shelf", Map.of("name", "attic")), ".error")).contains("already");
    assertThat(text(submit("shelf/1", Map.of("name", "attic")), "#flash")).isEqualTo("Success!");
    assertThat(rows("select name from shelf")).containsExactly("attic");
  }

  @Test
  void writesOutsideFormsHashAndValidateAsBefore() {
    assertThat(open("direct").text()).isEqualTo("refused");
    assertThat(rows("select substr(secret, 1, 6) from locker")).containsExactly("pbkdf2");
  }

  @Test
  void addedInputIsCheckedButNotStored() {
    assertThat(text(submit("extended", Map.of("title", "Fern")), "#owner__error")).isNotEmpty();
    assertThat(submit("extended", Map.of("title", "Fern", "owner", "Bob")).text())
        .isEqualTo("agreed Bob");
    assertThat(rows("select title, owner from book where id > 1")).containsExactly("Fern|null");
  }

  @Test
  void refusesAnEditOfAChangedRecord() {
    Page stale = open("guarded/1");
    server.database("forms").execute("update book set title = 'Theirs'");
    Page refused = visitor.submit(stale, Map.of("title", "Mine"));
    assertThat(rows("select title from book")).containsExactly("Theirs");
    visitor.submit(refused, Map.of("title", "Mine"));
    assertThat(rows("select title from book")).containsExactly("Mine");
  }

  @Test
  void unknownRecordIsMissing() {
    assertThat(open("book/99").status()).isEqualTo(404);
    assertThat(open("book/one").status()).isEqualTo(404);
  }

  /** Sends values that the form has no inputs for, with its own hidden fields. */
  private Page post(String action, Map<String, String> extra) {
    Map<String, String> values = hiddenFields(open(action));
    values.putAll(extra);
    return visitor.post("/forms/default/" + action, values);
  }

  private static Map<String, String> hiddenFields(Page page) {
    Map<String, String> values = new HashMap<>();
    page.document().select("[type=hidden]").forEach(e -> values.put(e.attr("name"), e.val()));
    return values;
  }
}
