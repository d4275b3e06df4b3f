package org.web2py4web.verify.crawl;

import java.util.List;
import org.jsoup.nodes.Element;

/** The elements of a page that lead somewhere. */
public final class Links {
  private static final String COMPONENT = "data-w2p_remote";

  private Links() {}

  public static List<Element> in(Element page) {
    return page.select("a[href], img[src], iframe[src], [" + COMPONENT + "]").stream()
        .filter(
            link -> !link.attr(attributeOf(link)).matches("(?is)\\s*((#|javascript:|data:).*)?"))
        .toList();
  }

  public static String urlOf(Element link) {
    return link.absUrl(attributeOf(link));
  }

  static boolean isComponent(Element link) {
    return link.hasAttr(COMPONENT);
  }

  private static String attributeOf(Element link) {
    if (isComponent(link)) {
      return COMPONENT;
    }
    return link.hasAttr("href") ? "href" : "src";
  }
}
