package org.web2py4web.verify.crawl;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** Finds the app's forms on a page, and their fields, whichever framework drew them. */
public final class Forms {
  private static final String BUTTONS =
      "input[type=submit], input[type=image], button:not([type=button], [type=reset])";
  private static final String NO_FIELDS =
      "[type=hidden], [hidden], [disabled], [type=submit], [type=button], [type=reset],"
          + " [type=image]";
  private static final Set<String> DELETE_BOXES = Set.of("_delete", "delete_this_record");

  private Forms() {}

  /** The forms that somebody can send, but for a grid's own. */
  public static List<FormElement> on(Document page) {
    return page.forms().stream()
        .filter(form -> form.closest(FrameworkParts.GRID) == null)
        .filter(form -> !fields(form).isEmpty() || (button(form).isPresent() && hasToken(form)))
        .toList();
  }

  /** The controls that a person fills in, without the boxes that delete something. */
  static List<Element> fields(FormElement form) {
    return form.elements().stream()
        .filter(control -> control.is("input[name], select[name], textarea[name]"))
        .filter(control -> !control.is(NO_FIELDS) && !isDeleteBox(control))
        .toList();
  }

  public static Set<String> fieldNames(FormElement form) {
    return fields(form).stream()
        .map(field -> field.attr("name"))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public static boolean deletesRecord(FormElement form) {
    return form.elements().stream().anyMatch(box -> DELETE_BOXES.contains(box.attr("name")));
  }

  static boolean isPosted(FormElement form) {
    return form.attr("method").equalsIgnoreCase("post");
  }

  /** Whether one of the frameworks will process it. */
  static boolean hasToken(FormElement form) {
    return form.elements().is("[name=_formkey], [name=_formname]");
  }

  static Optional<Element> button(FormElement form) {
    return form.elements().stream().filter(control -> control.is(BUTTONS)).findFirst();
  }

  /** The whole URL that the form is sent to. */
  public static String target(FormElement form) {
    String action = form.attr("action").strip();
    return (action.isEmpty() ? form.baseUri() : form.absUrl("action")).split("#", 2)[0];
  }

  private static boolean isDeleteBox(Element control) {
    String name = control.attr("name");
    return DELETE_BOXES.contains(name) || name.endsWith("__delete") || name.startsWith("_delete_");
  }
}
