package org.web2py4web.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Visitor;

/** What web2py's forms and downloads refuse or hide, the converted ones do too. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FormProtectionsIT {
  private static final String MODEL =
      """
      from gluon.tools import Crud
      db = DAL('sqlite://storage.sqlite')
      db.define_table('order_line', Field('item'), Field('cost', readable=False, writable=False))
      db.define_table('port', Field('code', length=3), Field('town'), primarykey=['code'])
      db.define_table('deed', Field('scan', 'upload'))
      crud = Crud(db)
      if db(db.order_line).isempty():
          db.order_line.insert(item='rope', cost='confidential')
          db.port.insert(code='BGO', town='Bergen')
      """;
  private static final String CONTROLLER =
      """
      def shown(form):
          return '%s<p id="outcome">%s %s</p>' % (form, bool(form.accepted), sorted(form.errors))

      def first():
          return shown(SQLFORM.factory(Field('item')).process(formname='first'))

      def second():
          return shown(SQLFORM.factory(Field('item')).process(formname='second'))

      def order():
          import time
          return shown(SQLFORM(db.order_line).process(onvalidation=lambda form: time.sleep(0.2)))

      def named_fields():
          return SQLFORM(db.order_line, 1, fields=['item', 'cost'], readonly=True).xml()

      def port():
          return shown(SQLFORM(db.port, db.port[dict(code='BGO')]).process())

      def ports():
          return ' '.join(row.code + row.town for row in db(db.port).select())

      def without_input():
          form = SQLFORM(db.order_line)
          del form[0][0]
          return shown(form.process())

      def locked():
          price = Field('price', default='7')
          price.set_attributes(writable=False)
          form = SQLFORM.factory(Field('item'), price).process()
          return shown(form) + 'price %s' % form.vars.price

      class Riddle(DIV):
          def _validate(self):
              if self.request_vars.item == 'sesame':
                  return True
              self.errors['riddle'] = 'wrong'
              return False

      def riddle():
          form = SQLFORM.factory(Field('item'))
          form.append(Riddle('Say the word'))
          return shown(form.process())

      def watched():
          form = SQLFORM(db.order_line, 1).process(detect_record_change=True)
          return shown(form) + 'changed %s' % form.record_changed

      def touch():
          db(db.order_line.id == 1).update(item=db.order_line(1).item + '!')
          return 'touched'

      def vetoed():
          def veto(form):
              form.errors.item = 'never'
          return shown(crud.create(db.order_line, onvalidation=dict(onsuccess=veto)))

      def deed():
          form = SQLFORM(db.deed).process()
          return form.vars.scan if form.accepted else form.xml()

      def download():
          return response.download(request, db, attachment=False)
      """;

  @AutoClose
  private final BothServers servers =
      new BothServers(
          TestApp.named("guarded")
              .file("models/db.py", MODEL)
              .file("controllers/default.py", CONTROLLER));

  @Test
  void keyStaysSpentHoweverManyPostsFollow() {
    assertOutcome(
        "False []",
        visitor -> {
          Page form = open(visitor, "first");
          assertThat(outcome(visitor.submit(form, Map.of("item", "a")))).isEqualTo("True []");
          for (int i = 0; i < 12; i++) {
            visitor.submit(open(visitor, "second"), Map.of("item", "b"));
          }
          return visitor.submit(form, Map.of("item", "a"));
        });
  }

  @Test
  void clicksThatArriveTogetherStoreOneRow() {
    Visitor first = servers.converted().visitor();
    Map<String, String> values = hiddenFields(open(first, "order"));
    values.put("item", "anchor");
    List<CompletableFuture<Page>> clicks = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Visitor same = servers.converted().visitor();
      same.cookies().putAll(first.cookies());
      clicks.add(
          CompletableFuture.supplyAsync(
              () -> same.post("/guarded/default/order", values), task -> new Thread(task).start()));
    }
    assertThat(clicks.stream().map(click -> outcome(click.join())))
        .containsExactlyInAnyOrder("True []", "False []", "False []", "False []");
    assertThat(
            servers
                .converted()
                .database("guarded")
                .rows("select item from order_line where id > 1"))
        .containsOnlyOnce("anchor");
  }

  @Test
  void keyServesOnlyItsOwnForm() {
    assertOutcome(
        "False []",
        visitor -> {
          Map<String, String> values = hiddenFields(open(visitor, "first"));
          values.putAll(Map.of("_formname", "second", "item", "a"));
          return visitor.post("/guarded/default/second", values);
        });
  }

  @Test
  void formMayBeOpenInSeveralTabs() {
    assertOutcome(
        "True []",
        visitor -> {
          Page older = open(visitor, "first");
          visitor.submit(open(visitor, "first"), Map.of("item", "a"));
          return visitor.submit(older, Map.of("item", "b"));
        });
  }

  @Test
  void readOnlyFormHidesAnUnreadableFieldThatItWasGiven() {
    servers.assertSame(
        visitor -> open(visitor, "named_fields"),
        page -> page.body().contains("rope") + " " + page.body().contains("confidential"));
  }

  @Test
  void postCannotChangeAPrimaryKey() {
    servers.assertSame(
        visitor -> {
          visitor.submit(open(visitor, "port"), Map.of("code", "OSL", "town", "Oslo"));
          return open(visitor, "ports");
        },
        Page::text);
  }

  @Test
  void fieldWhoseInputWasRemovedIsNotStoredUnchecked() {
    assertOutcome(
        "False ['item']", visitor -> visitor.submit(open(visitor, "without_input"), Map.of()));
  }

  @Test
  void lockedFieldOfAFactoryTakesNoValue() {
    servers.assertSame(
        visitor -> {
          Map<String, String> values = hiddenFields(open(visitor, "locked"));
          values.putAll(Map.of("item", "a", "price", "0"));
          return visitor.post("/guarded/default/locked", values);
        },
        Page::text);
  }

  @Test
  void elementsMayCheckThePostThemselves() {
    assertOutcome("False ['riddle']", v -> v.submit(open(v, "riddle"), Map.of("item", "barley")));
    assertOutcome("True []", v -> v.submit(open(v, "riddle"), Map.of("item", "sesame")));
  }

  @Test
  void changeIsDetectedByTheKeyAlone() {
    assertOutcome(
        "False []",
        visitor -> {
          Map<String, String> values = hiddenFields(open(visitor, "watched"));
          values.keySet().removeIf(name -> !name.matches("id|_formkey|_formname"));
          values.put("item", "mine");
          open(visitor, "touch");
          return visitor.post("/guarded/default/watched", values);
        });
  }

  @Test
  void crudRunsValidationGivenByOutcome() {
    assertOutcome("False ['item']", v -> v.submit(open(v, "vetoed"), Map.of("item", "a")));
  }

  @Test
  void downloadIsPrivateAndNeverBecomesAPage() {
    servers.assertSame(
        visitor -> {
          byte[] content = "<b>deed</b>".getBytes(UTF_8);
          Page name = visitor.upload(open(visitor, "deed"), Map.of(), "scan", "a.zzq", content);
          return open(visitor, "download/" + name.text());
        },
        page ->
            page.header("Cache-Control")
                + page.header("Content-Type").split(";", -1)[0]
                + page.body());
  }

  private void assertOutcome(String expected, Function<Visitor, Page> visit) {
    servers.assertSame(
        visit,
        page -> {
          assertThat(outcome(page)).as("%s", page).isEqualTo(expected);
          return outcome(page);
        });
  }

  private static String outcome(Page page) {
    return page.document().select("#outcome").text();
  }

  private static Page open(Visitor visitor, String action) {
    return visitor.get("/guarded/default/" + action);
  }

  private static Map<String, String> hiddenFields(Page page) {
    Map<String, String> values = new HashMap<>();
    page.document().select("[type=hidden]").forEach(e -> values.put(e.attr("name"), e.val()));
    return values;
  }
}
