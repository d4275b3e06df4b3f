package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.TestApp;

/** Messages, and the choice of their language. */
class TranslationsIT {
  private static final String MODEL =
      """
      db = DAL('sqlite://storage.sqlite')
      db.define_table('note', Field('body', label=T('Hello')))
      """;

  private static final String CONTROLLER =
      """
      def index():
          return dict()
      def forced():
          T.force(request.vars.language)
          return '%s %s' % (T('Hello'), T.accepted_language)
      def stored():
          return db.note[db.note.insert(body=T('Hello'))].body
      def counted():
          return ', '.join(str(T('%s %%{row}', n)) for n in (0, 1, 3, 5, 21))
      def own_languages():
          T.set_current_languages('it', 'en')
          T.lazy = False
          word = T('Hello')
          T.force('pt-br')
          return repr([word, T('Hello')])
      def passed_on():
          translate, held = T, dict(markup=T.M)
          text = '%s %%' + '{row}'
          return ' '.join(map(str, [translate(text, 2), held['markup']('**%s** %%{row}', 3),
                                    T('Hello', lazy=False), T.plural('row', 2), T.requested_languages,
                                    T.M('a', filter=str.upper), T.get_possible_languages_info('it')[:2],
                                    T('Hello', ns='shop')]))
      def invalid():
          return T('%s %s', (IS_NOT_EMPTY()('')[1], IS_INT_IN_RANGE(1, 4)('9')[1]))
      """;

  private static final String VIEW =
      """
      {{=T.accepted_language}} {{=T('Hello')}} {{=db.note.body.label}} {{=T('<b>{x}')}}
      {{=T('Hi %s', '<')}} {{=T('Hi %s') % '>'}} {{=T('%(n)s %%{row(n)}', dict(n=2))}}
      {{=T('Save ## a verb')}} {{=T('Hello') == 'Ciao'}} {{=T('Hello').upper()}} {{=T('Colour')}}
      {{=T('Hello', language='it')}} {{=T('Hello') + '!'}} {{=len(T('Hello'))}} {{=T.M('**Hello**')}}
      {{=sorted([T('Hello'), T('Dog')])[0]}} {{=T('%%{!row[0]} %%{?is?are[0]} %s', 2)}}
      """;

  @AutoClose private static BothServers servers;

  @BeforeAll
  static void start() {
    servers =
        new BothServers(
            TestApp.named("fixed")
                .file("models/a.py", "T.set_current_languages('pt', 'pt-br')\nT.force('it')\n")
                .file("controllers/default.py", "def index():\n    return T('Hello')\n")
                .file("languages/it.py", "{'Hello': 'Ciao'}"),
            TestApp.named("words")
                .file("models/db.py", MODEL)
                .file("controllers/default.py", CONTROLLER)
                .file("views/default/index.html", VIEW)
                .file("languages/default.py", "{'!langcode!': 'en-us', 'Colour': 'Color'}")
                .file(
                    "languages/it.py",
                    """
                    # -*- coding: utf-8 -*-
                    {
                    'Hello': 'Ciao',
                    'Hi %s': 'Salve <%s>',
                    '%s %%{row}': '%s %%{riga}',
                    '@markmin\\x01**Hello**': "''Ciao''",
                    'Enter a value': 'Scrivi',
                    'Enter an integer between %(min)g and %(max)g': 'Da %(min)g a %(max)g',
                    }
                    """)
                .file("languages/plural-it.py", "{'riga': ['righe'], 'row': ['rows']}")
                .file("languages/pt-br.py", "{'Hello': 'Olá'}")
                .file("languages/fr.py", "{'Hello': 'All\\xc3\\xb4'}")
                .file("languages/ru.py", "{}")
                .file("languages/shop/it.py", "{'Hello': 'Benvenuto'}")
                .file("languages/plural-ru.py", "{'row': ['few', 'many']}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"it", "it-CH,pt;q=0.8", "pt-PT", "en-US,en;q=0.9,it;q=0.8", "de"})
  void translatesAsWeb2pyDid(String accepted) {
    compare(accepted, "index");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "it", "ru"})
  void choosesPluralForms(String accepted) {
    compare(accepted, "counted");
  }

  @Test
  void forcesALanguageForOneRequest() {
    compare("it", "forced?language=pt-br");
    compare("it", "forced");
    compare("it", "index");
  }

  @Test
  void forgetsWhatARequestSetsOnTheTranslator() {
    compare("it", "own_languages");
    compare("it", "index");
  }

  @Test
  void translatesHoweverItIsReached() {
    compare("it", "passed_on");
  }

  @Test
  void takesTheLanguageThatTheModelsForce() {
    servers.assertSame(visitor -> visitor.get("/fixed/default/index"), Page::body);
  }

  @Test
  void storesAMessageAsText() {
    compare("it", "stored");
  }

  @Test
  void translatesWhatValidatorsSay() {
    assertThat(italian("invalid").body()).isEqualTo("Scrivi Da 1 a 3");
  }

  @Test
  void decodesEscapedBytes() {
    assertThat(italian("forced?language=fr").body()).isEqualTo("Allô fr");
  }

  private static Page italian(String page) {
    return servers
        .converted()
        .visitor()
        .header("Accept-Language", "it")
        .get("/words/default/" + page);
  }

  private static void compare(String accepted, String page) {
    servers.assertSame(
        visitor -> visitor.header("Accept-Language", accepted).get("/words/default/" + page),
        Page::body);
  }
}
