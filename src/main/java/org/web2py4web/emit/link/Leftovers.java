package org.web2py4web.emit.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;

/** Finds web2py code in the files of a py4web app. */
final class Leftovers {
  private static final Set<String> NAMES = Set.of("SQLFORM", "SQLTABLE", "Crud", "local_import");
  private static final Map<String, List<String>> ATTRIBUTES =
      Map.of(
          "request",
          List.of(
              "vars",
              "get_vars",
              "post_vars",
              "args",
              "env",
              "folder",
              "application",
              "controller",
              "function",
              "extension",
              "client",
              "now",
              "utcnow",
              "is_local",
              "is_https"),
          "response",
          List.of(
              "flash",
              "title",
              "subtitle",
              "menu",
              "files",
              "view",
              "render",
              "stream",
              "download",
              "write",
              "json",
              "js",
              "meta"));
  private static final Pattern OLD_TAG =
      Pattern.compile(
          "\\{\\{(?:extend +['\"]|include +['\"]|pass\\}\\}|=[\\w(]+[^\\n]{0,200}?\\}\\})");

  private Leftovers() {}

  static List<Fault> in(LinkedFile file) {
    List<Fault> found = new ArrayList<>();
    for (Name name : file.globals.reads) {
      Node old = oldUse(name, file);
      if (old != null && !Guards.isExcused(old, name.id())) {
        found.add(
            Fault.at(
                old,
                Fault.Kind.LEFTOVER,
                old.text(),
                old.text() + " is web2py's; py4web does not have it."));
      }
    }
    Matcher tag = OLD_TAG.matcher(file.isTemplate() ? file.source.text() : "");
    while (tag.find()) {
      // The tag may hold anything, so only its hash goes into the key.
      String name = Integer.toHexString(tag.group().hashCode() & 0xffff);
      found.add(
          new Fault(
              Fault.Kind.OLD_TAG,
              file.source,
              tag.start(),
              "",
              name,
              "py4web shows web2py's {{ }} as text; its tags are [[ ]]."));
    }
    return found;
  }

  private static @Nullable Node oldUse(Name name, LinkedFile file) {
    boolean isOwn = file.globals.has(name.id());
    if (name.parent() instanceof Attribute member
        && ATTRIBUTES.getOrDefault(name.id(), List.of()).contains(member.name())) {
      boolean isPy4webs =
          file.globals.onlyBinding(name.id()) instanceof Alias alias
              && alias.parent() instanceof ImportFrom from
              && from.module().equals("py4web");
      // A template may be given any object under the name response.
      return isPy4webs || (!isOwn && name.id().equals("request")) || (!isOwn && !file.isTemplate())
          ? member
          : null;
    }
    return NAMES.contains(name.id()) && !isOwn && !file.isTemplate() && file.stars().isEmpty()
        ? name
        : null;
  }
}
