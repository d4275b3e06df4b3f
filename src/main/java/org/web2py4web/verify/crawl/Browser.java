package org.web2py4web.verify.crawl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.web2py4web.input.InputException;
import org.web2py4web.verify.servers.Addresses;

/** One person's cookies on one server. It sends nothing to any other address. */
final class Browser {
  private static final Duration PAGE_LIMIT = Duration.ofSeconds(30);
  private static final int MAX_BYTES = 4 << 20;
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final Addresses addresses;
  private final Map<String, String> cookies = new LinkedHashMap<>();
  private final Map<String, String> signedUrls = new HashMap<>();

  Browser(Addresses addresses) {
    this.addresses = addresses;
  }

  /** Opens an address, with the signature that this server has last shown for it. */
  Reply open(String address, boolean asComponent) {
    return get(signedUrls.getOrDefault(address, addresses.url(address)), asComponent);
  }

  Reply get(String url, boolean asComponent) {
    return exchange(url, request(url, asComponent).GET());
  }

  Reply post(String url, FormBody body, boolean asComponent) {
    return exchange(
        url,
        request(url, asComponent)
            .header("Content-Type", body.type())
            .POST(BodyPublishers.ofByteArray(body.bytes())));
  }

  private HttpRequest.Builder request(String url, boolean asComponent) {
    if (!addresses.isOnServer(url)) {
      throw new IllegalArgumentException("not on the server: " + url);
    }
    HttpRequest.Builder request =
        HttpRequest.newBuilder(Addresses.uri(url))
            .header("Accept", "text/html,*/*")
            .header("Accept-Language", "en");
    if (asComponent) {
      request
          .header("X-Requested-With", "XMLHttpRequest")
          .header("web2py-component-location", addresses.url("default/index"))
          .header("web2py-component-element", "component");
    }
    if (!cookies.isEmpty()) {
      request.header(
          "Cookie",
          cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
    }
    return request;
  }

  private Reply exchange(String url, HttpRequest.Builder request) {
    CompletableFuture<HttpResponse<InputStream>> response =
        CLIENT.sendAsync(request.build(), BodyHandlers.ofInputStream());
    try {
      Reply reply =
          response
              .thenApplyAsync(started -> read(url, started))
              .get(PAGE_LIMIT.toSeconds(), TimeUnit.SECONDS);
      response.join().headers().allValues("Set-Cookie").forEach(this::keepCookie);
      keepSignatures(reply);
      return reply;
    } catch (TimeoutException late) {
      response.cancel(true);
      return Reply.none(url, "no answer within " + PAGE_LIMIT.toSeconds() + " seconds");
    } catch (ExecutionException failure) {
      return Reply.none(url, "the connection failed");
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new InputException("stopped", interruption);
    }
  }

  private static Reply read(String url, HttpResponse<InputStream> response) {
    HttpHeaders headers = response.headers();
    String location =
        headers
            .firstValue("web2py-redirect-location")
            .or(
                () ->
                    headers.firstValue("Location").filter(any -> response.statusCode() / 100 == 3))
            .map(target -> new Document(url).appendElement("a").attr("href", target).absUrl("href"))
            .orElse("");
    try (InputStream body = response.body()) {
      String type = headers.firstValue("Content-Type").orElse("").toLowerCase(Locale.ROOT);
      return new Reply(url, response.statusCode(), type, location, body.readNBytes(MAX_BYTES));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void keepSignatures(Reply reply) {
    if (reply.text().contains("_signature=")) {
      Links.in(reply.document()).stream()
          .map(Links::urlOf)
          .filter(url -> url.contains("_signature=") && addresses.isOnServer(url))
          .forEach(url -> signedUrls.put(addresses.of(url), url));
    }
  }

  // The JDK's cookie store rewrites quoted values, which both frameworks use.
  private void keepCookie(String header) {
    String[] pair = header.split(";", 2)[0].split("=", 2);
    if (pair.length < 2
        || pair[1].isEmpty()
        || header.matches("(?i).*; *max-age=(0|-\\d+)(;.*)?")) {
      cookies.remove(pair[0]);
    } else {
      cookies.put(pair[0], pair[1]);
    }
  }
}
