package org.web2py4web.analysis.placement;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Table;
import org.web2py4web.analysis.flow.Callees;
import org.web2py4web.analysis.flow.Meanings;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.NamespaceUse;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.TupleExpr;

/** What a piece of code rests on when it is evaluated, the functions that it calls included. */
public final class Dependence {
  /** Why a value cannot be worked out once, at start-up. */
  enum Cause {
    REQUEST,
    CLOCK,
    STORED_DATA,
    FILES,
    CACHE,
    WRITES,
    /** The same for every user of one language: an address or a translated text. */
    TEXT
  }

  /** What evaluating some code does. */
  static final class Summary {
    final Set<Cause> causes = EnumSet.noneOf(Cause.class);
    final Set<Variable> reads = new HashSet<>();
    final Set<Node> callees = new LinkedHashSet<>();

    /** Whether it makes a database, a table or a field, which py4web must do at start-up. */
    boolean defines;

    boolean refuses;
    boolean buildsAddress;

    /** Whether an object of the app works with the session, and so cannot be made at start-up. */
    boolean objectUsesSession;

    boolean dependsOnRequest(Set<Variable> perRequest) {
      return !causes.isEmpty() || reads.stream().anyMatch(perRequest::contains);
    }
  }

  private static final Pattern PER_REQUEST =
      Pattern.compile(
          "(request|response|session|current|T|globals)\\..*|redirect|HTTP|LOAD|SQLTABLE"
              + "|FORM(\\..*)?|crud\\.(create|read|update|delete|select|search|tables)"
              + "|auth\\.(register|profile|\\w+_password|retrieve_username)"
              + "|SQLFORM(\\.(?!widgets).*)?|auth\\.(user|user_id|user_groups?|is_\\w+|has_\\w+|navbar|basic"
              + "|requires\\w*|accessible_query|log(in|out)\\w*|wiki\\w*|impersonate)|mail\\.send");
  private static final Pattern FIXED =
      Pattern.compile(
          "request\\.(folder|application|global_settings|env\\.web2py_(runtime_gae|path|version))\\b.*");
  private static final Pattern CLOCK =
      Pattern.compile(
          "datetime\\.date(time)?\\.(now|utcnow|today)|time\\.(time|strftime|localtime|gmtime|ctime)"
              + "|(random|secrets)\\.\\w+|uuid\\.uuid[14]|os\\.urandom|gluon\\.\\w+\\.web2py_uuid|prettydate");
  private static final Pattern READS_FILES =
      Pattern.compile("open|os\\.(listdir|walk)|glob\\.glob");
  private static final Pattern WRITES =
      Pattern.compile(
          "auth\\.(add|del|get_or_create)_(?!key)\\w+|auth\\.register_bare|scheduler\\.queue_task|.*\\.populate");
  private static final Set<String> QUERY_METHODS =
      Set.of("select", "iterselect", "count", "isempty");
  private static final Set<String> WRITE_METHODS =
      Set.of(
          "insert",
          "bulk_insert",
          "update_or_insert",
          "validate_and_insert",
          "update",
          "delete",
          "truncate",
          "import_from_csv_file");
  private static final Set<String> DEFINERS =
      Set.of(
          "DAL",
          "SQLDB",
          "Auth",
          "Scheduler",
          "db.define_table",
          "db.Table",
          "auth.define_tables",
          "auth.enable_record_versioning");

  private final Meanings meanings;
  private final FieldOptions fields;
  private final Map<Node, Summary> bodies = new ConcurrentHashMap<>();

  public Dependence(Meanings meanings, FieldOptions fields) {
    this.meanings = meanings;
    this.fields = fields;
  }

  Summary of(Node code) {
    Summary whole = new Summary();
    scan(code, whole, CodeFile.of(code), code);
    return withCallees(whole);
  }

  /** The same for a decorator, whose value is called at once. */
  Summary ofCalling(Expr function) {
    Summary whole = new Summary();
    scan(function, whole, CodeFile.of(function), function);
    addCallees(function, whole);
    return withCallees(whole);
  }

  private Summary withCallees(Summary whole) {
    Deque<Node> pending = new ArrayDeque<>(whole.callees);
    boolean calleeDefines = false;
    while (!pending.isEmpty()) {
      Summary callee = bodies.computeIfAbsent(pending.pop(), this::ofBody);
      whole.causes.addAll(callee.causes);
      whole.reads.addAll(callee.reads);
      calleeDefines |= callee.defines;
      whole.objectUsesSession |= callee.objectUsesSession;
      whole.refuses |= callee.refuses;
      whole.buildsAddress |= callee.buildsAddress;
      callee.callees.stream().filter(whole.callees::add).forEach(pending::add);
    }
    whole.defines |= calleeDefines && !whole.objectUsesSession;
    return whole;
  }

  private Summary ofBody(Node function) {
    Summary summary = new Summary();
    Node body = function instanceof FunctionDef named ? named.body() : ((Lambda) function).body();
    scan(body, summary, CodeFile.of(body), body);
    return summary;
  }

