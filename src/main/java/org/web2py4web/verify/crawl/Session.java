package org.web2py4web.verify.crawl;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.web2py4web.verify.servers.Addresses;
import org.web2py4web.verify.servers.Person;
import org.web2py4web.verify.servers.Site;

/** Takes steps on one site. Each step starts from the same rows, so no fault spreads. */
public final class Session implements AutoCloseable {
  private static final int MAX_REDIRECTS = 6;

  private final Site site;
  private final Databases databases;
  private final Map<Person, Browser> browsers = new HashMap<>();

  public Session(Site site) {
    this.site = site;
    // web2py migrates, and runs an app's set-up code, only once a request has come.
    new Browser(site.addresses()).open("default/index", false);
    site.server().news();
    databases = new Databases(site.folder());
  }

  /** Takes the step; there is no observation if its form is not on the page. */
  public Optional<Observation> take(Step step) {
    if (step.kind() == Step.Kind.LOG_IN) {
      browsers.remove(step.person());
    }
    Browser browser = browsers.computeIfAbsent(step.person(), any -> new Browser(site.addresses()));
    Reply page = browser.open(step.address(), step.isComponent());
    Optional<Observation> seen =
        replyTo(step, page, browser).map(reply -> observe(reply, browser, step.isComponent()));
    if (seen.isEmpty()) {
      databases.undoWrites();
      site.server().news();
    }
    return seen;
  }

  @Override
  public void close() {
    databases.close();
  }

  private Optional<Reply> replyTo(Step step, Reply page, Browser browser) {
    Filling filling = step.filling();
    if (step.kind() == Step.Kind.LOG_IN) {
      return Filling.forLogin(page.document(), step.person())
          .flatMap(login -> send(login, page, browser, false))
          .or(() -> Optional.of(page).filter(any -> !page.isRedirect()));
    }
    return filling == null ? Optional.of(page) : send(filling, page, browser, step.isComponent());
  }

  private Optional<Reply> send(Filling filling, Reply page, Browser browser, boolean component) {
    return filling
        .formOn(page.document())
        .filter(form -> site.addresses().isOnServer(Forms.target(form)))
        .map(
            form -> {
              FormBody body = filling.bodyFor(form);
              String target = Forms.target(form);
              return Forms.isPosted(form)
                  ? browser.post(target, body, component)
                  : browser.get(Addresses.path(target) + "?" + body.query(), component);
            });
  }

  private Observation observe(Reply reply, Browser browser, boolean component) {
    Reply landing = reply;
    for (int hops = 0;
        hops < MAX_REDIRECTS && site.addresses().isOnServer(landing.location());
        hops++) {
      landing = browser.get(landing.location(), component && landing.status() != 200);
    }
    return new Observation(
        site.addresses(), reply, landing, databases.undoWrites(), site.server().news());
  }
}
