package org.web2py4web.verify.crawl;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.StringJoiner;
import org.web2py4web.verify.servers.Addresses;

/** The values of a filled form, encoded as a browser would send them. */
final class FormBody {
  private static final String BOUNDARY = "web2py4web-verify-boundary";

  /** A GIF of one pixel, so that fields which want an image take it. */
  private static final byte[] IMAGE =
      Base64.getDecoder().decode("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7");

  private final boolean multipart;
  private final ByteArrayOutputStream parts = new ByteArrayOutputStream();
  private final StringJoiner query = new StringJoiner("&");

  FormBody(boolean multipart) {
    this.multipart = multipart;
  }

  void add(String name, String value) {
    query.add(Addresses.encoded(name) + "=" + Addresses.encoded(value));
    addPart(name, "", utf8(value));
  }

  void addImage(String name) {
    addPart(name, "; filename=\"sample.gif\"\r\nContent-Type: image/gif", IMAGE);
  }

  String query() {
    return query.toString();
  }

  String type() {
    return multipart
        ? "multipart/form-data; boundary=" + BOUNDARY
        : "application/x-www-form-urlencoded";
  }

  byte[] bytes() {
    if (!multipart) {
      return utf8(query());
    }
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    whole.writeBytes(parts.toByteArray());
    whole.writeBytes(utf8("--" + BOUNDARY + "--\r\n"));
    return whole.toByteArray();
  }

  private void addPart(String name, String more, byte[] content) {
    String quoted = name.replace("\"", "%22").replaceAll("[\r\n]", "");
    String disposition = "Content-Disposition: form-data; name=\"" + quoted + "\"" + more;
    parts.writeBytes(utf8("--" + BOUNDARY + "\r\n" + disposition + "\r\n\r\n"));
    parts.writeBytes(content);
    parts.writeBytes(utf8("\r\n"));
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
