package org.web2py4web.verify.servers;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns one server's URLs into addresses that mean the same on the other. An address is relative to
 * the app ({@code default/show/1?a=2}), or starts with a slash if it is elsewhere on the server, or
 * is a whole URL if it is off the server.
 */
public record Addresses(String origin, String app) {
  private static final Pattern URL = Pattern.compile("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*");
  private static final Pattern UNSAFE =
      Pattern.compile("[^\\w\\-.~:/?@!$&'()*+,;=%]|%(?![0-9A-Fa-f]{2})");

  /** The address of a whole URL, without signature and fragment, and with its variables sorted. */
  public String of(String url) {
    if (!isOnServer(url)) {
      return url.replace(origin, "http://server");
    }
    String[] parts = url.substring(origin.length()).split("#", 2)[0].split("\\?", 2);
    String path = inApp(respelled(parts[0].replace("+", "%2B")).replace("%2F", "/"));
    String query = parts.length == 1 ? "" : sorted(parts[1]);
    return query.isEmpty() ? path : path + "?" + query;
  }

  public String url(String address) {
    return origin + (address.startsWith("/") ? "" : prefix() + "/") + address;
  }

  public boolean isOnServer(String url) {
    return url.equals(origin) || url.startsWith(origin + "/");
  }

  /** The URL with everything escaped that a browser would escape. */
  public static URI uri(String url) {
    String escaped =
        UNSAFE.matcher(url.split("#", 2)[0]).replaceAll(unsafe -> encoded(unsafe.group()));
    return URI.create(escaped);
  }

  public static String path(String address) {
    return address.split("\\?", 2)[0];
  }

  static boolean isOffServer(String address) {
    return URL.matcher(address).matches();
  }

  /** Whether it leads to web2py's own administration, which no port has. */
  public static boolean isAdministration(String address) {
    return path(address).matches("(/admin|appadmin|/examples|/welcome)(/.*)?");
  }

  public static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  private String prefix() {
    return app.equals("_default") ? "" : "/" + app;
  }

  private String inApp(String path) {
    if (!(path + "/").startsWith(prefix() + "/")) {
      return path.isEmpty() ? "/" : path;
    }
    String inner = path.substring(prefix().length()).replaceAll("^/+|/+$", "");
    if (inner.startsWith("static/")) {
      return inner.replaceFirst("^static/_\\d+\\.\\d+\\.\\d+/", "static/");
    } else if (inner.isEmpty() || inner.equals("index")) {
      return "default/index";
    }
    return inner.replaceFirst("^(\\w+/\\w+)\\.html(?=/|$)", "$1");
  }

  private String sorted(String query) {
    return Arrays.stream(query.split("&", -1))
        .filter(pair -> !pair.isEmpty() && !pair.startsWith("_signature="))
        .map(pair -> respelled(pair).replaceFirst("%3D", "="))
        .map(pair -> pair.replace(encoded(origin), encoded("http://server")))
        .sorted(Comparator.comparing(pair -> pair.split("=", 2)[0]))
        .collect(Collectors.joining("&"));
  }

  private static String respelled(String text) {
    String wellFormed = text.replaceAll("%(?![0-9A-Fa-f]{2})", "%25");
    return encoded(URLDecoder.decode(wellFormed, StandardCharsets.UTF_8))
        .replace("%40", "@")
        .replace("%2C", ",");
  }
}
