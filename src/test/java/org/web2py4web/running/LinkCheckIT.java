package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;
import org.web2py4web.emit.ActionReport;
import org.web2py4web.rewrite.Extent;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;

/** What the link check says of an app's start is what py4web does. */
class LinkCheckIT {
  private static final String INDEX = "def index():\n    return 'open'\n";

  @Test
  void anAppThatWillNotStartDoesNot() {
    TestApp app =
        TestApp.named("shop")
            .file("models/db.py", "size = sise\n")
            .file("controllers/default.py", INDEX);

    assertThat(app.convert().findings()).map(Finding::extent).containsExactly(Extent.START);
    assertThatIllegalStateException()
        .isThrownBy(() -> Py4webServer.start(app))
        .withMessageContaining("sise");
  }

  @Test
  void aControllerThatDoesNotLoadLeavesTheOthersServing() {
    TestApp app =
        TestApp.named("shop")
            .file("controllers/default.py", INDEX)
            .file("controllers/staff.py", "size = sise\n" + INDEX);

    assertThat(app.convert().actions())
        .map(ActionReport::status)
        .containsExactly(Level.READY, Level.MANUAL);
    try (Py4webServer server = Py4webServer.start(app)) {
      assertThat(server.visitor().get("/shop/default/index").body()).isEqualTo("open");
      assertThat(server.visitor().get("/shop/staff/index").status()).isGreaterThan(400);
    }
  }
}
