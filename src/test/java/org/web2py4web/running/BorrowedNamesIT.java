package org.web2py4web.running;

import org.junit.jupiter.api.Test;
import org.web2py4web.testing.TestApp;

/** web2py's names, taken from places that the new app no longer has. */
class BorrowedNamesIT {
  @Test
  void aModulesImportAndTheModelsNamespaceStillGiveThem() {
    TestApp app =
        TestApp.named("shop")
            .file(
                "modules/parts.py",
                """
                from gluon import SPAN, current
                def bold(text):
                    return current.globalenv["B"](text)
                """)
            .file(
                "controllers/default.py",
                """
                import parts
                def index():
                    return parts.SPAN(parts.bold('a'))
                """);
    try (BothServers servers = new BothServers(app)) {
      servers.assertSameText("/shop/default/index");
    }
  }
}
