package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Visitor;

class CacheIT {
  private static final String CONTROLLER =
      """
      def values():
          first = cache.ram('a', lambda: 1, 600)
          kept = cache.ram('a', lambda: 2, time_expire=None)
          renewed = cache.ram('a', lambda: 3, 0)
          cache.ram('a', None)
          forgotten = cache.disk('a', lambda: 4)
          cache.ram.increment('b')
          cache.ram.clear(regex='a')
          return str([first, kept, renewed, forgotten, cache.ram('a', lambda: 5),
                      cache.ram.increment('b', 5), token('x') == token('x'),
                      token('x') == token('y')])

      def appended():
          store = getattr(cache, request.args(0))
          names = cache.with_prefix(store, 'p')('names', lambda: [], 600)
          names.append(request.args(1))
          return ' '.join(names)

      def rows_on_disk():
          db.note.insert(body='y')
          rows = db(db.note.body == 'y').select(cache=(cache.disk, 600), cacheable=True)
          return '%s %s' % (len(rows), rows.db(rows.db.note.body == 'y').count())

      @cache.action(600, cache.ram)
      def refusing():
          if request.env.http_x_refuse:
              redirect(URL('arrive'))
          return URL(host=True)

      def exchanged():
          if request.vars.off:
              cache.ram = lambda key, f, time_expire: 'off'
          return cache.ram('on', lambda: 'on', None)

      def notes():
          db.note.insert(body='x')
          return str(len(db(db.note).select(cache=(cache.ram, 600), cacheable=True)))

      @cache(request.env.path_info, time_expire=600, cache_model=cache.ram)
      def by_path():
          return request.args(0) + fresh()

      @cache.action()
      def header_only():
          if request.vars.gone:
              raise HTTP(404)
          return fresh()

      @cache.action(600, cache.ram)
      def shared():
          return fresh()

      def arrive():
          session.here = True
          return 'welcome'

      @cache.action(600, cache.ram, session=True)
      def own():
          return fresh()
      """;

  @AutoClose private static Py4webServer server;

  @BeforeAll
  static void start() {
    server =
        Py4webServer.start(
            TestApp.named("shop")
                .file(
                    "models/db.py",
                    """
                    import uuid
                    db = DAL('sqlite://storage.sqlite')
                    db.define_table('note', Field('body'))

                    def fresh():
                        return uuid.uuid4().hex

                    @cache(time_expire=None)
                    def token(name):
                        return fresh()
                    """)
                .file("controllers/default.py", CONTROLLER));
  }

  @Test
  void keepsRenewsForgetsAndCounts() {
    assertThat(get("values").body()).isEqualTo("[1, 1, 3, 4, 5, 6, True, False]");
  }

  @Test
  void sharesObjectsInMemoryAndCopiesThoseOnDisk() {
    get("appended/ram/ann");
    get("appended/disk/ann");

    assertThat(get("appended/ram/bob").body()).isEqualTo("ann bob");
    assertThat(get("appended/disk/bob").body()).isEqualTo("bob");
  }

  @Test
  void givesRowsFromDiskTheirDatabase() {
    assertThat(get("rows_on_disk").body()).isEqualTo("1 1");
    assertThat(get("rows_on_disk").body()).isEqualTo("1 2");
  }

  @Test
  void exchangesAStoreForOneRequest() {
    assertThat(get("exchanged?off=1").body()).isEqualTo("off");
    assertThat(get("exchanged").body()).isEqualTo("on");
  }

  @Test
  void keepsNoRefusal() {
    assertThat(server.visitor().header("X-Refuse", "1").get("/shop/default/refusing").body())
        .isEqualTo("welcome");
    assertThat(get("refusing").body()).endsWith("/shop/default/refusing");
  }

  @Test
  void keepsSelectedRows() {
    assertThat(get("notes").body()).isEqualTo("1");
    assertThat(get("notes").body()).isEqualTo("1");
  }

  @Test
  void worksAKeyOutForEachRequest() {
    assertThat(get("by_path/a").body()).isEqualTo(get("by_path/a").body());
    assertThat(get("by_path/b").body()).startsWith("b");
  }

  @Test
  void onlyTellsBrowsersWhenThereIsNoModel() {
    Page page = get("header_only");

    assertThat(page.header("Cache-Control")).isEqualTo("max-age=300, s-maxage=300, public");
    assertThat(page.body()).isNotEqualTo(get("header_only").body());
    assertThat("" + get("header_only?gone=1").header("Cache-Control")).doesNotContain("public");
  }

  @Test
  void keepsAPageForEachQueryAndOnlyForGet() {
    assertThat(get("shared?q=1").body())
        .isEqualTo(get("shared?q=1").body())
        .isNotEqualTo(get("shared?q=2").body())
        .isNotEqualTo(server.visitor().post("/shop/default/shared?q=1", Map.of()).body());
  }

  @Test
  void keepsVisitorsApart() {
    Visitor ann = server.visitor();
    Visitor bob = server.visitor();
    ann.get("/shop/default/arrive");
    bob.get("/shop/default/arrive");

    Page first = ann.get("/shop/default/own");

    assertThat(first.header("Cache-Control")).endsWith("private");
    assertThat(first.body())
        .isEqualTo(ann.get("/shop/default/own").body())
        .isNotEqualTo(bob.get("/shop/default/own").body());
    assertThat(get("own").body()).isNotEqualTo(get("own").body());
  }

  private static Page get(String action) {
    return server.visitor().get("/shop/default/" + action);
  }
}
