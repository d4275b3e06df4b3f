package org.web2py4web.verify.crawl;

import org.jspecify.annotations.Nullable;
import org.web2py4web.verify.servers.Person;

/**
 * One thing that a person does. The same steps are taken on both apps.
 *
 * @param filling what to send with a form of the page, if anything
 */
public record Step(Person person, Kind kind, String address, @Nullable Filling filling) {
  public enum Kind {
    LOG_IN,
    PAGE,
    COMPONENT
  }

  boolean isComponent() {
    return kind == Kind.COMPONENT;
  }

  Step sending(Filling values) {
    return new Step(person, kind, address, values);
  }

  public String describe() {
    String deed = "opens";
    if (kind == Kind.LOG_IN) {
      deed = "logs in at";
    } else if (filling != null) {
      deed = filling.kind() == Filling.Kind.EMPTY ? "sends an empty form of" : "sends a form of";
    }
    return person.label() + " " + deed + " " + address;
  }
}
