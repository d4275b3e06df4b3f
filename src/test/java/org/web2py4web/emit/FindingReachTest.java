package org.web2py4web.emit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.web2py4web.rewrite.Level;
import org.web2py4web.testing.TestApp;

class FindingReachTest {
  @Test
  void aFindingAboutFormsHoldsBackOnlyPagesThatMayShowTheField() {
    Conversion conversion =
        TestApp.named("depot")
            .file(
                "models/db.py",
                """
                db = DAL("sqlite://storage.sqlite")
                db.define_table("parcel", Field("weight", "float"))
                db.define_table("van", Field("plate"))
                """)
            .file(
                "controllers/default.py",
                """
                def count():
                    return str(db(db.parcel).count())
                def create():
                    return dict(form=SQLFORM(db.parcel).process())
                def manage():
                    return dict(grid=SQLFORM.grid(db.parcel))
                def pick():
                    return dict(form=SQLFORM(db[request.args(0)]).process())
                def van():
                    return dict(form=SQLFORM(db.van).process())
                """)
            .convert();

    assertThat(conversion.actions())
        .map(ActionReport::status)
        .containsExactly(Level.READY, Level.REVIEW, Level.REVIEW, Level.REVIEW, Level.READY);
  }
}
