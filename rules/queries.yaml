version: 1
imports:
  cached_count: support.data.queries
  keys_of: support.data.queries
rules:
  - id: pydal-changes
    summary: Keeps queries working that today's pyDAL would refuse or get wrong.
    why: >-
      It sorts the values of `belongs`, which fails on None, rows and mixed types. It also keeps
      every cached count under the same key, and has renamed a keyword of `_filter_fields`.
    class: python2.BelongsValues
    rewrites:
      - match: $ROWS.count(cache=$CACHE, $$$REST)
        replace: cached_count($ROWS, $$$REST, cache=$CACHE)
      - match: $TABLE._filter_fields($VALUES, id=$WITH_ID)
        replace: $TABLE._filter_fields($VALUES, allow_id=$WITH_ID)
    examples:
      - before: return str(db(db.auth_user.id.belongs((auth.user_id, 1))).count())
        after: return str(db(db.auth_user.id.belongs(keys_of((auth.user_id, 1)))).count())
      - before: |
          users = db(db.auth_user).select(db.auth_user.id)
          return str(db(db.auth_event.user_id.belongs(users)).count())
        after: |
          users = db(db.auth_user).select(db.auth_user.id)
          return str(db(db.auth_event.user_id.belongs(keys_of(users))).count())
      - before: return str(db(db.auth_user.id.belongs([1, 2])).count())
        after: return str(db(db.auth_user.id.belongs([1, 2])).count())
        fires: false
      - before: return str(db(db.auth_user).count(cache=(cache.ram, 60)))
        after: return str(cached_count(db(db.auth_user), cache=(cache.get, 60)))
      - before: return str(db.auth_user._filter_fields(dict(id=1), id=True))
        after: return str(db.auth_user._filter_fields(dict(id=1), allow_id=True))