  private void scan(Node node, Summary summary, CodeFile file, Node start) {
    if (file.isDead(node)
        || (node != start && node instanceof Argument option && fields.canWait(option))
        || (node instanceof Assign assign && fields.setsDefaultBesideDefinition(assign))) {
      return;
    }
    if (node instanceof FunctionDef function) {
      function.parameters().forEach(parameter -> scan(parameter, summary, file, start));
      return;
    }
    if (node instanceof Lambda lambda && !isCalledAtOnce(lambda)) {
      lambda.parameters().forEach(parameter -> scan(parameter, summary, file, start));
      return;
    }
    String meaning = meanings.of(node);
    if (meaning.startsWith("request.") && FIXED.matcher(meaning).matches()) {
      return;
    }
    if (!meaning.isEmpty()) {
      readMeaning(node, meaning, summary);
    }
    Variable variable = node instanceof Name name && !name.isTarget() ? Variable.of(name) : null;
    if (variable != null && variable.scope().isOutermost()) {
      summary.reads.add(variable);
    }
    if (node instanceof Call call) {
      readCall(call, summary);
    }
    node.children().forEach(child -> scan(child, summary, file, start));
  }

  private boolean isCalledAtOnce(Lambda lambda) {
    return lambda.parent() instanceof Argument argument
        && argument.parent() instanceof Call call
        && KnownNames.isBuiltin(meanings.of(call.function()))
        && !meanings.of(call.function()).equals("dict");
  }

  private static void readMeaning(Node node, String meaning, Summary summary) {
    if (node instanceof Attribute setting && meaning.startsWith("auth.settings.")) {
      // define_tables() needs these at start-up: without its key, no old password would match.
      summary.defines |= setting.isTarget() && meaning.matches(".*\\.(hmac_key|table_\\w+_name)");
      if (!setting.isTarget() && meaning.matches(".*(_url|_next|on_failed_authorization)")) {
        summary.causes.add(Cause.TEXT);
      }
    }
    boolean fillsCurrent =
        node instanceof Attribute target
            && target.isTarget()
            && target.value().text().equals("current");
    if (fillsCurrent || PER_REQUEST.matcher(meaning).matches()) {
      summary.causes.add(Cause.REQUEST);
    } else if (meaning.equals("session") || meaning.equals("response")) {
      summary.causes.add(Cause.REQUEST);
    } else if (meaning.startsWith("cache.")) {
      summary.causes.add(Cause.CACHE);
    }
    summary.objectUsesSession |=
        meaning.equals("session") && node.findAncestor(ClassDef.class) != null;
    summary.refuses |=
        meaning.equals("redirect") || meaning.equals("HTTP") || meaning.startsWith("auth.requires");
  }

  private void readCall(Call call, Summary summary) {
    String function = meanings.of(call.function());
    if (function.isEmpty()) {
      summary.defines |= meanings.of(call).equals("auth") && Scope.of(call).isOutermost();
      summary.defines |= Table.looksLikeDefinition(call);
      addCallees(call.function(), summary);
    } else if (DEFINERS.contains(function) || fields.definesField(call)) {
      summary.defines = true;
    } else if (NamespaceUse.opens(call, function)) {
      summary.causes.add(Cause.REQUEST);
    } else if (function.equals("URL") || (function.equals("T") && isTranslatedAtOnce(call))) {
      summary.causes.add(Cause.TEXT);
      summary.buildsAddress |= function.equals("URL");
    } else if (CLOCK.matcher(function).matches()) {
      summary.causes.add(Cause.CLOCK);
    } else if (READS_FILES.matcher(function).matches()) {
      summary.causes.add(Cause.FILES);
    } else if (function.equals("auth.id_group") || function.equals("db.executesql")) {
      summary.causes.add(Cause.STORED_DATA);
    } else if (WRITES.matcher(function).matches()) {
      summary.causes.add(Cause.WRITES);
    }
    readDatabaseCall(call, function, summary);
  }

  private void readDatabaseCall(Call call, String function, Summary summary) {
    boolean onTable = function.startsWith("db.") && function.indexOf('.', 3) < 0;
    if (onTable && !DEFINERS.contains(function) && !function.matches("db\\.(Field|commit|_\\w+)")) {
      summary.causes.add(Cause.STORED_DATA);
    }
    if (!(call.function() instanceof Attribute method)) {
      return;
    }
    boolean onDatabase = meanings.of(Assignments.chainStart(method)).startsWith("db");
    boolean onField = function.chars().filter(c -> c == '.').count() > 2;
    if (method.name().equals("select")
        || (onDatabase && !onField && QUERY_METHODS.contains(method.name()))) {
      summary.causes.add(Cause.STORED_DATA);
    } else if (onDatabase && !onField && WRITE_METHODS.contains(method.name())) {
      summary.causes.add(Cause.WRITES);
    }
  }

  /** {@code T(...)} stays lazy until something makes a string of it. */
  private boolean isTranslatedAtOnce(Call translation) {
    Node user = translation.parent();
    while (user instanceof Paren || user instanceof TupleExpr) {
      user = user.parent();
    }
    if (user instanceof Argument argument && argument.parent() instanceof Call outer) {
      return meanings.of(outer.function()).matches("str|unicode|XML")
          || (outer.function() instanceof Attribute method && method.name().equals("format"));
    }
    return user instanceof Attribute
        || user instanceof StringLiteral
        || translation.keyword("lazy") != null
        || (user instanceof BinaryOp operation && operation.operator().matches("[%+]"));
  }

  private static void addCallees(Expr function, Summary summary) {
    summary.callees.addAll(Callees.ofInstance(function));
    Variable variable = Callees.variable(function);
    if (variable != null) {
      summary.callees.addAll(Callees.bodies(variable));
    } else if (function instanceof Attribute method) {
      summary.callees.addAll(Callees.methods(method));
    }
  }
}
