package org.web2py4web.verify.crawl;

import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.web2py4web.verify.servers.Addresses;

/** Knows which parts of a page each framework draws in its own way, so that they are left out. */
public final class FrameworkParts {
  static final String GRID = ".web2py_grid, .grid-wrapper";

  private static final String NAVBAR = ".auth_navbar";

  /** What generic views tell a developer about the request, in newer and in older scaffolds. */
  private static final String DEBUG_TOOLBAR =
      "div[id^=totop-], #request.hidden, #session.hidden, #response.hidden,"
          + " button:has(+ #request.hidden, + #session.hidden, + #response.hidden),"
          + " button[onclick*=/admin/default/design/]";

  private static final String ROW_BUTTONS = ".row_buttons, .grid-cell-buttons, .grid-col-action";
  private static final String FORM_CONTROLS =
      "label, button, select, textarea, .error_wrapper, .error, .py4web-validation-error,"
          + " [id$=_id__row], #delete_record__row, #submit_record__row";

  private FrameworkParts() {}

  /** Removes from a page all that is not the app's own, and returns that page. */
  public static Document strip(Document page, Addresses addresses, Plan plan) {
    Optional<Plan.Target> here = plan.targetOf(addresses.of(page.baseUri()));
    for (Element link : Links.in(page)) {
      String address = addresses.of(Links.urlOf(link));
      if (Addresses.isAdministration(address) || plan.isLoginPage(address)) {
        link.remove();
      } else if (link.closest(GRID) != null && plan.targetOf(address).equals(here)) {
        link.remove();
      }
    }
    page.select(NAVBAR + ", " + DEBUG_TOOLBAR).remove();
    page.select(GRID).forEach(FrameworkParts::keepOnlyCells);
    page.forms().stream().filter(FrameworkParts::isDrawn).forEach(FrameworkParts::stripForm);
    return page;
  }

  static List<Element> ownLinks(Document page, Addresses addresses, Plan plan) {
    return Links.in(strip(page, addresses, plan));
  }

  private static void keepOnlyCells(Element grid) {
    for (Element buttons : grid.select(ROW_BUTTONS)) {
      List<Element> ownLinks = Links.in(buttons);
      buttons.empty().appendChildren(ownLinks);
    }
    List<Element> cells = grid.select("table:not(form table) > tbody > tr > td");
    grid.empty().appendChildren(cells);
  }

  private static boolean isDrawn(FormElement form) {
    return Forms.hasToken(form) || !form.select("[id$=__row]").isEmpty();
  }

  private static void stripForm(FormElement form) {
    for (Element upload : form.select("input[type=file]")) {
      // Beside it stand the link to the stored file and the box that deletes it.
      Element widget = upload.closest("td, div");
      if (widget != null && widget.parents().contains(form)) {
        widget.remove();
      }
    }
    form.select(FORM_CONTROLS).remove();
  }
}
