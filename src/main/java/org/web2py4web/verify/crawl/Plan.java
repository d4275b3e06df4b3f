package org.web2py4web.verify.crawl;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.web2py4web.verify.servers.Addresses;
import org.web2py4web.verify.servers.Person;

/**
 * What is known about an app before it runs.
 *
 * @param loginRoute the route below which the login pages lie, if the app has any
 */
public record Plan(List<Target> targets, @Nullable String loginRoute, List<Person> people) {
  private static final List<String> LOGIN_PAGES =
      List.of("login", "register", "profile", "change_password", "request_reset_password");

  public enum Kind {
    ACTION,
    /** An action that only hands over to web2py's wiki, as the scaffold's example does. */
    WIKI,
    /** A function that must have no address. */
    HELPER
  }

  /** A function of the app, and the addresses at which to try it. */
  public record Target(String route, String file, int line, List<String> addresses, Kind kind) {
    public boolean isAction() {
      return kind != Kind.HELPER;
    }
  }

  static List<String> loginPages(String route) {
    return LOGIN_PAGES.stream().map(page -> route + "/" + page).toList();
  }

  /** The function that answers at an address. */
  public Optional<Target> targetOf(String address) {
    String path = Addresses.path(address).replaceFirst("^/", "");
    // An installation's routes may leave out the default controller.
    return named(path)
        .or(() -> address.startsWith("/") ? named("default/" + path) : Optional.empty());
  }

  public boolean isLoginPage(String address) {
    return targetOf(address).filter(target -> target.route().equals(loginRoute)).isPresent();
  }

  private Optional<Target> named(String path) {
    return targets.stream()
        .filter(target -> isBelow(path, target.route()))
        .max(Comparator.comparingInt(target -> target.route().length()));
  }

  private static boolean isBelow(String path, String route) {
    return path.equals(route) || path.startsWith(route + "/") || path.startsWith(route + ".");
  }
}
