package org.web2py4web.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GunicornServerIT {
  @Test
  void workersOfGunicornServeTheApp() {
    TestApp app =
        TestApp.named("shop")
            .file(
                "models/db.py",
                "db = DAL('sqlite://s.db')\ndb.define_table('note', Field('words'))\n")
            .file(
                "controllers/default.py",
                "def index():\n    return request.env.server_software + ' %d' % db(db.note).count()\n");
    try (GunicornServer server = GunicornServer.start(2, app)) {
      assertThat(server.visitor().get("/shop/default/index").body()).matches("gunicorn/\\S+ 0");
    }
  }
}
