version: 1
imports:
  cmp: support.python2
  functools: import functools
  hashlib: import hashlib
  html: import html
  inspect: import inspect
  io: import io
  itertools: import itertools
  json: import json
  os: import os
  random: import random
  urllib.request: import urllib.request
rules:
  - id: python2-calls
    summary: Rewrites calls of functions that Python 3 dropped or changed.
    why: Their replacements take other arguments.
    rewrites:
      - match: apply($FUNCTION)
        replace: $FUNCTION()
      - match: apply($FUNCTION, $ARGUMENTS)
        replace: $FUNCTION(*$ARGUMENTS)
      - match: apply($FUNCTION, $ARGUMENTS, $KEYWORDS)
        replace: $FUNCTION(*$ARGUMENTS, **$KEYWORDS)
      - match: execfile($PATH, $$$SCOPES)
        replace: exec(open($PATH, "rb").read(), $$$SCOPES)
      - match: cgi.escape($TEXT)
        replace: html.escape($TEXT, quote=False)
      - match: $NAMES, $REST, $KEYWORDS, $DEFAULTS = inspect.getargspec($FUNCTION)
        replace: $NAMES, $REST, $KEYWORDS, $DEFAULTS = inspect.getfullargspec($FUNCTION)[:4]
      - match: inspect.getargspec($FUNCTION).keywords
        replace: inspect.getfullargspec($FUNCTION).varkw
      - match: string.join($WORDS)
        replace: '" ".join($WORDS)'
      - match: string.join($WORDS, $SEPARATOR)
        replace: $SEPARATOR.join($WORDS)
      - match: string.joinfields($WORDS, $SEPARATOR)
        replace: $SEPARATOR.join($WORDS)
      - match: string.splitfields($TEXT, $$$REST)
        replace: $TEXT.split($$$REST)
      - match: $TEXT.translate(None, $UNWANTED)
        replace: $TEXT.translate(str.maketrans("", "", $UNWANTED))
      - match: isinstance($VALUE, (int, long))
        replace: isinstance($VALUE, int)
      - match: isinstance($VALUE, (str, unicode))
        replace: isinstance($VALUE, str)
      - match: $FUNCTION.func_name
        where: {FUNCTION: "f|fn|func|function|method|action|callback"}
        replace: $FUNCTION.__name__
      - match: getattr($$$WHERE).func_name
        replace: getattr($$$WHERE).__name__
      - match: $FUNCTION.func_doc
        replace: $FUNCTION.__doc__
      - match: $FUNCTION.func_defaults
        replace: $FUNCTION.__defaults__
      - match: $FUNCTION.func_dict
        replace: $FUNCTION.__dict__
      - match: $UUID.get_hex()
        where: {UUID: '.*uuid\d\(.*'}
        replace: $UUID.hex
      - match: $PARSER.unescape($TEXT)
        where: {PARSER: '.*HTMLParser\(\)|h|(html_?)?parser'}
        replace: html.unescape($TEXT)
      - match: json.dumps($VALUE, encoding=$CHARSET, $$$REST)
        replace: json.dumps($VALUE, $$$REST)
      - match: json.loads($TEXT, encoding=$CHARSET, $$$REST)
        replace: json.loads($TEXT, $$$REST)
      - match: random.sample(set($ITEMS), $COUNT)
        replace: random.sample(list(set($ITEMS)), $COUNT)
      - match: $FUNCTION.func_code
        replace: $FUNCTION.__code__
      - match: $FUNCTION.func_globals
        replace: $FUNCTION.__globals__
      - match: $METHOD.im_func
        replace: $METHOD.__func__
      - match: $METHOD.im_self
        replace: $METHOD.__self__
      - match: gluon._compat.iteritems($MAPPING)
        replace: $MAPPING.items()
      - match: gluon._compat.iterkeys($MAPPING)
        replace: $MAPPING.keys()
      - match: gluon._compat.itervalues($MAPPING)
        replace: $MAPPING.values()
      - match: gluon._compat.hashlib_md5($TEXT)
        replace: hashlib.md5($TEXT.encode())
    examples:
      - before: |
          import cgi
          return cgi.escape("a < b")
        after: return html.escape("a < b", quote=False)
      - before: |
          import string
          return string.join(["a", "b"], "-")
        after: return "-".join(["a", "b"])
      - in: module
        before: |
          import inspect
          a, b, c, d = inspect.getargspec(inspect.isclass)
        after: a, b, c, d = inspect.getfullargspec(inspect.isclass)[:4]
      - before: return str(apply(max, [1, 2]))
        after: return str(max(*[1, 2]))

  - id: python2-default-encoding
    summary: Removes reload(sys) and sys.setdefaultencoding.
    why: Python 3 has no implicit conversion between text and bytes to configure.
    class: python2.DefaultEncoding
    examples:
      - in: model
        before: |
          import sys
          first = 1
          reload(sys)
          sys.setdefaultencoding("utf-8")
          second = 2
        after: |
          first = 1
          second = 2

  - id: python2-imports
    summary: Points imports of renamed modules at their new places.
    why: Python 3 reorganised the standard library. Imports that already serve both versions stay.
    class: python2.MovedImports
    examples:
      - in: module
        before: from urllib2 import urlopen, URLError, Request
        after: |
          from urllib.request import urlopen, Request
          from urllib.error import URLError
      - in: module
        before: |
          try:
              import cPickle as pickle
          except ImportError:
              import pickle
        after: |
          try:
              import cPickle as pickle
          except ImportError:
              import pickle
        fires: false
      - in: module
        before: import ConfigParser as ini
        after: import configparser as ini
      - in: module
        before: import __future__, cPickle as pickle
        after: import __future__, pickle

  - id: python2-names
    summary: Spells builtins, modules and their members as Python 3 does.
    why: Names such as unicode, xrange, urllib2 and string.letters are gone, as is web2py's _compat.
    class: python2.MovedNames
    examples:
      - before: return unicode(sum(xrange(3)))
        after: return str(sum(range(3)))
      - before: |
          import urllib, string
          quoted = urllib.quote(string.letters)
        in: module
        after: quoted = urllib.parse.quote(string.ascii_letters)
      - in: module
        before: |
          try:
              table = bytes.maketrans
          except AttributeError:
              import string
              table = string.maketrans
        after: |
          try:
              table = bytes.maketrans
          except AttributeError:
              table = str.maketrans
      - before: return str(reduce(max, [1, 2]))
        after: return str(functools.reduce(max, [1, 2]))
      - before: |
          from gluon._compat import to_native, urlparse
          return to_native(urlparse.urljoin("a", "b"))
        after: return to_text(urllib.parse.urljoin("a", "b"))
        reports: false
      - before: |
          long = 4.9
          return dict(long=long)
        after: |
          long = 4.9
          return dict(long=long)
        fires: false

  - id: python2-removed
    summary: Reports modules and functions that have no successor in Python 3.
    why: The code that uses them answers 501, and the rest of the app still runs.
    level: manual
    remedy: Use today's module for the job, such as html.parser for htmllib or email for rfc822.
    examples:
      - before: |
          import rfc822
          return str(rfc822.parsedate("1 Jan 2010"))
        after: |
          return str(not_ported("python2-removed at controllers/default.py:3").parsedate("1 Jan 2010"))
        reports: true
