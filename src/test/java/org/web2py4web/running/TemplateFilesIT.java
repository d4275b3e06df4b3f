package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.testing.TestApp;

/** Templates outside views/, and code that looks into views/ and languages/. */
class TemplateFilesIT {
  private static final String CONTROLLER =
      """
      import os
      from gluon.template import render
      import letters

      def by_name():
          return response.render('../private/letter.html', dict(name='<Ann>'))

      def by_file():
          path = os.path.join(request.folder, 'private', 'note.txt')
          return response.render(open(path), dict(name='Bo'))

      def themed():
          theme = request.vars.theme
          response.view = open(os.path.join(request.folder, 'modules', theme, 'views', 'a.html'))
          return dict(theme=theme)

      def own_folder():
          return response.render('../templates/bill.html', dict(total=3))

      def by_module():
          return letters.all_of_them()

      def by_text():
          return render('{{=n + 1}} [[n]]', context=dict(n=1))

      def listing():
          folder = request.folder
          mail = os.path.join(folder, 'views', 'mail')
          found = [os.path.exists('%s/views/%s.html' % (folder, n)) for n in ('layout', 'none')]
          return str([sorted(os.listdir(mail)), found])

      def tongues():
          return str(os.path.exists(os.path.join(request.folder, 'languages', 'it.py')))

      def chosen():
          response.view = request.vars.view
          response.generic_patterns = []
          return dict()
      """;
  private static final String MODULE =
      """
      import os
      from gluon.template import render
      HERE = os.path.dirname(__file__)
      MAIL = os.path.join(HERE, '../views/mail', 'body.html')

      def all_of_them():
          with open(os.path.join(HERE, '../views/mail', 'footer.html')) as file:
              footer = file.read()
          feed = os.path.join(HERE, '../templates/feeds/item.xml')
          return render(filename=MAIL, context=dict(n=2)) + footer + render(filename=feed, context=dict(n=3)) + render(
              filename=os.path.join(HERE, '../templates/notes/own.txt'), context=dict(n=4))
      """;
  private static final TestApp APP =
      TestApp.named("post")
          .file("controllers/default.py", CONTROLLER)
          .file("modules/letters.py", MODULE)
          .file("views/layout.html", "<main>{{block top}}Top{{end}} {{include}}</main>")
          .file("views/mail/body.html", "Mail {{=n}}")
          .file("views/mail/footer.html", "Bye")
          .file(
              "private/letter.html",
              "{{extend 'layout.html'}}{{block top}}Dear{{end}}{{=name}} {{=URL('by_file')}}"
                  + " {{include '../private/parts/end.html'}}")
          .file("private/parts/end.html", "from {{=request.function}}")
          .file("private/note.txt", "Note for {{=name}} {{=request.vars.x or 'alone'}}")
          .file("private/secret.txt", "hidden")
          .file("modules/dark/views/a.html", "{{extend '../modules/%s/frame.html' % theme}}A")
          .file("modules/dark/frame.html", "dark {{=A('x', _href=URL('tongues'))}} {{include}}")
          .file("templates/bill.html", "Total {{=total}} {{=request.controller}}")
          .file("templates/feeds/item.xml", "<n>{{=n}}</n>")
          .file("views/notes/view.txt", "View")
          .file("templates/notes/own.txt", "Own {{=n}}")
          .file("languages/it.py", "{'Bye': 'Ciao'}");

  @AutoClose private static BothServers servers;

  @BeforeAll
  static void start() {
    servers = new BothServers(APP);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "by_name",
        "by_file?x=1",
        "themed?theme=dark",
        "own_folder",
        "by_module",
        "by_text",
        "listing",
        "tongues"
      })
  void printsWhatWeb2pyPrints(String action) {
    servers.assertSameText("/post/default/" + action);
  }

  @ParameterizedTest
  @ValueSource(strings = {"../private/secret.txt", "../settings.py", "feeds/item.xml"})
  void otherFilesAreNoViews(String view) {
    assertThat(servers.converted().visitor().get("/post/default/chosen?view=" + view).status())
        .isEqualTo(404);
  }

  @Test
  void nothingIsLeftToDo() {
    assertThat(APP.convert().findings()).extracting(Finding::message).isEmpty();
  }
}
