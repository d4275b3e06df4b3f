package org.web2py4web.verify.crawl;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.web2py4web.verify.servers.Person;

/**
 * What to enter in one form. It is chosen on the original's page, and entered on both.
 *
 * @param position the form's place among the page's forms
 * @param values by field name; the other fields stay as the page has them
 */
record Filling(Kind kind, int position, Set<String> names, Map<String, String> values) {
  enum Kind {
    FILLED,
    /** Every text is empty, which tries the validators. */
    EMPTY
  }

  static Filling of(Kind kind, FormElement form, int position) {
    Map<String, String> values = new TreeMap<>();
    for (Element field : Forms.fields(form)) {
      if (kind == Kind.FILLED) {
        SampleValues.forField(field).ifPresent(v -> values.putIfAbsent(field.attr("name"), v));
      } else if (SampleValues.isTyped(field)) {
        values.put(field.attr("name"), "");
      }
    }
    return new Filling(kind, position, Forms.fieldNames(form), values);
  }

  /** The person's name and password for the page's login form, if it has one. */
  static Optional<Filling> forLogin(Document page, Person person) {
    List<FormElement> forms = Forms.on(page);
    return forms.stream()
        .filter(form -> form.elements().is("[type=password]"))
        .max(Comparator.comparing(Forms::hasToken))
        .map(form -> forLogin(form, forms.indexOf(form), person));
  }

  private static Filling forLogin(FormElement form, int position, Person person) {
    Map<String, String> values =
        Map.of("username", person.name(), "email", person.email(), "password", Person.PASSWORD);
    return new Filling(Kind.FILLED, position, Forms.fieldNames(form), values);
  }

  /** The form of a page that is most like the one that this was chosen for. */
  Optional<FormElement> formOn(Document page) {
    List<FormElement> forms = Forms.on(page);
    return forms.stream()
        .filter(form -> names.isEmpty() || sharedFields(form) > 0)
        .max(
            Comparator.comparingLong(
                    (FormElement form) -> 2 * sharedFields(form) - Forms.fieldNames(form).size())
                .thenComparingInt(form -> -Math.abs(forms.indexOf(form) - position)));
  }

  FormBody bodyFor(FormElement form) {
    FormBody body = new FormBody(form.attr("enctype").startsWith("multipart"));
    Set<String> entered = new HashSet<>();
    for (Element field : Forms.fields(form)) {
      String name = field.attr("name");
      String value = values.get(name);
      if (value != null && entered.add(name)) {
        enter(body, field, value);
      }
    }
    entered.addAll(form.elements().select("[type=submit], [type=file]").eachAttr("name"));
    form.formData().stream()
        .filter(given -> !entered.contains(given.key()))
        .forEach(given -> body.add(given.key(), given.value()));
    Forms.button(form)
        .filter(button -> button.hasAttr("name"))
        .ifPresent(button -> body.add(button.attr("name"), button.val()));
    return body;
  }

  private static void enter(FormBody body, Element field, String value) {
    String name = field.attr("name");
    if (field.is("[type=file]")) {
      body.addImage(name);
    } else if (field.is("[type=checkbox][value]")) {
      body.add(name, field.val());
    } else {
      body.add(name, value);
    }
  }

  private long sharedFields(FormElement form) {
    return Forms.fieldNames(form).stream().filter(names::contains).count();
  }
}
