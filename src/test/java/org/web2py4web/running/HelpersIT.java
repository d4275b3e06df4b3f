package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.TestApp;

/** HTML helpers, and the views that print any dict. */
class HelpersIT {
  private static final List<String> SAME_MARKUP =
      List.of(
          "DIV({'a': '<b>'}, ['<i>'], _title=['\"'], data={'n': 1})",
          "H1('a < b', EM(1), _id='x', _hidden=True, _lang=None)",
          "FIELDSET(LEGEND('Hours'), B('Mon'), BR(), HR(), CENTER(TT('9')), IFRAME(_src='x'))",
          "TABLE(THEAD(['a', 'b']), [1, 2], TR(TH('h'), 3), TFOOT('f'))",
          "UL(['a', LI('b')]) + OL(CAT(LI('c')), 'd') + '<'",
          "CAT(BR() * 2, TAG.wbr_(), TAG['']('a'), TAG.nav('b'), 'yes' if IMG() else 'no')",
          "INPUT(_name='a', value='<') + INPUT(_type='password', value='x')",
          "INPUT(_type='checkbox', value=True) + INPUT(_type='radio', _value=1, value='1')",
          "SELECT('a', OPTGROUP('b'), value='b') + TEXTAREA(value='<') + SELECT([1, 2])",
          "FORM(INPUT(_type='submit', _disabled=ON))",
          "A('x', callback='/c', delete='tr', target='t', _id='i') + A(_href='/plain')",
          "A('x', _href='/h', cid='box') + A('y', component='/c', target='box')",
          "P('a\\nb', cr2br=True) + XML(None) + XML('<b>a</b><u>b</u>', sanitize=True)",
          "DIV(DIV(SPAN('a', _class='x')), _id='d').element('span.x').add_class('x')",
          "DIV(I('a'), I('b')).elements('i')[1].update(_id='z').parent.components[0:2][1]",
          "TAG('<p>a <b id=\"k\">b</b></p>').element('#k').flatten()",
          "DIV(I('a'), B(I('b'), 'c')).element('b i', replace=lambda old: EM(old[0])).parent",
          "DIV(P('a', _id='p'), P('bc')).elements(find='c')[0] + XML('&nbsp;') * 2",
          "UL(TAG.li('a')) + SCRIPT(_src='s').xml() + str(isinstance(SELECT(), INPUT))",
          "[link('x', callback='/c', _id='i') for link in [A]][0]",
          "CAT(Badge('n').update(_id='b'), Boxed('<', _id='x'), Steps('a', P('b')), Rule() * 2)",
          "DIV(_title=None) + BEAUTIFY({'a': [None]}, _class='c')",
          "MENU(items).serialize(items[1:]).elements('a')[1]",
          "INPUT(_type='checkbox', _value='0', value=0) + INPUT(_value=1)['value']",
          "MENU(items)",
          "MENU(items, _class='nav', li_class='drop', ul_class='sub', active_url='/c')",
          "MENU(items, mobile=True)",
          "MARKMIN('# Title\\n\\n**a** <i> [[b http://example.test/]]', _class='wiki')");

  private static final List<String> SAME_WORDS =
      List.of(
          "BEAUTIFY({'b': ['<i>', 2], 'a': {'c': None}, '_hidden': 1})",
          "CODE('if a < 1:\\n    pass', counter=7)",
          "HTML(BODY('a'), doctype='html5')");

  private static final String SUBCLASSES =
      """
      from gluon.html import XmlComponent
      class Badge(SPAN):
          def _fixup(self):
              self['_class'] = 'badge'
          def _postprocessing(self):
              self.name = 'own'
              self.append(self.name)
      class Boxed(DIV):
          def xml(self):
              return '<aside%s>%s</aside>' % tuple(map(str, map(XML, self._xml())))
      class Steps(DIV):
          def _fixup(self):
              self._wrap_components(P, EM)
      class Rule(XmlComponent):
          def xml(self):
              return '<hr>'
      """;

