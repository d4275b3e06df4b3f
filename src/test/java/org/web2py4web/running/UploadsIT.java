package org.web2py4web.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.web2py4web.testing.Page;

/** Uploads through forms, and their downloads. */
class UploadsIT extends FormsSite {
  private static final byte[] CONTENT = "<p>scanned</p>".getBytes(UTF_8);

  @Test
  void comesBackAsAnAttachmentUnderItsOwnName() {
    upload("files/scan", "public", "żółw.html");
    Page file = visitor.get(open("files/scan/1").document().select("form a").attr("href"));
    assertThat(file.bytes()).isEqualTo(CONTENT);
    assertThat(file.header("Content-Disposition"))
        .startsWith("attachment")
        .contains("%C5%BC%C3%B3%C5%82w.html");
  }

  @Test
  void authorizeGuardsTheDownload() {
    upload("files/scan", "private", "a.txt");
    assertThat(open("files/download/" + storedName()).status()).isEqualTo(403);
  }

  @Test
  void badAddressesAreMissing() {
    for (String name : new String[] {"", "x", "no.page.0a.61.txt", "scan.page.0a.61.txt"}) {
      assertThat(open("files/download/" + name).status()).as(name).isEqualTo(404);
    }
  }

  @Test
  void editKeepsTheFileUntilItIsRemoved() {
    upload("files/scan", "first", "a.txt");
    String name = storedName();
    submit("files/scan/1", Map.of("name", "second"));
    assertThat(rows("select name, page from scan")).containsExactly("second|" + name);
    assertThat(fileOf(name)).exists();

    submit("files/scan/1", Map.of("page__delete", "on"));
    assertThat(storedName()).isEmpty();
    assertThat(fileOf(name)).doesNotExist();
  }

  @Test
  void invalidPostLeavesNoFile() throws IOException {
    long before = countFiles();
    assertThat(text(upload("files/scan", "", "a.txt"), "#name__error")).isNotEmpty();
    assertThat(countFiles()).isEqualTo(before);
  }

  @Test
  void oldHexadecimalNameIsFound() throws IOException {
    String name = "scan.page.ab12cd34ef56ab78.6f6c642e747874.txt";
    Files.createDirectories(fileOf(name).getParent());
    Files.write(fileOf(name), CONTENT);
    server.database("forms").execute("insert into scan (name, page) values ('a', '" + name + "')");
    Page file = open("files/download/" + name);
    assertThat(file.bytes()).isEqualTo(CONTENT);
    assertThat(file.header("Content-Disposition")).contains("old.txt");
  }

  @Test
  void blobLivesInTheDatabase() {
    visitor.upload(open("files/stamp"), Map.of(), "image", "a.txt", CONTENT);
    Page file = open("files/download/" + rows("select image from stamp").get(0));
    assertThat(file.bytes()).isEqualTo(CONTENT);
    assertThat(file.header("Content-Disposition")).startsWith("attachment");
  }

  @Test
  void actionStoresAPostedFileItself() {
    visitor.upload(open("files/by_hand"), Map.of(), "page", "a.txt", CONTENT);
    assertThat(open("files/download/" + storedName()).bytes()).isEqualTo(CONTENT);
  }

  @Test
  void formWithoutANameGetsItsFile() {
    upload("files/unnamed", "plain", "a.txt");
    assertThat(open("files/download/" + storedName()).bytes()).isEqualTo(CONTENT);
  }

  @Test
  void factoryStoresItsFile() {
    String name = visitor.upload(open("files/loose"), Map.of(), "page", "a.txt", CONTENT).text();
    assertThat(server.appFolder("forms").resolve("uploads/" + name)).hasBinaryContent(CONTENT);
  }

  @Test
  void appWithoutUploadFieldsHasNothingToDownload() {
    assertThat(visitor.get("/bare/default/download").status()).isEqualTo(404);
  }

  private Page upload(String action, String name, String fileName) {
    return visitor.upload(open(action), Map.of("name", name), "page", fileName, CONTENT);
  }

  private String storedName() {
    return rows("select page from scan").get(0);
  }

  private Path fileOf(String name) {
    String folder = name.split("\\.", -1)[2].substring(0, 2);
    return server.appFolder("forms").resolve("uploads/scan.page/" + folder + "/" + name);
  }

  private long countFiles() throws IOException {
    try (Stream<Path> paths = Files.walk(server.appFolder("forms"))) {
      return paths.filter(path -> path.getFileName().toString().startsWith("scan.page.")).count();
    }
  }
}
