package org.web2py4web.report.checklist;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Import;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.SourceTree;

/** Finds web2py code in the files of a py4web app. Each result maps offsets to messages. */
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

  static SortedMap<Integer, String> inCode(SourceTree tree) {
    Set<String> own = ownNames(tree);
    SortedMap<Integer, String> found = new TreeMap<>();
    tree.walk(
        node -> {
          if (importsGluon(node)) {
            found.put(node.start(), "py4web has no gluon to import from.");
          } else if (isOldName(node, own)) {
            found.put(node.start(), node.text() + " is web2py's; py4web does not have it.");
          }
        });
    return found;
  }

  static SortedMap<Integer, String> inTemplateText(SourceFile file) {
    SortedMap<Integer, String> found = new TreeMap<>();
    Matcher tag = OLD_TAG.matcher(file.text());
    while (tag.find()) {
      found.put(tag.start(), "py4web shows web2py's {{ }} as text; its tags are [[ ]].");
    }
    return found;
  }

  private static boolean isOldName(Node node, Set<String> own) {
    if (node instanceof Attribute attribute && attribute.value() instanceof Name owner) {
      return !own.contains(owner.id())
          && ATTRIBUTES.getOrDefault(owner.id(), List.of()).contains(attribute.name());
    }
    return node instanceof Name name && NAMES.contains(name.id()) && !own.contains(name.id());
  }

  private static boolean importsGluon(Node node) {
    if (node instanceof ImportFrom from) {
      return from.level() == 0 && isGluon(from.module());
    }
    return node instanceof Import plain
        && plain.aliases().stream().map(Alias::name).anyMatch(Leftovers::isGluon);
  }

  private static boolean isGluon(String module) {
    return module.equals("gluon") || module.startsWith("gluon.");
  }

  /** Names that the file binds itself, such as a {@code response} from an HTTP client. */
  private static Set<String> ownNames(SourceTree tree) {
    Set<String> names = new HashSet<>();
    tree.walk(
        node -> {
          if (node instanceof Name name && name.isTarget()) {
            names.add(name.id());
          } else if (node instanceof Parameter parameter) {
            names.add(parameter.name());
          } else if (node instanceof Alias alias && NAMES.contains(alias.name())) {
            names.add(alias.name());
          } else if (node instanceof FunctionDef function) {
            names.add(function.name());
          } else if (node instanceof ClassDef definition) {
            names.add(definition.name());
          }
        });
    return names;
  }
}
