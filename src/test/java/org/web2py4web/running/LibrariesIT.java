package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.TestApp;

/** The utilities and libraries of gluon. */
class LibrariesIT {
  private static final List<String> SAME_VALUE =
      List.of(
          "files.listdir(STATIC), files.listdir(STATIC, r'.*\\.txt$', add_dirs=True)",
          "files.read_file(NOTE), files.readlines_file(NOTE), files.open_file(NOTE, 'rb').read()",
          "files.cleanpath('../a b.c.d'), files.up('/a/b/')",
          "written(os.path.join(request.folder, 'private', 'a', 'b.txt'))",
          "utils.md5_hash('a'), utils.compare('a', 'a'), utils.compare('a', None)",
          "list(map(utils.is_valid_ip_address, ['::1', 'localhost', '1.2.3.999', 'unknown']))",
          "[len(make()) for make in [utils.web2py_uuid]], truncate_string('abcdefgh', 6)",
          "TAG(PAGE).flatten(markmin_serializer), TAG(PAGE).flatten(markdown_serializer)",
          "render('{{for x in xs:}}{{=x}}{{pass}} [[b]]', context=dict(xs=['<', B(1)]))",
          "render('<%=1%>', delimiters=('<%', '%>'))",
          "render(filename=os.path.join(request.folder, 'views', 'mail.txt'), context=dict(n=2))",
          "getcfs('a', NOTE), [getcfs('b', NOTE, lambda: n) for n in (1, 2)], getcfs('c', 'none')",
          "safe_eval(' {1: 2}'), safe_eval(''), list(read_dict(NOTE)), DEFAULT_CHUNK_SIZE",
          "called(lambda f: f), called(lambda f: [f, f]), called(lambda f: dict(t=f, u=[f, f]))",
          "rss2.RSSItem(title='<').to_xml('utf-8'), latex_escape('a_b')",
          "as_pdf(Letter())[:8]");

  private static final String CONTROLLER =
      """
      import os
      import gluon.contrib.rss2 as rss2
      import gluon.fileutils as files
      from gluon import utils
      from gluon.contrib.fpdf import FPDF
      from gluon.contrib.markmin.markmin2latex import latex_escape
      from gluon.html import markdown_serializer, markmin_serializer, truncate_string
      from gluon.cfs import getcfs
      from gluon.languages import read_dict, safe_eval
      from gluon.streamer import DEFAULT_CHUNK_SIZE
      from gluon.template import render
      from gluon.tools import Expose, callback

      STATIC = os.path.join(request.folder, 'static')
      NOTE = os.path.join(STATIC, 'a b.txt')
      PAGE = '<h2>A</h2><p><b>b</b> <a href="/c">c</a></p><table><tr><td>1</td><td>2</td></tr></table>'

      class Letter(FPDF):
          def header(self):
              self.set_font('Arial')
              self.cell(0, 10, 'Hello')

      def called(arrange):
          seen = []
          callback(arrange(seen.append), 'form', 't')
          return seen

      def as_pdf(document):
          document.add_page()
          return document.output(dest='S')

      def written(path):
          files.mktree(path)
          files.write_file(path, 'text')
          before = files.read_file(path)
          files.recursive_unlink(files.up(path))
          return before, os.path.exists(path)

      def browse():
          return dict(listing=Expose(basename='Home'))
      """;

  @AutoClose private static BothServers servers;

  @BeforeAll
  static void start() {
    StringBuilder controller = new StringBuilder(CONTROLLER);
    for (int index = 0; index < SAME_VALUE.size(); index++) {
      controller.append(
          "def case%d():\n    return repr([%s])\n".formatted(index, SAME_VALUE.get(index)));
    }
    servers =
        new BothServers(
            TestApp.named("parts")
                .file("controllers/default.py", controller.toString())
                .file("views/default/browse.html", "{{=listing}}")
                .file("views/mail.txt", "Dear {{=n + 1}}")
                .file("static/a b.txt", "one\ntwo")
                .file("static/photos/README", "**Photos**")
                .file("static/photos/b.png", "picture")
                .file("static/photos/private.png", "unlisted"));
  }

  @TestFactory
  Stream<DynamicTest> givesTheSameValues() {
    return IntStream.range(0, SAME_VALUE.size())
        .mapToObj(
            index ->
                DynamicTest.dynamicTest(
                    SAME_VALUE.get(index),
                    () -> servers.assertSameText("/parts/default/case" + index)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/photos", "/a%20b.txt"})
  void exposesAFolder(String path) {
    servers.assertSame(visitor -> visitor.get("/parts/default/browse" + path), Page::body);
  }

  @Test
  void exposesNothingAboveTheFolder() {
    Page page = servers.converted().visitor().get("/parts/default/browse/%2e%2e/settings.py");

    assertThat(page.status()).isBetween(400, 404);
  }
}
