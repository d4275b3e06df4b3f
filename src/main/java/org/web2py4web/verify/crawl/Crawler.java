package org.web2py4web.verify.crawl;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.web2py4web.input.Progress;
import org.web2py4web.verify.servers.Addresses;
import org.web2py4web.verify.servers.Person;

/** Explores a site as each person, and so decides the steps that the other runs repeat. */
public final class Crawler {
  /** Without a limit, a list of a thousand records would use up the visits. */
  private static final int LINKS_PER_ACTION = 4;

  private final Plan plan;
  private final Session session;
  private final List<String> extraAddresses;
  private final Progress progress;
  private final List<Visit> visits = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  private final Deque<Step> pending = new ArrayDeque<>();
  private final Set<String> known = new HashSet<>();
  private final Map<String, Integer> linksTaken = new HashMap<>();

  public record Visit(Step step, Observation seen) {}

  public Crawler(Plan plan, Session session, List<String> extraAddresses, Progress progress) {
    this.plan = plan;
    this.session = session;
    this.extraAddresses = extraAddresses;
    this.progress = progress;
  }

  /** Each person gets an equal share of the pages and the time that are left. */
  public List<Visit> explore(int maxPages, Instant deadline) {
    List<Person> people = plan.people();
    for (int done = 0; done < people.size(); done++) {
      int left = people.size() - done;
      int pages = visits.size() + (maxPages - visits.size() + left - 1) / left;
      Instant now = Instant.now();
      explore(people.get(done), pages, now.plus(Duration.between(now, deadline).dividedBy(left)));
    }
    return visits;
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  private void explore(Person person, int pages, Instant deadline) {
    if (person.hasAccount() && visits.size() < pages && !logIn(person) && !person.blocked()) {
      notes.add("Nothing was visited as " + person.label() + ", who could not log in.");
      return;
    }
    start(person);
    while (!pending.isEmpty() && visits.size() < pages && Instant.now().isBefore(deadline)) {
      progress.step(
          "Exploring as " + person.label(), visits.size(), visits.size() + pending.size());
      Step step = pending.remove();
      take(step).ifPresent(seen -> goOnFrom(step, seen));
    }
    if (!pending.isEmpty()) {
      String limit = visits.size() < pages ? "--time-limit" : "--max-pages";
      notes.add("The visits as " + person.label() + " were cut short by " + limit + ".");
    }
  }

  private void start(Person person) {
    pending.clear();
    known.clear();
    linksTaken.clear();
    Stream.concat(
            plan.targets().stream()
                .filter(target -> target.isAction() || !person.hasAccount())
                .flatMap(target -> target.addresses().stream()),
            extraAddresses.stream())
        .filter(address -> !isLogout(address) && known.add(address))
        .forEach(address -> pending.add(new Step(person, Step.Kind.PAGE, address, null)));
  }

  private boolean logIn(Person person) {
    return take(new Step(person, Step.Kind.LOG_IN, plan.loginRoute() + "/login", null))
        .filter(seen -> seen.outcome() == Observation.Outcome.REDIRECT)
        .isPresent();
  }

  private Optional<Observation> take(Step step) {
    Optional<Observation> seen = session.take(step);
    seen.ifPresent(observation -> visits.add(new Visit(step, observation)));
    return seen;
  }

  private void goOnFrom(Step step, Observation seen) {
    Person person = step.person();
    if (person.blocked() || plan.isLoginPage(step.address())) {
      return;
    }
    boolean wasLoggedOut =
        person.hasAccount() && seen.asksForLogin() && seen.redirect().contains("/login");
    if (wasLoggedOut && known.add("again " + step) && logIn(person)) {
      pending.addFirst(step);
    } else if (seen.outcome() == Observation.Outcome.PAGE) {
      Document page = seen.reply().document();
      if (step.filling() == null) {
        addForms(step, page, seen.addresses());
      }
      for (Element link : FrameworkParts.ownLinks(page, seen.addresses(), plan)) {
        Step.Kind kind = Links.isComponent(link) ? Step.Kind.COMPONENT : Step.Kind.PAGE;
        addLink(
            new Step(person, kind, seen.addresses().of(Links.urlOf(link)), null),
            Links.urlOf(link));
      }
    } else if (seen.outcome() == Observation.Outcome.REDIRECT && step.filling() == null) {
      addLink(new Step(person, Step.Kind.PAGE, seen.redirect(), null), "");
    }
  }

  private void addLink(Step step, String url) {
    String address = step.address();
    Optional<Plan.Target> target = plan.targetOf(address);
    // An address may have been tried already, but without the signature that it needs.
    String key = url.contains("_signature=") ? "signed " + address : address;
    if (target.isPresent()
        && !isLogout(address)
        && known.add(key)
        && linksTaken.merge(target.get().route(), 1, Integer::sum) <= LINKS_PER_ACTION) {
      pending.add(step);
    }
  }

  /** A form is sent once for each action that takes it, though a layout shows it on every page. */
  private void addForms(Step step, Document page, Addresses addresses) {
    List<FormElement> forms = Forms.on(page);
    for (FormElement form : forms) {
      String target = addresses.of(Forms.target(form));
      Optional<String> route = plan.targetOf(target).map(Plan.Target::route);
      if (route.isEmpty() || plan.isLoginPage(target)) {
        continue;
      }
      String shape = Addresses.path(target).replaceAll("[^/]", "") + Forms.fieldNames(form);
      if (known.add("form " + route.get() + shape)) {
        int position = forms.indexOf(form);
        pending.add(step.sending(Filling.of(Filling.Kind.FILLED, form, position)));
        if (Forms.hasToken(form) && !Forms.fields(form).isEmpty()) {
          pending.add(step.sending(Filling.of(Filling.Kind.EMPTY, form, position)));
        }
      }
    }
  }

  private boolean isLogout(String address) {
    return plan.isLoginPage(address) && Addresses.path(address).endsWith("/logout");
  }
}
