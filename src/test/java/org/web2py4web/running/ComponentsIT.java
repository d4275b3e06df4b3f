package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Visitor;

/** LOAD, by Ajax and in line. */
class ComponentsIT {
  private static final String MODEL =
      """
      from gluon.tools import Auth
      db = DAL('sqlite://storage.sqlite')
      auth = Auth(db)
      auth.define_tables()
      db.define_table('note', Field('body', requires=IS_NOT_EMPTY()))
      shop = 'Corner'
      """;

  private static final String CONTROLLER =
      """
      def user():
          return dict(form=auth())
      def later():
          return LOAD('parts', 'box.load', args=[1], vars=dict(q='a'), ajax=True, target='t',
                      timeout=500, times='infinity', content='wait', _class='c')
      def index():
          session.seen = 'page'
          response.title = 'Outer'
          db.note.insert(body='uncommitted')
          return dict()
      def guarded():
          return LOAD('parts', 'secret.load')
      def staff():
          return LOAD('staff', 'names', vars=request.get_vars, target='t')
      def trapped():
          return LOAD('parts', 'add.load', ajax_trap=True, target='t')
      def failing():
          db.note.insert(body='rolled back')
          return LOAD('parts', 'broken.load')
      """;

  private static final String PARTS =
      """
      def box():
          response.title = 'Inner'
          seen, session.seen = session.seen, 'part'
          return dict(seen=seen, notes=db(db.note.body == 'uncommitted').count() > 0)
      def plain():
          return 'plain text'
      @auth.requires_login()
      def secret():
          return 'the secret'
      def add():
          form = SQLFORM(db.note).process()
          if form.accepted:
              response.flash = 'Saved'
          return dict(form=form)
      def broken():
          return str(1 / 0)
      """;

  private static final String STAFF =
      """
      if not request.vars.key:
          raise HTTP(403)
      known = ['ann']
      def names():
          known.append('bob')
          response.status = 202
          return ' '.join(known)
      """;

  private static final String PAGE =
      """
      {{=LOAD('parts', 'box.load', args=['a b!', 2], vars=dict(q='x y', n=3), target='t')}}
      {{=request.function}} {{=request.vars.q}} {{=session.seen}} {{=response.title}}
      """;

  private static final String BOX =
      """
      {{=shop}} {{=seen}} {{=notes}} {{=request.function}} {{=request.args(1)}} {{=request.vars.q}}
      {{=request.args(0)}} {{=request.args(1) + request.vars.n}} {{=request.cid}}
      {{=LOAD('parts', 'plain', target='u')}}
      """;

  @AutoClose private static BothServers servers;

  @BeforeAll
  static void start() {
    servers =
        new BothServers(
            TestApp.named("shop")
                .file("models/db.py", MODEL)
                .file("controllers/default.py", CONTROLLER)
                .file("controllers/parts.py", PARTS)
                .file("controllers/staff.py", STAFF)
                .file("views/default/index.html", PAGE)
                .file("views/default/user.html", "{{=form}}")
                .file("views/parts/box.load", BOX)
                .file("views/parts/add.load", "{{=form}}"));
  }

  @Test
  void leavesAnAjaxComponentToTheBrowser() {
    servers.assertSameText("/shop/default/later");
  }

  @Test
  void runsAnInlineComponentWithinThePagesRequest() {
    servers.assertSameText("/shop/default/index?q=outer");
  }

  @Test
  void runsTheComponentsControllerFromItsTop() {
    servers.assertSameText("/shop/default/staff?key=1");
    assertThat(servers.converted().visitor().get("/shop/default/staff").status()).isEqualTo(403);
  }

  @Test
  void runsTheComponentsOwnAccessCheck() {
    Page page = servers.converted().visitor().get("/shop/default/guarded");
    assertThat(page.body()).doesNotContain("the secret");
    assertThat(page.path()).contains("login");
  }

  @Test
  void acceptsATrappedForm() {
    Visitor visitor = servers.converted().visitor();
    Page page = visitor.get("/shop/default/trapped");
    assertThat(page.body()).contains("trap_form('/shop/parts/add.load','t')");
    FormElement form = page.document().expectForm("form");
    form.attr("action", "/shop/parts/add.load");
    Page reply =
        visitor
            .header("X-Requested-With", "XMLHttpRequest")
            .header("web2py-component-element", "t")
            .submit(form, Map.of("body", "sent"));
    assertThat(reply.header("web2py-component-flash")).isEqualTo("Saved");
    assertThat(notes()).contains("sent");
  }

  @Test
  void rollsThePageBackWhenAComponentFails() {
    assertThat(servers.converted().visitor().get("/shop/default/failing").status()).isEqualTo(500);
    assertThat(notes()).doesNotContain("rolled back");
  }

  private static List<String> notes() {
    return servers.converted().database("shop").rows("select body from note");
  }
}
