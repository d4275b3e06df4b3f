package org.web2py4web.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** A server on loopback that vouches for users by OAuth 2, CAS and HTTP Basic. */
final class LoginProvider implements AutoCloseable {
  private static final String CAS_ANSWER =
      "<cas:serviceResponse xmlns:cas='http://www.yale.edu/tp/cas'>%s</cas:serviceResponse>";
  private static final String CAS_USER =
      "<cas:authenticationSuccess><cas:user>%1$s</cas:user><cas:username>%1$s</cas:username>"
          + "<cas:first_name>%1$s</cas:first_name></cas:authenticationSuccess>";

  private record Grant(String user, String address) {}

  private record Answer(int status, String type, String body) {
    static Answer text(int status, String body) {
      return new Answer(status, "text/plain", body);
    }
  }

  private final HttpServer server;
  private final Map<String, Grant> grants = new ConcurrentHashMap<>();

  LoginProvider() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::serve);
    server.start();
  }

  String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** A user logs in at the address that an app sent them to; gives the address of the way back. */
  String logIn(String location, String user) {
    Map<String, String> asked = values(URI.create(location).getRawQuery());
    String back = asked.getOrDefault("service", asked.get("redirect_uri"));
    String key = UUID.randomUUID().toString();
    grants.put(key, new Grant(user, back));
    if (asked.containsKey("service")) {
      return back + "?ticket=" + key;
    }
    return back + "?code=" + key + "&state=" + URLEncoder.encode(asked.get("state"), UTF_8);
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      Answer answer =
          answer(
              exchange.getRequestURI().getPath(),
              values(body.isEmpty() ? exchange.getRequestURI().getRawQuery() : body),
              exchange.getRequestHeaders().getFirst("Authorization"));
      byte[] bytes = answer.body().getBytes(UTF_8);
      exchange.getResponseHeaders().add("Content-Type", answer.type());
      exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"club\"");
      exchange.sendResponseHeaders(answer.status(), bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }

  private Answer answer(String path, Map<String, String> values, String authorization) {
    return switch (path) {
      case "/token" ->
          basic("club:hush").equals(authorization) ? token(values) : Answer.text(401, "who?");
      case "/me" -> Answer.text(200, values.get("token").replace("token-of-", ""));
      case "/cas/validate" -> {
        String user = redeem(values.get("ticket"), values.get("service"));
        yield Answer.text(200, user.isEmpty() ? "no\n" : "yes\n" + user + "\n");
      }
      case "/cas/serviceValidate" -> {
        String user = redeem(values.get("ticket"), values.get("service"));
        String verdict = user.isEmpty() ? "<cas:authenticationFailure/>" : CAS_USER.formatted(user);
        yield Answer.text(200, CAS_ANSWER.formatted(verdict));
      }
      case "/private" -> Answer.text(basic("ann:plum:é").equals(authorization) ? 200 : 401, "-");
      default -> Answer.text(200, "Welcome");
    };
  }

  /** The token of the user "brief" has ended at once, and is renewed in the older format. */
  private Answer token(Map<String, String> values) {
    if ("again".equals(values.get("refresh_token"))) {
      return Answer.text(200, "access_token=token-of-renewed&expires=600");
    }
    String user = redeem(values.get("code"), values.get("redirect_uri"));
    String token =
        "{\"access_token\": \"token-of-%s\", \"refresh_token\": \"again\", \"expires_in\": %d}"
            .formatted(user, user.equals("brief") ? -1 : 600);
    return user.isEmpty() ? Answer.text(400, "no") : new Answer(200, "application/json", token);
  }

  private String redeem(String key, String address) {
    Grant grant = grants.remove(String.valueOf(key));
    return grant != null && grant.address().equals(address) ? grant.user() : "";
  }

  private static String basic(String account) {
    return "Basic " + Base64.getEncoder().encodeToString(account.getBytes(UTF_8));
  }

  private static Map<String, String> values(String query) {
    Map<String, String> values = new HashMap<>();
    for (String pair : String.valueOf(query).split("&", -1)) {
      String[] parts = pair.split("=", 2);
      values.put(parts[0], URLDecoder.decode(parts[parts.length - 1], UTF_8));
    }
    return values;
  }
}
