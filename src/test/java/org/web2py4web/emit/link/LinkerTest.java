package org.web2py4web.emit.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.web2py4web.input.SourceFile;

class LinkerTest {
  private static final Map<String, String> SOUND_APP =
      Map.of(
          "__init__.py",
          "from . import models, page\nfrom .loading import load_controller\n"
              + "load_controller('.controllers', __name__)",
          "loading.py",
          "def load_controller(module, package): pass",
          "common.py",
          "from . import settings\npage = db = object()",
          "settings.py",
          "SIZE = 1",
          "models.py",
          "",
          "page.py",
          "from .common import page\n@page.before_action\ndef prepare():\n  page.me = 1",
          "controllers.py",
          "def index(): return dict(rows=[])");

  /** Each fault as its kind, its name and what it stops. In the code, ¶ ends a line. */
  private static String faults(String path, String code) {
    Map<String, String> files = new TreeMap<>(SOUND_APP);
    files.put(path, code.replace('¶', '\n'));
    List<SourceFile> sources = new ArrayList<>();
    files.forEach((name, text) -> sources.add(new SourceFile(name, text + "\n")));
    return new Linker(sources, files.keySet())
        .faults().stream()
            .map(
                fault ->
                    (fault.kind() + " " + fault.name()).strip()
                        + (fault.stopsApp()
                            ? " stops all"
                            : fault.stopsLoading() ? " stops " + fault.stoppedControllers() : ""))
            .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          models.py | x = y | NAME y stops all
          models.py | x = x + 1 | NAME x stops all
          models.py | f()¶def f(): pass | NAME f stops all
          models.py | def f(): return late¶f()¶late = 1 | NAME late stops all
          models.py | class A:¶  def __init__(self): gone()¶A() | NAME gone stops all
          models.py | def f(): return y | NAME y
          models.py | if len(''): y | NAME y
          models.py | try: y¶except Exception: pass | NAME y
          models.py | class A:¶  n = 1¶  def f(self): return n | NAME n
          models.py | def f(): return [k for k in ()], k | NAME k
          models.py | def f(): return unicode | NAME unicode
          models.py | from .common import auth | MEMBER auth stops all
          models.py | from . import settings¶def f(): return settings.COLOUR | MEMBER COLOUR
          models.py | from .lost import x | MODULE .lost stops all
          models.py | from ..outside import x | MODULE ..outside stops all
          models.py | import gluon.tools | LEFTOVER gluon.tools stops all
          common.py | from .models import x¶page = 1 | MEMBER x stops all
          settings.py | from .common import db | MODULE common stops all
          models.py | from .common import page¶x = page.me.name | REQUEST page.me stops all
          models.py | from .common import page¶x = page.me | REQUEST page.me
          models.py | from py4web import request¶x = request.query.get('q') | REQUEST request.query
          controllers.py | @unknown¶def index(): pass | NAME unknown stops [controllers.py]
          controllers.py | print 'x' | SYNTAX stops [controllers.py]
          models.py | def f(: | SYNTAX stops all
          models.py | def f(): return 0755 | SYNTAX stops all
          models.py | def f():¶  from os import * | SYNTAX stops all
          models.py | def f():¶  n = 1¶  global n | SYNTAX stops all
          models.py | path = 'C:\\Users' | SYNTAX stops all
          templates/a.html | [[=rows]] [[=colums]] | NAME colums
          templates/a.html | [[extend 'gone.html']] | MODULE gone.html
          """)
  void finds(String path, String code, String expected) {
    assertThat(faults(path, code)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          models.py | def f(): return late¶late = 1¶f()
          models.py | def f():¶  global n¶  n = 1¶f()¶print(n)
          models.py | from math import *¶x = pi
          models.py | from .common import *¶x = db
          models.py | globals()['n'] = 1¶x = n
          models.py | try: text = unicode¶except NameError: text = str
          models.py | if 'n' in globals(): print(n)
          models.py | if __name__ == '__main__': main()
          models.py | def f(x: Later) -> Later: return [y for y in x if (z := y)], z
          models.py | for i in range(2):¶  if i: print(last)¶  last = i
          models.py | from .common import page¶page.me = 0¶x = page.me + 1
          settings.py | def f():¶  from .common import db¶  return db
          settings.py | from . import common¶def f(): return common.db
          templates/a.html | [[for row in rows:]][[=A(row, _href=URL('x'))]][[pass]]
          """)
  void acceptsWhatRuns(String path, String code) {
    assertThat(faults(path, code)).isEmpty();
  }
}
