package org.web2py4web.rewrite.grids;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.web2py4web.testing.TestApp;

class PrintedRowsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          return dict(notes=rows)           | {{for n in notes:}}{{=n.id}}{{pass}}{{=len(notes)}} | false
          return locals()                   | {{if rows:}}{{=rows.first().id}}{{pass}}            | false
          return dict(notes=rows)           | {{=notes}}                                          | true
          return {"notes": rows}            | {{=notes[:2] or ""}}                                | true
          return locals()                   | {{=DIV(rows.find(bool))}}                           | true
          return dict(notes=rows)           | {{=BEAUTIFY(response._vars)}}                       | true
          return dict(notes=[rows])         | {{=notes[0]}}                                       | true
          return dict(notes=rows.render())  | nothing                                             | true
          return rows                       | nothing                                             | true
          """)
  void appGetsTheSafeDatabaseWhereRowsMayBePrinted(String result, String view, boolean printed) {
    TestApp app =
        TestApp.named("notes")
            .file("models/db.py", "db = DAL('sqlite://storage.sqlite')\ndb.define_table('note')\n")
            .file(
                "controllers/default.py",
                "def index():\n    rows = db(db.note).select()\n    " + result + "\n")
            .file("views/default/index.html", view);

    assertThat(
            app.convert().files().stream()
                .anyMatch(file -> file.path().equals("support/data/database.py")))
        .isEqualTo(printed);
  }
}
