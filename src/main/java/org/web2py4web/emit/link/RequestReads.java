package org.web2py4web.emit.link;

import java.util.HashSet;
import java.util.Set;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.Subscript;

/** Knows the reads that have no answer outside a request. */
final class RequestReads {
  private static final Set<String> OF_THE_REQUEST =
      Set.of(
          "query",
          "params",
          "forms",
          "GET",
          "POST",
          "files",
          "json",
          "cookies",
          "headers",
          "body",
          "url",
          "urlparts",
          "fullpath",
          "remote_addr",
          "route");
  private static final Set<String> OF_THE_USER =
      Set.of("user_id", "current_user", "is_logged_in", "get_user");

  private final Modules modules;
  private final Set<String> setBySteps = new HashSet<>();
  private final Set<String> setAtStartUp = new HashSet<>();

  RequestReads(Modules modules) {
    this.modules = modules;
    modules.files().stream().filter(file -> !file.isSupport()).forEach(this::noteSteps);
  }

  private void noteSteps(LinkedFile file) {
    for (Stmt statement : file.tree.statements()) {
      if (statement instanceof FunctionDef step
          && step.decorators().stream().anyMatch(one -> one.text().contains(".before_action"))) {
        step.findAll(Attribute.class).stream()
            .filter(member -> member.isTarget() && owner(member, file).equals("page"))
            .forEach(member -> setBySteps.add(member.name()));
      }
    }
  }

  /** Notes an attribute that start-up code sets or reads, and says whether it needs a request. */
  boolean needsRequest(Attribute member, LinkedFile file) {
    String owner = owner(member, file);
    if (member.isTarget()) {
      if (owner.equals("page")) {
        setAtStartUp.add(member.name());
      }
      return false;
    }
    return switch (owner) {
      case "page" -> setBySteps.contains(member.name()) && !setAtStartUp.contains(member.name());
      case "request" -> OF_THE_REQUEST.contains(member.name());
      case "session" -> member.name().equals("get");
      case "auth" -> OF_THE_USER.contains(member.name());
      default -> false;
    };
  }

  /** Whether the code around a value of the page fails on None, which it is before any request. */
  boolean fails(Attribute value, LinkedFile file) {
    Node parent = value.parent();
    return owner(value, file).equals("page")
        && (parent instanceof Attribute
            || (parent instanceof Subscript item && item.value() == value)
            || (parent instanceof Call call && call.function() == value)
            || (parent instanceof Argument argument
                && argument.parent() instanceof Call user
                && user.function().text().matches("len|int|list|sorted"))
            || (parent instanceof For loop && loop.iterable() == value)
            || (parent instanceof BinaryOp sum && sum.operator().matches("[-+*/]")));
  }

  /** The name that an attribute's owner has in py4web or in common.py; empty for any other. */
  private String owner(Attribute member, LinkedFile file) {
    if (!(member.value() instanceof Name name && file.globals.reads.contains(name))) {
      return "";
    }
    if (file.globals.onlyBinding(name.id()) instanceof Alias alias
        && alias.parent() instanceof ImportFrom from) {
      boolean isOurs =
          from.level() == 0 ? from.module().equals("py4web") : "common".equals(file.resolve(from));
      return isOurs ? alias.name() : "";
    }
    return file == modules.file("common") ? name.id() : "";
  }
}
