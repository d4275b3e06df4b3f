package org.web2py4web.verify.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.web2py4web.input.InputException;
import org.web2py4web.verify.crawl.AddressFile;

class AddressesTest {
  private static final String SERVER = "http://127.0.0.1:8000";
  private final Addresses addresses = new Addresses(SERVER, "shop");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "/shop, default/index",
    "/shop/default/show.html/1/, default/show/1",
    "/shop/default/find?z=1&a=x+y&_signature=f00#top, default/find?a=x%20y&z=1",
    "/shop/default/tag/caf%c3%a9, default/tag/caf%C3%A9",
    "/shop/default/tag/100%, default/tag/100%25",
    "/shop/static/_1.2.3/site.css, static/site.css",
    "/shopping/list, /shopping/list"
  })
  void spellingsOfOneAddressAgree(String path, String address) {
    assertThat(addresses.of(SERVER + path)).isEqualTo(address);
  }

  @Test
  void urlsThatOnlyStartLikeTheServerAreOffIt() {
    assertThat(List.of(SERVER + "1/shop", SERVER + "@example.com/", "http://example.com/shop"))
        .noneMatch(addresses::isOnServer);
  }

  @Test
  void readsListsAndBothKindsOfLog() {
    Path file = folder.resolve("addresses");
    FileTrees.write(
        file,
        """
        # the busiest pages
        default/show/7
        https://shop.example.com/shop/default/show/8
        10.0.0.1 - - [01/Jan/2024:10:00:00 +0000] "GET /shop/default/show/7 HTTP/1.1" 200 12
        10.0.0.1 - - [01/Jan/2024:10:00:01 +0000] "POST /shop/default/pay HTTP/1.1" 303 0
        10.0.0.1 - - [01/Jan/2024:10:00:02 +0000] "-" 400 0
        10.0.0.1, 2024-01-01 10:00:03, GET, /shop/default/about, HTTP/1.1, 200, 0.01
        """);
    assertThat(AddressFile.read(file, "shop"))
        .containsExactly("default/show/7", "default/show/8", "default/about");
  }

  @Test
  void namesTheLineThatIsNoAddress() {
    Path file = folder.resolve("addresses");
    FileTrees.write(file, "default/index\nthe second page\n");
    assertThatThrownBy(() -> AddressFile.read(file, "shop"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("addresses:2: neither an address");
  }
}
