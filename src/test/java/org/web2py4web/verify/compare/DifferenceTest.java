package org.web2py4web.verify.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.web2py4web.verify.crawl.Observation;
import org.web2py4web.verify.crawl.Plan;
import org.web2py4web.verify.crawl.Plan.Target;
import org.web2py4web.verify.crawl.Reply;
import org.web2py4web.verify.servers.Addresses;

class DifferenceTest {
  private static final Addresses SITE = new Addresses("http://127.0.0.1:8000", "shop");
  private static final Plan PLAN =
      new Plan(
          List.of(new Target("default/index", "default.py", 1, List.of(), Plan.Kind.ACTION)),
          null,
          List.of());

  @Test
  void markupMayChange() {
    assertThat(between("<p>Two <b>books</b></p>", "<div>Two\n books</div>")).isEmpty();
  }

  @Test
  void wordsLinksAndFieldsMayNot() {
    assertThat(
            between(
                "<a href=show/1>Emma</a><form><input name=q></form>",
                "<a href=show/2>Ema</a><form><input name=query></form>"))
        .containsExactly(
            "form fields missing: q",
            "form fields added: query",
            "text missing: Emma",
            "text added: Ema",
            "links missing: default/show/1",
            "links added: default/show/2");
  }

  @Test
  void orderCounts() {
    assertThat(between("Emma Persuasion", "Persuasion Emma"))
        .containsExactly("text: the same words in another order");
  }

  @Test
  void whatVariesInTheOriginalIsLeftOutAndNoMore() {
    assertThat(between("At 10:00:01", "At 10:00:09", "At 10:00:05")).isEmpty();
    assertThat(between("At 10:00:01", "At 10:00:09", "At 10:00:05 secret"))
        .containsExactly("text added: 10:00:05 secret");
  }

  @Test
  void jsonIsComparedByMember() {
    assertThat(between("{\"a\": 1, \"b\": [2]}", "{\"b\":[2],\"a\":1}")).isEmpty();
    assertThat(between("{\"a\": 1}", "{\"a\": \"1\"}"))
        .containsExactly("JSON missing: $.a = 1", "JSON added: $.a = \"1\"");
  }

  @Test
  void onlyTheCellsOfAGridCount() {
    String old =
        "<div class=web2py_grid>1 records found<table><tr><td>Emma<td class=row_buttons>"
            + "<a href=index/view/book/1>View</a></table></div>";
    String port =
        "<div class=grid-wrapper><form><input name=q></form><table><tr><td>%s<td>"
            + "<a href=?mode=details>Details</a></table>Page 1</div>";
    assertThat(between(old, port.formatted("Emma"))).isEmpty();
    assertThat(between(old, port.formatted("Emma 7.50"))).containsExactly("text added: 7.50");
  }

  @Test
  void theDebuggingDumpOfAGenericViewIsLeftOut() {
    String dump = "<button>request</button><div class=hidden id=request>ajax False</div>";
    assertThat(between("Emma" + dump + "<div id=totop-1>db stats</div>", "Emma")).isEmpty();
  }

  @Test
  void aSecretIsNotShownWordByWord() {
    UnaryOperator<String> mask = text -> text.replace("open-sesame", "hidden");
    Content old = content("Key", mask);
    assertThat(Difference.between(old, old, content("Key open-sesame", mask)).describe(mask))
        .containsExactly("text added: hidden");
  }

  private static List<String> between(String old, String port) {
    return between(old, old, port);
  }

  private static List<String> between(String first, String second, String port) {
    UnaryOperator<String> asIs = UnaryOperator.identity();
    return Difference.between(content(first, asIs), content(second, asIs), content(port, asIs))
        .describe(asIs);
  }

  private static Content content(String body, UnaryOperator<String> mask) {
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    Reply reply = new Reply(SITE.url("default/index"), 200, "text/html", "", bytes);
    return Content.ofPage(new Observation(SITE, reply, reply, List.of(), ""), PLAN, mask);
  }
}
