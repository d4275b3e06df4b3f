package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.TestApp;

/** Addresses, values, and the request's objects in code that no rule can follow. */
class RequestsIT {
  private static final TestApp APP = TestApp.fixture("requests");

  @AutoClose private static BothServers servers;

  @BeforeAll
  static void start() {
    servers = new BothServers(APP);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "/default/index.html/spare",
        "/default/plain.txt/a/b",
        "/default/plain-old",
        "/default/search.json?q=1",
        "/default/item",
        "/default/item/%3Cb%3E/spare",
        "/default/item.txt/7",
        "/default/pair/a%20b/%27c",
        "/default/pair/a%2Fb",
        "/nowhere/moved/5",
        "/default/chosen",
        "/default/moments",
        "/default/hooked",
        "/default/called/5",
        "/default/caught",
        "/default/links",
        "/default/links.json",
        "/default/versioned",
        "/default/environment",
        "/default/has_view",
        "/lost/request_members/a/2?k=1&k=2",
        "/lost/request_changed/a",
        "/lost/values?k=1",
        "/lost/response_members",
        "/lost/current_members",
        "/lost/by_key",
        "/lost/addresses",
        "/lost/answers"
      })
  void answersAsWeb2pyDoes(String path) {
    servers.assertSame(
        visitor -> visitor.get("/requests" + path),
        page ->
            page.header("Content-Type").split(";", -1)[0] + page.header("X-Mark") + page.body());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POST   | find?q=url   | application/x-www-form-urlencoded | q=body
          POST   | find         | application/json                  | {"q": [1]}
          PUT    | find         | application/x-www-form-urlencoded | q=put
          DELETE | find?q=url   | application/x-www-form-urlencoded | other=1
          POST   | sent?k=url   | application/x-www-form-urlencoded | k=1&k=é
          POST   | sent         | application/json                  | {broken
          PATCH  | sent         | application/x-www-form-urlencoded | k=patch
          """)
  void readsABodyAsWeb2pyDoes(String method, String path, String type, String body) {
    servers.assertSame(
        visitor -> visitor.send(method, "/requests/default/" + path, type, body), Page::body);
  }

  @Test
  void findsAnUploadUnderAnyName() {
    String body =
        "--b\r\nContent-Disposition: form-data; name=\"any\"; filename=\"é 1.txt\"\r\n"
            + "Content-Type: text/plain\r\n\r\none\ntwo\r\n--b--\r\n";
    servers.assertSame(
        visitor ->
            visitor.send(
                "POST", "/requests/default/files", "multipart/form-data; boundary=b", body),
        Page::body);
  }

  @Test
  void keepsTheCookiesBesideAMalformedOne() {
    servers.assertSame(
        visitor -> visitor.header("Cookie", "a b=[1]; taste=plum").get("/requests/default/cookie"),
        Page::body);
  }

  @Test
  void namesTheBrowser() {
    String agent = "Mozilla/5.0 (X11; Linux x86_64; rv:109.0) Gecko/20100101 Firefox/115.0";
    servers.assertSame(
        visitor -> visitor.header("User-Agent", agent).get("/requests/default/agent"), Page::body);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "default/absent",
        "default/index.xml",
        "absent/index",
        "default/show/x",
        "default/pair/%3C/%2F"
      })
  void findsNoPageWhereWeb2pyHadNone(String path) {
    assertThat(servers.converted().visitor().get("/requests/" + path).status()).isEqualTo(404);
  }

  @Test
  void keepsPy4websIdiomsAndMakesNoFinding() throws IOException {
    String code =
        Files.readString(
            servers.converted().appFolder("requests").resolve("controllers/default.py"));

    assertThat(code)
        .contains("request.query.get(\"q\")", "\"default/item/<item_id>\"")
        .doesNotContain("_adapter", "TODO");
  }
}
