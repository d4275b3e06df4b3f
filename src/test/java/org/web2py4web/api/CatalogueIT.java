package org.web2py4web.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.web2py4web.input.Resources;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.TestServer;
import org.web2py4web.testing.Web2pyServer;

/** Holds the catalogue against real web2py, against the rules, and against real py4web. */
class CatalogueIT {
  private static final String CONTROLLER = "controllers/default.py";

  /** For each kind of object, an expression that gives one. */
  private static final Map<String, String> SAMPLES = new TreeMap<>();

  @BeforeAll
  static void readSamples() throws IOException {
    Properties samples = new Properties();
    samples.load(new StringReader(Resources.text("/api/samples.properties")));
    samples.stringPropertyNames().forEach(kind -> SAMPLES.put(kind, samples.getProperty(kind)));
  }

  @Test
  void everyPublicMemberAndKeywordOfWeb2pyHasAFate() throws IOException {
    Map<String, Map<String, List<String>>> real = inventory();
    List<String> gaps = new ArrayList<>();
    real.forEach(
        (owner, members) ->
            members.forEach((name, parameters) -> gaps.addAll(gaps(owner, name, parameters))));

    assertThat(real.get("SQLFORM").get("grid")).contains("user_signature");
    assertThat(real.get("auth_pages")).containsKey("login");
    assertThat(String.join("\n", gaps)).isEmpty();
  }

  private static List<String> gaps(String owner, String name, List<String> parameters) {
    String meaning = KnownNames.member(owner, name);
    Member member =
        meaning.equals(name) ? Catalogue.of(name) : Catalogue.listed(Catalogue.kindOf(owner), name);
    if (member == null && owner.equals("gluon.sql")) {
      member = Catalogue.of(meaning);
    }
    if (member == null) {
      return List.of(meaning + " is not listed");
    }
    Signature listed = member.signature();
    // Some values, such as a table, can be called too; their own entry says how.
    boolean isValue = !member.isCallable() && !member.value().isEmpty();
    if (parameters == null || member.fate() == Fate.REPORTED || isValue) {
      return List.of();
    }
    List<String> named = parameters.stream().filter(one -> !one.startsWith("*")).toList();
    List<String> known =
        listed.slots().stream().map(Signature.Slot::name).filter(named::contains).toList();
    return known.equals(named) ? List.of() : List.of(meaning + " takes " + parameters);
  }

  private static Map<String, Map<String, List<String>>> inventory() throws IOException {
    String modules =
        Catalogue.all().stream()
            .filter(member -> member.owner().matches("gluon(\\.contrib)?"))
            .filter(module -> !Catalogue.membersOf(module.meaning()).isEmpty())
            .map(module -> "'" + module.meaning() + "'")
            .collect(joining(", "));
    String samples =
        SAMPLES.keySet().stream()
            .map(kind -> "'%s': %s".formatted(kind, SAMPLES.get(kind)))
            .collect(joining(", "));
    String controller =
        """
        import inventory, json
        def index():
            return json.dumps(inventory.everything({%s}, [%s]))
        """
            .formatted(samples, modules);
    try (TestServer server = Web2pyServer.start(app(controller))) {
      return new ObjectMapper().readValue(index(server), new TypeReference<>() {});
    }
  }

  @Test
  void whatIsKeptExistsInTheConvertedApp() {
    StringBuilder code = new StringBuilder("import lacks\ndef index():\n    found = ['checked']\n");
    SAMPLES.keySet().stream()
        .filter(CatalogueIT::isMade)
        .forEach(kind -> code.append("    a_%s = %s\n".formatted(kind, SAMPLES.get(kind))));
    for (Member member : Catalogue.all()) {
      if (member.fate() != Fate.KEPT || !hasSample(member)) {
        continue;
      }
      code.append(
          "    found += lacks.of_member('%s', lambda: %s, %s)\n"
              .formatted(member.meaning(), spelling(member), keptParameters(member)));
    }
    code.append("    return '\\n'.join(found)\n");
    try (TestServer server = Py4webServer.start(app(code.toString()))) {
      assertThat(index(server)).isEqualTo("checked");
    }
  }

  private static String keptParameters(Member member) {
    if (!member.isCallable()) {
      return "None";
    }
    return member.signature().slots().stream()
        .map(
            slot ->
                slot.stars() == 0 && slot.fate() == Fate.KEPT ? "'" + slot.name() + "'" : "None")
        .collect(joining(", ", "[", "]"));
  }

  @Test
  void whatIsReportedMakesAFinding() {
    Map<String, String> uses = new TreeMap<>();
    for (Member member : Catalogue.all()) {
      boolean inModule = KnownNames.isGluon(member.owner());
      if (!inModule && !hasSample(member)) {
        continue;
      }
      String owner = member.owner();
      String first = isMade(owner) ? "a_" + owner + " = " + SAMPLES.get(owner) : "import gluon";
      String use = first + "\n    return " + (inModule ? member.meaning() : spelling(member));
      if (member.fate() == Fate.REPORTED) {
        uses.put(member.meaning(), use);
      }
      for (Signature.Slot slot : member.signature().slots()) {
        if (slot.fate() == Fate.REPORTED && slot.stars() == 0 && member.fate() != Fate.REPORTED) {
          String lead =
              member.signature().positional().indexOf(slot.name()) == 0 ? "" : "db.thing, ";
          uses.put(
              member.meaning() + "(" + slot.name() + ")",
              "%s(%s%s=request.vars.a)".formatted(use, lead, slot.name()));
        }
      }
    }

    assertThat(uses).containsKey("gluon.shell");
    assertThat(String.join("\n", withoutFinding(uses))).isEmpty();
  }

  /** The names of those uses, of two lines each, whose second line makes no finding. */
  private static List<String> withoutFinding(Map<String, String> uses) {
    StringBuilder code = new StringBuilder();
    uses.values()
        .forEach(use -> code.append("def use_%d():\n    %s\n".formatted(code.length(), use)));
    Set<Integer> lines =
        app(code.toString()).convert().findings().stream()
            .filter(finding -> finding.file().equals(CONTROLLER))
            .map(Finding::line)
            .collect(Collectors.toSet());
    List<String> names = List.copyOf(uses.keySet());
    return names.stream().filter(name -> !lines.contains(3 * names.indexOf(name) + 3)).toList();
  }

  private static boolean hasSample(Member member) {
    return SAMPLES.containsKey(member.owner()) || member.owner().equals(Catalogue.NAMES);
  }

  /** Whether the sample is the result of a call, which apps keep in a variable. */
  private static boolean isMade(String kind) {
    return SAMPLES.getOrDefault(kind, "").contains("(");
  }

  private static String spelling(Member member) {
    String owner = member.owner();
    if (owner.equals(Catalogue.NAMES)) {
      return member.name();
    }
    return (isMade(owner) ? "a_" + owner : SAMPLES.get(owner)) + "." + member.name();
  }

  private static TestApp app(String controller) {
    return TestApp.fixture("catalogue").file(CONTROLLER, controller);
  }

  private static String index(TestServer server) {
    return server.visitor().get("/catalogue/default/index").body();
  }
}
