package org.web2py4web.verify.crawl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.web2py4web.testing.Database;

class DatabasesTest {
  @TempDir Path site;

  @Test
  void reportsAndUndoesEveryKindOfWrite() {
    Path app = site.resolve("shop");
    Database database = new Database(app.resolve("databases/storage.sqlite"));
    database.execute(
        "CREATE TABLE book(id INTEGER PRIMARY KEY AUTOINCREMENT, title TEXT, stock INTEGER)",
        "CREATE TABLE auth_event(description TEXT)",
        "INSERT INTO book VALUES (3, 'Emma', 1), (5, 'Persuasion', 2)");
    try (Databases databases = new Databases(app)) {
      database.execute(
          "DELETE FROM book WHERE id = 3",
          "UPDATE book SET stock = 0",
          "INSERT INTO book(title) VALUES ('Sanditon')",
          "INSERT INTO auth_event VALUES ('logged in')",
          "CREATE TABLE late(note TEXT)",
          "INSERT INTO late VALUES ('hello')");

      assertThat(databases.undoWrites().stream().map(fact -> fact.describe(text -> text)))
          .containsExactly(
              "deleted book = #3",
              "book#5.stock = 0",
              "new book.id = 6",
              "new book.title = Sanditon",
              "new late.note = hello");
      assertThat(database.rows("SELECT * FROM book")).containsExactly("3|Emma|1", "5|Persuasion|2");
      assertThat(database.rows("SELECT seq FROM sqlite_sequence")).containsExactly("5");
      assertThat(databases.undoWrites()).isEmpty();
    }
  }
}
