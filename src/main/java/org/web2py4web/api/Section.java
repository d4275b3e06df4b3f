package org.web2py4web.api;

import java.util.LinkedHashMap;
import java.util.Map;

/** The members of one module, class or kind of object. */
final class Section {
  final Map<String, Member> members = new LinkedHashMap<>();

  /** The section whose members it has too, or empty. */
  String like = "";
}
