package org.web2py4web.verify.crawl;

import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * One answer of a server.
 *
 * @param status 0 if no answer came; the body then says why
 * @param location the whole URL that a redirect leads to, or ""
 */
@SuppressWarnings("ArrayRecordComponent") // Replies are never compared as a whole.
public record Reply(String url, int status, String type, String location, byte[] body) {
  private static final Pattern TEXT_TYPE = Pattern.compile("^text/|json|xml|javascript|^$");

  static Reply none(String url, String why) {
    return new Reply(url, 0, "text/plain", "", why.getBytes(StandardCharsets.UTF_8));
  }

  public boolean isRedirect() {
    return !location.isEmpty();
  }

  public boolean isText() {
    return TEXT_TYPE.matcher(type).find() && text().indexOf('\0') < 0;
  }

  public boolean isHtml() {
    return isText() && (type.isEmpty() || type.contains("html"));
  }

  public String text() {
    return new String(body, StandardCharsets.UTF_8);
  }

  public Reply masked(UnaryOperator<String> mask) {
    byte[] masked = isText() ? mask.apply(text()).getBytes(StandardCharsets.UTF_8) : body;
    return new Reply(url, status, type, location, masked);
  }

  /** The page; an empty one if this is no HTML. */
  public Document document() {
    return Jsoup.parse(isHtml() ? text() : "", url);
  }
}
