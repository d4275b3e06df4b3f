package org.web2py4web.rewrite.engine;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Fate;
import org.web2py4web.api.KnownNames;
import org.web2py4web.api.Member;
import org.web2py4web.rewrite.RuleSet;
import org.web2py4web.syntax.ast.Node;

/**
 * Spells the names of a team's replacement in web2py source. Those of web2py stay, to be converted
 * in their turn; those of the new app become stand-ins.
 *
 * @param place the code that is replaced
 * @param imports gathers the statements that the file needs at its top
 */
record TeamNames(
    Application app,
    RuleSet rules,
    StandIns standIns,
    PatternStep step,
    Node place,
    Set<String> imports) {
  private static final String OWN_MODULES = ".modules";
  private static final Set<String> FIXTURES = Set.of("page", "flash", "auth");

  /** Only py4web's URL takes a whole path. */
  private static final Pattern PATH_ARGUMENT = Pattern.compile("\\(\\s*(['\"])[^'\"]*/.*");

  /** The spelling of a dotted name, which the replacement continues with {@code after}. */
  String spell(String dotted, String after) {
    String root = KnownNames.root(dotted);
    String declared = keyOf(dotted);
    Symbol symbol = declared == null ? null : rules.symbol(declared);
    if (declared != null && symbol != null && rules.isTeamImport(declared)) {
      return imported(symbol) + dotted.substring(declared.length());
    }
    String rest = dotted.substring(root.length());
    if (KnownNames.isRequestObject(root) || Symbol.isRole(root)) {
      String visible = isWeb2pys(root, rest, after) ? visible(root) : null;
      return (visible != null ? visible : standIn(root)) + rest;
    }
    if (KnownNames.isGluon(root)) {
      imports.add("import gluon");
      return dotted;
    }
    if (KnownNames.isWeb2py(root)
        && !(dotted.equals("URL") && PATH_ARGUMENT.matcher(after).lookingAt())) {
      return dotted;
    }
    if (app.modules().exists(root) && Scope.of(place).find(root) == null) {
      return imported(new Symbol(OWN_MODULES, root)) + rest;
    }
    if (declared == null || symbol == null) {
      return dotted;
    }
    return (FIXTURES.contains(declared) ? standIn(declared) : imported(symbol))
        + dotted.substring(declared.length());
  }

  /** The longest start of the name that some rule file lists under {@code imports}. */
  private @Nullable String keyOf(String dotted) {
    for (int end = dotted.length(); end > 0; end = dotted.lastIndexOf('.', end - 1)) {
      if (rules.symbol(dotted.substring(0, end)) != null) {
        return dotted.substring(0, end);
      }
    }
    return null;
  }

  /** Both frameworks have a request, a session and so on: the member tells whose is meant. */
  private boolean isWeb2pys(String object, String rest, String after) {
    if (rest.isEmpty()) {
      return !object.matches("request|response") || namesWeb2pyBesides();
    }
    String name = KnownNames.root(rest.substring(1));
    Member theirs = Catalogue.listed("py4web." + object, name);
    if (theirs != null) {
      boolean calledAsMethod = rest.equals("." + name) && after.startsWith("(");
      return step.pattern().names(object + "." + name) || (calledAsMethod && !theirs.isCallable());
    }
    Member member = Catalogue.of(object, name);
    return member == null
        || !member.name().equals(Catalogue.OTHERS)
        || member.fate() != Fate.REPORTED;
  }

  /** As in {@code response.download(request, db)}. */
  private boolean namesWeb2pyBesides() {
    Replacement replacement = step.replacement();
    List<String> called = replacement == null ? List.of() : replacement.calledNames();
    return called.stream()
        .anyMatch(name -> Catalogue.of(name) != null && !rules.isTeamImport(name));
  }

  /** How the code at this place reaches one of web2py's objects, if it can. */
  private @Nullable String visible(String object) {
    Scope scope = Scope.of(place);
    Variable same = scope.find(object);
    if (same != null && app.meaning(same).equals(object)) {
      return object;
    }
    if (KnownNames.isRequestObject(object)) {
      return same == null ? object : "current." + object;
    }
    return app.holders(object).stream()
        .filter(holder -> scope.find(holder.name()) == holder)
        .map(Variable::name)
        .findFirst()
        .orElse(null);
  }

  private String standIn(String object) {
    String name = standIns.of(object, (node, context) -> context.use(object));
    return KnownNames.isRequestObject(object) || FIXTURES.contains(object)
        ? StandIns.perRequest(name)
        : likeThePlace(name);
  }

  private String imported(Symbol symbol) {
    String module = symbol.module();
    if (KnownNames.isGluon(module)) {
      imports.add("import gluon");
      return symbol.name() == null ? module : module + "." + symbol.name();
    }
    String name = standIns.of(symbol, (node, context) -> context.use(symbol));
    boolean own = KnownNames.isWithin(module, OWN_MODULES);
    if (!own && !(KnownNames.isStandardModule(module) && !module.contains("."))) {
      return likeThePlace(name);
    }
    // With an import, the analysis follows the call, and finds the fixtures that it needs.
    String source = own ? module.replaceFirst("^\\.modules\\.?", "") : module;
    String member = symbol.name();
    imports.add(
        (member == null || source.isEmpty() ? "" : "from " + source + " ")
            + ("import " + (member == null ? source : member) + " as " + name));
    return name;
  }

  /** What the analysis cannot see into runs when the code that it replaces ran. */
  private String likeThePlace(String name) {
    return app.dependsOnRequest(place) ? StandIns.perRequest(name) : name;
  }
}