  private static final String CONTROLLER =
      """
      def show():
          items = [('A', True, '/a', [('B', False, '/b'), ('X', False, '/x', [], False)]),
                   ('C', False, '/c'), ('D <', False, '/d')]
          return dict(items=items)
      def unsafe():
          return MARKMIN('[[click javascript:alert(1)]]')
      def data():
          response.generic_patterns = ['*']
          return dict(title='A & B', link='/l', entries=[dict(title='<one>', link='/1', created_on='today')])
      def head():
          response.files = ['/a.css', '/b.js?v=1', '/a.css', '/c.png', ('js', '/d')]
          response.meta.author = 'A & B'
          return dict()
      """;

  private static final String HEAD =
      """
      {{
      response.include_meta()
      response.include_files()
      }}<script>{{=ASSIGNJS(a=[T('</script>')],
        b=T.M('please [[reload %s]] now') % '/x?a=1&b=2')}}</script>
      """;

  @AutoClose private static BothServers servers;

  @BeforeAll
  static void start() {
    StringBuilder view = new StringBuilder();
    for (String code : Stream.concat(SAME_MARKUP.stream(), SAME_WORDS.stream()).toList()) {
      view.append("{{if request.vars.case == '%s':}}{{=%s}}{{pass}}".formatted(id(code), code));
    }
    String serializer = "{{from gluon.serializers import %1$s}}{{=XML(%1$s(response._vars))}}";
    servers =
        new BothServers(
            TestApp.named("tags")
                .file("models/helpers.py", SUBCLASSES)
                .file("controllers/default.py", CONTROLLER)
                .file("views/default/show.html", view.toString())
                .file("views/default/head.html", HEAD)
                .file("views/generic.xml", serializer.formatted("xml"))
                .file("views/generic.rss", serializer.formatted("rss"))
                .file("views/links.html", "<a href='data.xml'></a><a href='data.rss'></a>"));
  }

  @TestFactory
  Stream<DynamicTest> printsTheSameMarkup() {
    return SAME_MARKUP.stream()
        .map(code -> DynamicTest.dynamicTest(code, () -> compare(code, HelpersIT::markup)));
  }

  @TestFactory
  Stream<DynamicTest> printsTheSameWords() {
    return SAME_WORDS.stream()
        .map(code -> DynamicTest.dynamicTest(code, () -> compare(code, HelpersIT::words)));
  }

  @Test
  void disarmsScriptLinksInMarkmin() {
    Document page = servers.converted().visitor().get("/tags/default/unsafe").document();
    assertThat(page.select("a")).isEmpty();
    assertThat(page.text()).isEqualTo("click");
  }

  @Test
  void fillsTheHead() {
    servers.assertSame(
        visitor -> visitor.get("/tags/default/head"),
        page -> {
          Document head = page.document();
          return head.select("meta").attr("content")
              + head.select("link, script").toString().replace("\\u0026", "&");
        });
  }

  @Test
  void servesGenericXmlAndRss() {
    assertThat(feedEntries(servers.converted().visitor().get("/tags/default/data.rss")))
        .isEqualTo("A & B /l <one> /1 today");
    assertThat(servers.converted().visitor().get("/tags/default/data.xml").body())
        .endsWith(
            "<document><title>A &amp; B</title><link>/l</link><entries><item>"
                + "<title>&lt;one&gt;</title><link>/1</link><created_on>today</created_on>"
                + "</item></entries></document>");
  }

  private static void compare(String code, Function<Page, String> aspect) {
    servers.assertSame(visitor -> visitor.get("/tags/default/show?case=" + id(code)), aspect);
  }

  private static String id(String code) {
    return Integer.toHexString(code.hashCode());
  }

  private static String markup(Page page) {
    return page.body().replace(" />", "/>").strip();
  }

  private static String words(Page page) {
    return page.text().replaceAll("\\s+", " ");
  }

  private static String feedEntries(Page page) {
    return Jsoup.parse(page.body(), Parser.xmlParser()).select("title, link, pubDate").text();
  }
}
