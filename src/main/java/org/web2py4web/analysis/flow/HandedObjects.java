package org.web2py4web.analysis.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;

/** Follows web2py's objects into the app's own functions and classes. */
public final class HandedObjects {
  private final Meanings meanings;
  private final Set<String> heldByObjects = new HashSet<>();

  /** What {@code self.req = request} holds. Such a name counts only in its own file. */
  private final Map<String, String> heldUnderOtherNames = new HashMap<>();

  private final Map<String, List<Expr>> passedObjects = new HashMap<>();

  /** The functions and classes to which some call hands {@code globals()}. */
  private final Set<String> givenGlobals = new HashSet<>();

  HandedObjects(Meanings meanings) {
    this.meanings = meanings;
  }

  /** Notes {@code self.request = request}; comes before any question. */
  void learnHeld(Attribute target, Expr value) {
    String name = lastName(value);
    if (Meanings.isSharedObject(name) && target.name().equals(name)) {
      heldByObjects.add(name);
    } else if (value.text().matches("(current\\.)?(request|response|session|auth)")
        && Variable.of(value) == null) {
      heldUnderOtherNames.put(placeOf(target), name);
    }
  }

  String ofHeld(Attribute ofSelf) {
    return heldByObjects.contains(ofSelf.name())
        ? ofSelf.name()
        : heldUnderOtherNames.getOrDefault(placeOf(ofSelf), "");
  }

  /** Notes the arguments that look like framework objects; comes before any question. */
  public void learn(Call call) {
    for (Argument argument : call.arguments()) {
      if (argument.value() instanceof Call inner && lastName(inner.function()).equals("globals")) {
        givenGlobals.add(lastName(call.function()));
      }
      String passed = lastName(argument.value());
      if (Meanings.isSharedObject(passed) || passed.equals("form")) {
        passedObjects
            .computeIfAbsent(lastName(call.function()), key -> new ArrayList<>())
            .add(argument.value());
      }
    }
  }

  /** A parameter called {@code request} is web2py's only where a call passes that. */
  String ofParameter(Variable variable) {
    String name = variable.name();
    if (!(Meanings.isSharedObject(name) || name.equals("form"))
        || variable.bindings().isEmpty()
        || !(variable.bindings().get(0) instanceof Parameter parameter)
        || !(parameter.parent() instanceof FunctionDef function)) {
      return "";
    }
    Expr fallback = parameter.defaultValue();
    boolean passed = fallback != null && meanings.of(fallback).equals(name);
    for (String callee : namesToCall(function)) {
      for (Expr argument : passedObjects.getOrDefault(callee, List.of())) {
        passed |= meanings.of(argument).equals(name);
      }
    }
    return passed ? name : "";
  }

  /** {@code environment["request"]}, in code that was handed {@code globals()}. */
  String ofGlobalsEntry(Subscript item) {
    Variable holder = Variable.of(item.value());
    return holder != null
            && !item.isTarget()
            && KnownNames.isRequestObject(lastName(item))
            && !holder.bindings().isEmpty()
            && holder.bindings().get(0) instanceof Parameter parameter
            && parameter.parent() instanceof FunctionDef function
            && namesToCall(function).stream().anyMatch(givenGlobals::contains)
        ? lastName(item)
        : "";
  }

  private static List<String> namesToCall(FunctionDef function) {
    ClassDef owner = function.findAncestor(ClassDef.class);
    return owner != null && function.name().equals("__init__")
        ? List.of(function.name(), owner.name())
        : List.of(function.name());
  }

  private static String placeOf(Attribute held) {
    return CodeFile.of(held).path() + ":" + held.name();
  }

  private static String lastName(Expr expression) {
    if (expression instanceof Attribute attribute) {
      return attribute.name();
    }
    if (expression instanceof Subscript item && item.index() instanceof StringLiteral key) {
      return KnownNames.isRequestObject(key.value()) ? key.value() : "";
    }
    return expression instanceof Name name ? name.id() : "";
  }
}
