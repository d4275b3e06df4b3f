package org.web2py4web.analysis.flow;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;

/** Works out the dotted name that an expression stands for, whatever its spelling. */
public final class Meanings {
  private static final Map<String, String> RESULTS =
      Map.ofEntries(
          Map.entry("DAL", "db"),
          Map.entry("SQLDB", "db"),
          Map.entry("Auth", "auth"),
          Map.entry("Crud", "crud"),
          Map.entry("Service", "service"),
          Map.entry("Mail", "mail"),
          Map.entry("Scheduler", "scheduler"),
          Map.entry("AppConfig", "config"),
          Map.entry("PluginManager", "plugins"),
          Map.entry("SQLFORM.grid", "grid"),
          Map.entry("SQLFORM.smartgrid", "grid"));
  private static final Set<String> FORM_MAKERS =
      Set.of(
          "SQLFORM",
          "SQLFORM.factory",
          "SQLFORM.dictform",
          "FORM",
          "FORM.confirm",
          "gluon.sqlhtml.form_factory",
          "form.process",
          "crud",
          "crud.create",
          "crud.update",
          "crud.read",
          "auth",
          "auth.login",
          "auth.register",
          "auth.profile",
          "auth.change_password",
          "auth.retrieve_password",
          "auth.request_reset_password",
          "auth.reset_password",
          "auth.retrieve_username");
  private static final Set<String> SERVICES =
      Set.of("db", "auth", "crud", "service", "mail", "scheduler", "config", "plugins");
  private static final Set<String> ALIASED =
      Set.of(
          "form",
          "grid",
          "current",
          "auth.settings",
          "auth.messages",
          "crud.settings",
          "crud.messages",
          "mail.settings");
  private static final int LONGEST_ALIAS_CHAIN = 40;

  private final Map<String, Expr> heldByCurrent = new HashMap<>();
  public final HandedObjects handed = new HandedObjects(this);

  /** Whether the models add names through {@code globals()}, so that any name may exist. */
  public boolean addsGlobals;

  private int depth;

  /** Notes {@code current.x = ...} and {@code self.request = ...}; comes before any question. */
  public void learn(Attribute target) {
    Expr value = Assignments.valueOf(target);
    if (value == null) {
      return;
    }
    if (target.value() instanceof Name holder && holder.id().equals("current")) {
      heldByCurrent.putIfAbsent(target.name(), value);
    } else if (target.value() instanceof Name holder && holder.id().equals("self")) {
      handed.learnHeld(target, value);
    }
  }

  public String of(Node node) {
    if (node instanceof Name name) {
      Variable variable = Variable.of(name);
      return variable != null ? of(variable) : ofGlobal(name.id());
    }
    if (node instanceof Paren paren) {
      return of(paren.inner());
    }
    if (node.note() instanceof String known) {
      return known;
    }
    String meaning;
    if (node instanceof Attribute attribute) {
      meaning = ofAttribute(attribute);
    } else if (node instanceof Call call) {
      meaning = ofCall(call);
    } else if (node instanceof Subscript item) {
      return handed.ofGlobalsEntry(item);
    } else {
      return "";
    }
    // Inside an alias chain the answer may rest on a variable that is still being worked out.
    if (depth == 0) {
      node.note(meaning);
    }
    return meaning;
  }

  /** Whether a statement defines a function that {@code service()} can call. */
  public boolean offersService(Node statement) {
    if (statement instanceof FunctionDef function) {
      return function.decorators().stream()
          .anyMatch(decorator -> of(decorator.expression()).startsWith("service."));
    }
    return statement instanceof Stmt
        && statement.findAll(FunctionDef.class).stream().anyMatch(this::offersService);
  }

  public String of(Variable variable) {
    String known = variable.meaning;
    if (known != null) {
      return known;
    }
    variable.meaning = "";
    if (depth < LONGEST_ALIAS_CHAIN) {
      depth++;
      variable.meaning = workOut(variable);
      depth--;
    }
    return variable.meaning;
  }

  private String workOut(Variable variable) {
    if (variable.origin != null) {
      return of(variable.origin);
    }
    String imported = variable.imported();
    if (imported != null) {
      int dot = imported.lastIndexOf('.');
      return dot < 0
          ? imported
          : KnownNames.member(imported.substring(0, dot), imported.substring(dot + 1));
    }
    for (Expr value : variable.values()) {
      String meaning = of(value);
      if (meaning.equals("auth.settings.mailer")) {
        return "mail";
      }
      if (isSharedObject(meaning) || ALIASED.contains(meaning) || isTableOrField(meaning)) {
        return meaning;
      }
    }
    return handed.ofParameter(variable);
  }

  private String ofGlobal(String name) {
    if (name.equals("requires_login")) {
      // py4web's porting guide writes the decorator without its object.
      return "auth.requires_login";
    }
    if (KnownNames.isWeb2py(name) || KnownNames.isBuiltin(name)) {
      return name;
    }
    return addsGlobals ? "globals." + name : "";
  }

  private String ofAttribute(Attribute attribute) {
    String owner = of(attribute.value());
    String name = attribute.name();
    if (owner.isEmpty() || owner.startsWith("globals.")) {
      return ofOwnAttribute(attribute);
    }
    if (owner.equals("current")) {
      return ofCurrent(name);
    }
    if (owner.equals("auth.settings.mailer")) {
      return "mail." + name;
    }
    if (owner.equals("auth") && name.equals("db")) {
      return "db";
    }
    return KnownNames.member(owner, name);
  }

  private String ofOwnAttribute(Attribute attribute) {
    Variable holder = Variable.of(attribute.value());
    CodeFile module = holder == null ? null : holder.source().module;
    Variable member = module == null ? null : module.scope().own(attribute.name());
    if (member != null) {
      return member.imported() == null ? of(member) : "";
    }
    boolean isHeld = holder != null && holder.name().equals("self") && !attribute.isTarget();
    return isHeld ? handed.ofHeld(attribute) : "";
  }

  private String ofCurrent(String name) {
    if (KnownNames.isRequestObject(name)) {
      return name;
    }
    Expr value = heldByCurrent.get(name);
    if (value != null && depth < LONGEST_ALIAS_CHAIN) {
      depth++;
      String meaning = of(value);
      depth--;
      if (SERVICES.contains(meaning)) {
        return meaning;
      }
    }
    return "current." + name;
  }

  private String ofCall(Call call) {
    String function = of(call.function());
    if (function.isEmpty()) {
      return extendsAuth(call.function()) ? "auth" : "";
    }
    if (function.equals("db.define_table")
        && !call.positional().isEmpty()
        && call.positional().get(0) instanceof StringLiteral name) {
      return "db." + name.value();
    }
    return FORM_MAKERS.contains(function) ? "form" : RESULTS.getOrDefault(function, "");
  }

  /** An instance of the app's subclass is still Auth, or its checks would run at start-up. */
  private boolean extendsAuth(Expr type) {
    Variable variable = Callees.variable(type);
    return variable != null
        && !variable.bindings().isEmpty()
        && variable.bindings().get(0) instanceof ClassDef subclass
        && subclass.arguments().stream().anyMatch(base -> of(base.value()).equals("Auth"));
  }

  static boolean isSharedObject(String meaning) {
    return KnownNames.isRequestObject(meaning) || SERVICES.contains(meaning);
  }

  private static boolean isTableOrField(String meaning) {
    return meaning.startsWith("db.") && meaning.chars().filter(c -> c == '.').count() <= 2;
  }
}
