package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.emit.AppWriter;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.Converter;
import org.web2py4web.input.AppLocator;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.Progress;
import org.web2py4web.rewrite.Options;
import org.web2py4web.testing.Folders;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.TestServer;
import org.web2py4web.testing.Web2pyServer;

/** An installation's short links and error pages, on both frameworks. */
class SiteRoutesIT {
  private static final String ROUTES =
      """
      routes_in = [('/start', '/shop/default/index'), ('/do/$anything', '/shop/default/$anything')]
      routes_out = [(page, address) for (address, page) in routes_in]
      routes_onerror = [
          ('shop/402', '!'),
          ('shop/403', '/shop/static/closed.html'),
          ('shop/409', '/shop/default/broken'),
          ('shop/410', 'http://127.0.0.1/gone?from=shop'),
          ('shop/*', '/shop/default/sorry?kind=own'),
          ('*/418', '/shop/static/closed.html'),
      ]
      """;
  private static final String CONTROLLER =
      """
      def index():
          links = [URL('index'), URL('show', args=[1], vars=dict(a=2)), URL('static', 'a.css')]
          return ' '.join(links + [URL(*['default', 'show']), URL('signed', hmac_key='k')])

      def page():
          return dict()

      def signed():
          return str(URL.verify(request, hmac_key='k'))

      def refuse():
          raise HTTP(int(request.args[0]), 'refused')

      def broken():
          return str(1 // 0)

      def sorry():
          v = request.vars
          return ' '.join([v.kind, v.code, str(v.ticket != 'None'), v.request_url])
      """;

  @AutoClose private static Web2pyServer original;
  @AutoClose private static Py4webServer converted;

  @BeforeAll
  static void start() {
    TestApp shop =
        TestApp.named("shop")
            .file("controllers/default.py", CONTROLLER)
            .file(
                "views/default/page.html",
                "{{=A('Home', _href=URL('index', anchor='top'))}} {{=URL('index')}}")
            .file("static/closed.html", "Closed");
    TestApp blog = TestApp.named("blog").file("controllers/default.py", CONTROLLER);
    Path site = Folders.temporary();
    Folders.write(site.resolve("routes.py"), ROUTES);
    shop.writeTo(site.resolve("applications"));
    blog.writeTo(site.resolve("applications"));
    Path apps = Folders.temporary().resolve("apps");
    for (AppSource source : AppLocator.openAll(site)) {
      Conversion conversion = Converter.convert(source, Options.DEFAULT, Progress.NONE);
      assertThat(conversion.findings()).noneMatch(found -> found.rule().startsWith("routes"));
      AppWriter.write(conversion, apps, false);
    }
    converted = Py4webServer.serve(apps);
    original = Web2pyServer.withRoutes(ROUTES, shop, blog);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/start",
        "/do/page",
        "/do/refuse/402",
        "/do/refuse/403",
        "/do/refuse/404",
        "/shop/default/missing",
        "/do/broken",
        "/blog/default/refuse/404",
        "/blog/default/refuse/418"
      })
  void answersAsWeb2pyDoes(String path) {
    assertThat(answer(converted, path)).isEqualTo(answer(original, path));
  }

  @Test
  void aShortLinkKeepsItsSignature() {
    String signed = converted.visitor().get("/start").body().replaceFirst(".* ", "");
    assertThat(signed).startsWith("/do/signed?_signature=");
    assertThat(answer(converted, signed)).isEqualTo("200 True");
  }

  @Test
  void anErrorPageThatFailsIsNotTriedAgain() {
    assertThat(converted.visitor().get("/do/refuse/409").status()).isEqualTo(500);
  }

  @Test
  void aPostGetsAStaticPageToo() {
    Page page = converted.visitor().post("/do/refuse/403", Map.of("a", "b"));
    assertThat(page.status() + " " + page.body()).isEqualTo("403 Closed");
  }

  @Test
  void aPageOnAnotherSiteIsReachedByRedirect() {
    Page page = converted.visitor().followRedirects(false).get("/do/refuse/410");
    assertThat(page.status()).isEqualTo(303);
    assertThat(page.header("Location")).startsWith("http://127.0.0.1/gone?from=shop&code=410&");
  }

  private static String answer(TestServer server, String path) {
    Page page = server.visitor().get(path);
    return page.status() + " " + page.body().strip();
  }
}
