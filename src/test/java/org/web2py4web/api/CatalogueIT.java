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
    for (Member member : sampled(Fate.KEPT)) {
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
    List<Member> reported = sampled(Fate.REPORTED);
    StringBuilder code = new StringBuilder();
    for (Member member : reported) {
      String sample = isMade(member.owner()) ? SAMPLES.get(member.owner()) : "None";
      code.append(
          "def use_%d():\n    a_%s = %s\n    return %s\n"
              .formatted(code.length(), KnownNames.root(member.owner()), sample, spelling(member)));
    }
    Set<Integer> lines =
        app(code.toString()).convert().findings().stream()
            .filter(finding -> finding.file().equals(CONTROLLER))
            .map(Finding::line)
            .collect(Collectors.toSet());

    assertThat(reported).isNotEmpty();
    assertThat(
            reported.stream()
                .filter(member -> !lines.contains(3 * reported.indexOf(member) + 3))
                .map(Member::meaning)
                .collect(joining("\n")))
        .isEmpty();
  }

  /** The members with that fate, of the well-known names and of the objects that have a sample. */
  private static List<Member> sampled(Fate fate) {
    return Catalogue.all().stream()
        .filter(member -> member.fate() == fate)
        .filter(one -> SAMPLES.containsKey(one.owner()) || one.owner().equals(Catalogue.NAMES))
        .toList();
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
