version: 1
imports:
  common.Cache: support.cache.core
  CacheInRam: support.cache.stores
  CacheOnDisk: support.cache.stores
  RConn: support.cache.redis_store
  RedisCache: support.cache.redis_store
  RedisSession: support.web.redis_sessions
  lazy_cache: support.cache.core
  cached: support.web.caching
  clear_cache: support.web.caching
  increment_cached: support.web.caching
  memoize: support.web.caching
  cache_control: support.web.caching
  cache_page: support.web.caching
rules:
  - id: cache-ram
    summary: Uses py4web's `cache.get` for `cache.ram`, also in `select(cache=...)`.
    why: >-
      It does the same for a function and a number of seconds. Keeping for ever, forgetting and
      counting stay with `cache.ram`, which holds the same values.
    class: cache.CacheModel
    examples:
      - before: "return cache.ram('total', lambda: 1 + 1, time_expire=60)"
        after: "return cache.get('total', lambda: 1 + 1, 60)"
      - before: rows = db(db.auth_user).select(cache=(cache.ram, 60), cacheable=True)
        after: rows = db(db.auth_user).select(cache=(cache.get, 60), cacheable=True)

  - id: cache-disk
    summary: Takes the classes of `cache.disk` and `cache.ram` from the support code.
    why: py4web has no cache on disk, and its own forgets all but 1000 values.
    rewrites:
      - {match: gluon.cache.CacheOnDisk, replace: CacheOnDisk}
      - {match: gluon.cache.CacheInRam, replace: CacheInRam}
      - {match: gluon.contrib.redis_utils.RConn, replace: RConn, requires: redis}
      - {match: gluon.cache.lazy_cache, replace: lazy_cache}
      - {match: gluon.cache.Cache($REQUEST), replace: cache}
      - {match: gluon.cache.Cache.with_prefix, replace: cache.with_prefix}
    examples:
      - before: |
          from gluon.cache import CacheOnDisk
          return CacheOnDisk(folder='/var/shop')('total', lambda: '2')
        after: "return CacheOnDisk(folder='/var/shop')('total', lambda: '2')"

  - id: cache-redis
    summary: Converts the cache in Redis.
    why: The old app's entries hold its own classes, so the new app keeps its entries apart.
    level: review
    message: The cache in Redis starts empty, under the keys py4web:cache:*
    remedy: Nothing, unless another program reads or clears those keys.
    rewrites:
      - {match: gluon.contrib.redis_cache.RedisCache, replace: RedisCache, requires: redis}
    examples:
      - before: |
          from gluon.contrib.redis_cache import RedisCache
          cache.redis = RedisCache(None)
        after: cache.redis = RedisCache(None)
        reports: true

  - id: session-redis
    summary: Converts sessions in Redis.
    why: The old app's sessions hold its own classes, so the new app keeps its sessions apart.
    level: review
    message: Sessions in Redis start anew, under the keys py4web:session:*
    remedy: >-
      Nothing, if the app runs on one machine. A visitor's requests wait for each other only there,
      whatever `with_lock` says.
    rewrites:
      - {match: gluon.contrib.redis_session.RedisSession, replace: RedisSession, requires: redis}
    examples:
      - in: model
        before: |
          from gluon.contrib.redis_session import RedisSession
          store = RedisSession(None, session_expiry=600)
        after: store = RedisSession(None, session_expiry=600)
        reports: true

  - id: cache-decorator
    summary: Has `@cache(...)` and `@cache.action(...)` read their arguments for each request.
    why: >-
      web2py ran the file anew each time. A key that was worked out once would serve one answer to
      everybody.
    class: cache.CacheDecorator
    examples:
      - in: controller
        before: |
          @cache(request.get_vars.q, time_expire=5)
          def clock():
              return 'tick'
        after: |
          @per_request(lambda: cache(request.query.get("q"), time_expire=5))
          def clock():
              return 'tick'

  - id: cache-options
    summary: Keeps all the options of a cache decorator.
    why: The support code's cache takes them.
