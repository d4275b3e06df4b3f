version: 1
imports:
  cached: support.web.caching
  clear_cache: support.web.caching
  increment_cached: support.web.caching
  memoize: support.web.caching
  cache_control: support.web.caching
  cache_page: support.web.caching
rules:
  - id: cache-ram
    summary: Uses py4web's cache for `cache.ram`, also in `select(cache=...)`.
    why: >-
      `cache.get` does the same for a function and a number of seconds. Support functions add
      keeping for ever, forgetting and counting. It holds the 1000 most recently used values.
    class: cache.CacheModel
    examples:
      - before: "return cache.ram('total', lambda: 1 + 1, time_expire=60)"
        after: "return cache.get('total', lambda: 1 + 1, 60)"
        reports: false
      - before: rows = db(db.auth_user).select(cache=(cache.ram, 60), cacheable=True)
        after: cache=(cache.get, 60)
        reports: false
      - before: cache.ram('total', None)
        after: cached('total', None)
        reports: false
      - before: cache.ram.clear(regex='total.*')
        after: clear_cache(regex='total.*')
        reports: false

  - id: cache-disk
    summary: What `cache.disk` held is kept in memory.
    why: py4web has no cache on disk.
    level: review
    remedy: >-
      Nothing, if the value can be computed again. If it must outlast a restart or be shared by
      several processes, keep it in a table or use the `diskcache` package.
    examples:
      - before: "return cache.disk('total', lambda: 1 + 1, 60)"
        after: "cache.get('total', lambda: 1 + 1, 60)"
        reports: true

  - id: cache-decorator
    summary: Converts `@cache(...)` and `@cache.action(...)`.
    why: >-
      py4web's `memoize` takes no key and ignores the address, so it would serve one answer to
      everybody. The support decorators work out the key for each request.
    class: cache.CacheDecorator
    examples:
      - in: controller
        before: |
          @cache(request.env.path_info, time_expire=5, cache_model=cache.ram)
          def clock():
              return 'tick'
        after: "@memoize(lambda:"
        reports: false
      - in: controller
        before: |
          @cache.action(time_expire=60, cache_model=cache.ram, quick='SV')
          def clock():
              return 'tick'
        after: "@cache_control(60, public=False) @cache_page(60, per_visitor=True)"
        reports: false

  - id: cache-options
    summary: A cache decorator has options that cannot be converted, so it is left out.
    why: Without caching the function is slower, but never gives one visitor another's answer.
    level: review
    remedy: If it is too slow, wrap the costly part in `cache.get(key, function, seconds)`.
    examples:
      - in: controller
        before: |
          @cache.action(60, cache.ram, valid_statuses=[200, 404])
          def clock():
              return 'tick'
        reports: true
