version: 1
imports:
  builtins: import builtins
  ordered_by_cmp: support.python2
rules:
  - id: python2-statements
    summary: Rewrites the print and exec statements, and raise with commas.
    why: Python 3 refuses them.
    class: python2.OldStatements
    examples:
      - before: print "total", 3
        after: print("total", 3)
      - before: |
          import sys
          print >>sys.stderr, "working",
        after: |
          import sys
          print("working", end=" ", file=sys.stderr)
      - before: print ("%s apples") % 3
        after: print(("%s apples") % 3)
      - before: exec "n = 1" in dict(a=1)
        after: exec("n = 1", dict(a=1))
      - before: raise ValueError, "no such shelf"
        after: raise ValueError("no such shelf")
      - before: |
          import sys
          kind, error, trace = sys.exc_info()
          raise kind, error, trace
        in: module
        after: |
          import sys
          kind, error, trace = sys.exc_info()
          raise error.with_traceback(trace)

  - id: python2-exec-locals
    summary: Reports exec statements that may set a function's variables.
    why: In Python 3, exec cannot change the variables of the function that calls it.
    level: review
    remedy: Pass a dictionary as in exec(code, globals(), values), and read the results from it.
    examples:
      - before: exec "total = 1"
        after: exec("total = 1")
        reports: true

  - id: python2-expressions
    summary: Rewrites backticks, <>, long and octal numbers, and bare tuples in comprehensions.
    why: Python 3 refuses them.
    class: python2.OldExpressions
    examples:
      - before: return dict(text=`1 <> 2`)
        after: return dict(text=repr(1 != 2))
      - before: return dict(mode=0755, month=01, big=10L)
        after: return dict(mode=0o755, month=1, big=10)
      - before: return dict(sizes=[n for n in 1, 2])
        after: return dict(sizes=[n for n in (1, 2)])
      - in: view
        before: "{{if 1 <> 2:}}yes{{pass}}"
        after: |
          [[if 1 != 2:]]yes[[pass]]

  - id: python2-except
    summary: Writes except E as e, and keeps the variable where later code reads it.
    why: Python 3 refuses the comma, and deletes the variable at the end of the handler.
    class: python2.ExceptClauses
    examples:
      - before: |
          try:
              int("x")
          except (ValueError, TypeError), error:
              return str(error)
        after: |
          try:
              int("x")
          except (ValueError, TypeError) as error:
              return str(error)
      - before: |
          error = None
          try:
              int("x")
          except ValueError, error:
              pass
          return dict(error=error)
        after: |
          error = None
          try:
              int("x")
          except ValueError as caught_error:
              error = caught_error
              pass
          return dict(error=error)
      - before: |
          try:
              open("missing")
          except IOError, (number, text):
              return text
        after: |
          try:
              open("missing")
          except IOError as caught_error:
              (number, text) = caught_error.args
              return text
      - in: model
        before: |
          error = request.vars.error
          try:
              size = int(request.vars.size)
          except ValueError as error:
              size = str(error)
        after: |
          @page.before_action
          def prepare() -> None:
              page.error = request.params.get("error")
              try:
                  size = int(request.params.get("size"))
              except ValueError as caught_error:
                  page.error = caught_error
                  size = str(page.error)
          return str(page.error)
        files:
          controllers/errors.py: |
            def last():
                return str(error)

  - id: python2-exception-parts
    summary: Rewrites error.message and error[0].
    why: Exceptions in Python 3 have no message attribute and cannot be indexed.
    class: python2.ExceptionParts
    examples:
      - before: |
          try:
              int("x")
          except ValueError as error:
              return error.message + error[0]
        after: |
          try:
              int("x")
          except ValueError as error:
              return str(error) + error.args[0]

  - id: python2-tuple-parameters
    summary: Gives a tuple parameter a single name.
    why: Python 3 does not unpack parameters.
    class: python2.TupleParameters
    examples:
      - before: "return dict(best=max([(1, 2)], key=lambda (name, score): score))"
        after: |
          return dict(best=max([(1, 2)], key=lambda name_score: name_score[1]))
      - in: module
        before: |
          def area((width, height)):
              return width * height
        after: |
          def area(width_height):
              width, height = width_height
              return width * height

  - id: python2-reserved-words
    summary: Adds an underscore to the names async, await and nonlocal.
    why: They are keywords in Python 3.
    class: python2.ReservedWords
    examples:
      - before: wide = True, tall = True, False
        after: wide = _, tall = True, False
      - in: module
        before: |
          def send(text, async=False):
              return async

          send("hello", async=True)
        after: |
          def send(text, async_=False):
              return async_
          send("hello", async_=True)
      - before: return dict(async=True)
        after: |
          return dict(**{"async": True})

  - id: python2-strings
    summary: Keeps the meaning of escapes and prefixes in string literals.
    why: >-
      Python 2 strings held UTF-8 bytes and ignored \u. Python 3 refuses ur'' and non-ASCII bytes
      literals, and warns of unknown escapes.
    class: python2.StringEscapes
    examples:
      - before: print 'caf\xc3\xa9', ur'\d+', 'C:\users\data', b'é'
        after: print('café', r'\d+', 'C:\\users\\data', b'\xc3\xa9')
      - before: return f"{1}" + '\xc3\xa9'
        after: return f"{1}" + '\xc3\xa9'
        fires: false

  - id: python2-binary-literal
    summary: Reports strings that hold binary data.
    why: Python 3 reads such escapes as characters, which become other bytes when they are sent or stored.
    level: review
    remedy: Put b before the string if it is binary data; if it is Latin-1 text, leave it.
    examples:
      - before: print '\x89PNG'
        after: print('\x89PNG')
        reports: true

  - id: python2-classes
    summary: Adds the special methods and the metaclass keyword that Python 3 looks for.
    why: Python 3 silently ignores __nonzero__, __unicode__, __cmp__, __div__, next and __metaclass__.
    class: python2.OldClasses
    examples:
      - in: model
        before: |
          class Basket(object):
              def __nonzero__(self):
                  print "checked"
                  return False
        after: |
          class Basket(object):
              def __nonzero__(self):
                  print("checked")
                  return False
              __bool__ = __nonzero__
      - in: model
        before: |
          import abc
          class Shape:
              __metaclass__ = abc.ABCMeta
              def __cmp__(self, other):
                  print "compared"
                  return 0
        after: |
          @ordered_by_cmp
          class Shape(metaclass=abc.ABCMeta):
              def __cmp__(self, other):
                  print("compared")
                  return 0

  - id: python2-star-import
    summary: Reports from module import * inside a function.
    why: Python 3 allows it only at the top level of a file.
    level: manual
    remedy: Import the names that the function needs one by one.
    class: python2.LostNames
    examples:
      - before: from math import *
        after: not_ported("python2-star-import at controllers/default.py:2")
        reports: true

  - id: python2-leaked-variable
    summary: Reports a list comprehension's variable that is read after it.
    why: In Python 3 the variable exists only inside the comprehension.
    level: review
    remedy: Write the comprehension as a for loop, or take the last item of the list.
    examples:
      - before: |
          squares = [n * n for n in (1, 2)]
          print n
        after: |
          squares = [n * n for n in (1, 2)]
          print(n)
        reports: true
