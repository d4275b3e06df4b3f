# What the analysis has to know about Python's own library. What is not listed has no effects.
# docs/catalogue.md describes the format.

builtins:
  open: kept files

datetime:
  date datetime time timedelta: kept starred

datetime.date:
  today: kept clock

datetime.datetime:
  now today utcnow: kept clock

glob:
  glob iglob: kept files

os:
  listdir scandir walk: kept files
  urandom: kept clock

random:
  choice randint random randrange sample shuffle uniform: kept clock starred
  (others): kept clock

secrets:
  (others): kept clock

time:
  ctime gmtime localtime strftime time: kept clock starred
  asctime monotonic perf_counter time_ns: kept clock

uuid:
  uuid1 uuid4: kept clock starred
