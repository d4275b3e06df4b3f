package org.web2py4web.verify.crawl;

import java.util.List;
import java.util.regex.Pattern;
import org.web2py4web.verify.servers.Addresses;

/**
 * What came of one step.
 *
 * @param reply the first answer
 * @param landing the answer after all redirects
 * @param writes what changed in the databases
 * @param log what the server printed meanwhile
 */
public record Observation(
    Addresses addresses, Reply reply, Reply landing, List<Fact> writes, String log) {
  private static final Pattern GATE =
      Pattern.compile("(user|auth)(\\.\\w+)?/(login|not[_-]authorized)$");

  public enum Outcome {
    PAGE,
    REDIRECT,
    /** A refusal, a page that does not exist, or a redirect to the login. */
    CLOSED,
    CRASH
  }

  public Outcome outcome() {
    if (reply.status() == 0 || reply.status() >= 500) {
      return Outcome.CRASH;
    } else if (reply.status() >= 400 || asksForLogin()) {
      return Outcome.CLOSED;
    }
    return reply.isRedirect() ? Outcome.REDIRECT : Outcome.PAGE;
  }

  public boolean isServed() {
    return outcome() == Outcome.PAGE || outcome() == Outcome.REDIRECT;
  }

  public boolean asksForLogin() {
    return reply.isRedirect() && GATE.matcher(Addresses.path(redirect())).find();
  }

  /** The address that the first answer redirects to. */
  public String redirect() {
    return addresses.of(reply.location());
  }

  /** The first answer, in words. */
  public String describe() {
    if (reply.status() == 0) {
      return reply.text();
    } else if (reply.isRedirect()) {
      return "a redirect to " + (asksForLogin() ? Addresses.path(redirect()) : redirect());
    }
    return reply.status() == 200 ? "a page" : "status " + reply.status();
  }
}
