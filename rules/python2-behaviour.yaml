version: 1
imports:
  codecs: import codecs
  divide: support.python2
  padded_map: support.python2
  rank: support.python2
  round_half_up: support.python2
  short_float: support.python2
  text_if_valid: support.python2
  to_bytes: support.python2
  to_text: support.python2
rules:
  - id: python2-dict-methods
    summary: Rewrites has_key, iteritems and its kin, and next().
    why: Python 3 dropped these methods.
    class: python2.DictMethods
    examples:
      - before: |
          prices = dict(tea=2)
          if not prices.has_key("milk"):
              return str([name for name, price in prices.iteritems()])
        after: |
          prices = dict(tea=2)
          if "milk" not in prices:
              return str([name for name, price in prices.items()])
      - before: return dict(tea=2).iterkeys().next()
        after: return next(iter(dict(tea=2).keys()))

  - id: python2-lists
    summary: Makes a list of map, filter, zip, range, keys, values and items where one is needed.
    why: In Python 3 they give iterators and views, which cannot be indexed and may be read only once.
    class: python2.LazyResults
    examples:
      - before: return dict(tea=2).keys()[0]
        after: return list(dict(tea=2).keys())[0]
      - before: print map(str, range(3)), sorted(zip("ab", "cd"))
        after: print(list(map(str, range(3))), sorted(zip("ab", "cd")))
      - before: |
          stock = dict(tea=0)
          for name in stock.keys():
              print name
              del stock[name]
        after: |
          stock = dict(tea=0)
          for name in list(stock.keys()):
              print(name)
              del stock[name]
      - before: print map(max, [1, 2], [3])
        after: print(padded_map(max, [1, 2], [3]))
      - before: return dict(names=map(str, [f"{1}"]))
        after: return dict(names=map(str, [f"{1}"]))
        fires: false

  - id: python2-sort
    summary: Turns a comparison function into a sort key.
    why: Python 3 sorts only by key.
    class: python2.ComparisonSorts
    examples:
      - before: |
          sizes = [2, 1]
          sizes.sort(lambda a, b: cmp(b, a))
        after: |
          sizes = [2, 1]
          sizes.sort(key=functools.cmp_to_key(lambda a, b: cmp(b, a)))
      - before: "return str(len(db(db.auth_user).select().sort(lambda row: row.email)))"
        after: |
          return str(len(db(db.auth_user).select().sort(lambda row: row.email)))
        fires: false

  - id: python2-arithmetic
    summary: Keeps the division of integers and the rounding of Python 2.
    why: >-
      Python 2 rounded the quotient of two integers down, and rounded halves away from zero. Where
      the types cannot be told from the code, divide() looks at them at run time.
    class: python2.Arithmetic
    examples:
      - before: print len("abc") / 2, 3 / 2.0, round(2.5)
        after: print(len("abc") // 2, 3 / 2.0, round_half_up(2.5))
      - in: model
        before: |
          def share(total, people):
              print total / (people + 1)
        after: |
          def share(total, people):
              print(divide(total, people + 1))
      - before: |
          half = len("abc") / 2
          return str(len(range(half)))
        after: |
          half = len("abc") // 2
          return str(len(range(half)))
      - before: return f"{len('abc') / 2}"
        after: return f"{len('abc') / 2}"
        fires: false

  - id: python2-division-in-place
    summary: Reports /= on a target that holds a call, when the types cannot be told.
    why: Writing it with divide() would make the call twice.
    level: review
    remedy: Write //= if both sides are integers.
    examples:
      - in: model
        before: |
          def halve(find):
              print "halving"
              find().size /= 2
        after: |
          def halve(find):
              print("halving")
              find().size /= 2
        reports: true

  - id: python2-ordering
    summary: Keeps comparisons of numbers with values that may be text or None working.
    why: Python 2 put None before numbers and text after them. Python 3 raises TypeError.
    class: [python2.Ordering, python2.SortKeys, python2.SortWithoutKey, python2.SortByItem]
    examples:
      - before: print request.vars.page > 0
        after: print(rank(request.query.get("page")) > rank(0))
      - before: |
          for row in db(db.auth_user).select():
              print row.age > 17
        after: |
          for row in db(db.auth_user).select():
              print(rank(row.age) > rank(17))
      - before: |
          ids = db.auth_user.id.sum()
          total = db().select(ids).first()[ids]
          print total > 0
        after: |
          ids = db.auth_user.id.sum()
          total = db().select(ids).first()[ids]
          print(rank(total) > rank(0))
      - before: |
          print max((len(row.email), row) for row in db(db.auth_user).select())
        after: print(max(((len(row.email), row) for row in db(db.auth_user).select()), key=rank))
      - before: print sorted([n * n for n in range(3)], reverse=True)
        after: print(sorted([n * n for n in range(3)], reverse=True))
        fires: false
      - before: return "member" if auth.user_id > 0 else "visitor"
        after: return "member" if rank(auth.user_id) > rank(0) else "visitor"
      - in: module
        before: |
          def clamp(least=None):
              print least < 0
          clamp()
        files: {controllers/old.py: "print 1"}
        after: |
          def clamp(least=None):
              print(rank(least) < rank(0))
          clamp()

  - id: python2-floats
    summary: Rounds a computed float to 12 digits where a view, a helper or `str` prints it.
    why: Python 3 prints up to 17, so that a total of 59.97 would show as 59.970000000000006.
    class: python2.PrintedFloats
    examples:
      - before: |
          price = 19.99
          print str(price), str(price * 3)
        after: |
          price = 19.99
          print(str(price), str(short_float(price * 3)))

  - id: python2-codecs
    summary: Removes or adapts encode and decode now that strings are text.
    why: In Python 3, encode gives bytes that do not mix with text, and text has no decode.
    class: python2.Codecs
    examples:
      - before: print u"café".encode("utf8") + "!"
        after: print(u"café" + "!")
      - in: model
        before: |
          def shout(word):
              print word.decode("utf-8").upper(), unicode(word, "latin-1"), word.encode("hex")
        after: |
          def shout(word):
              print(to_text(word).upper(), to_text(word, "latin-1"), text_if_valid(codecs.encode(to_bytes(word), "hex")))

  - id: python2-charset
    summary: Reports text that is encoded in a character set other than UTF-8.
    why: The result was a string in Python 2 and is bytes in Python 3.
    level: review
    remedy: Remove the call if the result is used as text; keep it if a file or library needs bytes.
    examples:
      - before: print u"café".encode("latin-1")
        after: print(u"café".encode("latin-1"))
        reports: true

  - id: python2-bytes
    summary: Converts between text and bytes around hashes, base64, pickles and web requests.
    why: In Python 3 these take and give bytes.
    class: [python2.BytesArguments, python2.BytesResults]
    examples:
      - in: model
        before: |
          import base64, hashlib
          def token(word):
              print hashlib.md5(word).hexdigest(), base64.b64encode("id:%s" % word)
        after: |
          def token(word):
              print(hashlib.md5(to_bytes(word)).hexdigest(), base64.b64encode(("id:%s" % word).encode()).decode())
      - in: model
        before: |
          import urllib2
          def fetch(address):
              return urllib2.urlopen(address).read()
        after: |
          def fetch(address):
              return text_if_valid(urllib.request.urlopen(address).read())

  - id: python2-streams
    summary: Chooses text or bytes for StringIO, and for files of CSV and pickles.
    why: Python 3 has separate streams for the two.
    class: python2.Streams
    examples:
      - in: model
        before: |
          import cStringIO
          def thumbnail(image):
              data, log = cStringIO.StringIO(), cStringIO.StringIO()
              out = cStringIO.StringIO()
              image.save(out, "PNG")
        after: |
          def thumbnail(image):
              data, log = io.StringIO(), io.StringIO()
              out = io.BytesIO()
              image.save(out, "PNG")
      - in: model
        before: |
          import csv
          def read(path):
              print list(csv.reader(open(path, "rb")))
        after: |
          def read(path):
              print(list(csv.reader(open(path, "r", encoding="utf-8", newline=""))))
