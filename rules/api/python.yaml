# What the analysis has to know about Python's own library. A call that is not listed may give an
# object that keeps state, so a model that holds on to its result runs on each request.
# docs/catalogue.md describes the format.

builtins:
  open file: kept files
  enumerate filter iter map zip: kept -> iterator
  chr format repr str unichr unicode: kept -> text
  int long ord: kept -> integer
  float round: kept -> fraction
  range xrange: kept -> range
  all any bool hasattr: kept -> boolean

# What a loop over an object of each kind gives.
items:
  db: kept = table
  range: kept = integer
  rows: kept = row
  table: kept = field

# Members that mean the same on any object that has them.
anything:
  decode format hexdigest isoformat strftime: kept -> text
  digest: kept -> bytes
  total_seconds: kept -> fraction
  day days hour microseconds minute month second seconds year: kept = integer
  iterselect select: kept rows
  define_table: kept defines

text:
  capitalize format join lower lstrip replace rstrip strip title upper: kept -> text

bytes:
  capitalize join lower lstrip replace rstrip strip title upper: kept -> bytes

objects:
  pydal yatl: kept home pure
  ? ConfigParser abc ast base64 binascii calendar cgi collections configparser contextlib copy
    dataclasses datetime decimal enum fractions gettext hashlib html json keyword locale logging
    math mimetypes numbers operator os pathlib platform pytz re simplejson string sys
    textwrap time types typing unicodedata urllib urlparse uuid yaml zoneinfo
  : kept pure

pydal:
  base objects validators: kept home

yatl:
  helpers: kept home

functools:
  partial reduce total_ordering wraps: kept pure

datetime:
  date datetime time timedelta: kept starred

datetime.date:
  today: kept clock

datetime.datetime:
  now today utcnow: kept clock

decimal:
  Decimal: kept -> fraction
  # Each thread has a context of its own.
  getcontext localcontext setcontext: kept request

glob:
  glob iglob: kept files

json:
  dumps: kept -> text

math:
  ? acos asin atan atan2 cos degrees exp fabs log log10 pow radians sin sqrt tan
  : kept -> fraction
  e pi: kept = fraction

os:
  listdir scandir walk: kept files
  urandom: kept clock -> bytes

os.path:
  exists isdir isfile: kept files -> boolean
  getmtime: kept files
  getsize: kept files -> integer

random:
  choice sample shuffle: kept clock starred
  randint randrange: kept clock starred -> integer
  random uniform: kept clock starred -> fraction
  gauss: kept clock -> fraction
  (others): kept clock

secrets:
  (others): kept clock

socket:
  getfqdn gethostbyname gethostname: kept -> text

struct:
  pack: kept -> bytes

time:
  ctime strftime: kept clock starred -> text
  gmtime localtime: kept clock starred
  time: kept clock starred -> fraction
  mktime: kept -> fraction
  asctime monotonic perf_counter time_ns: kept clock

uuid:
  uuid1 uuid4: kept clock starred

zlib:
  compress: kept -> bytes
