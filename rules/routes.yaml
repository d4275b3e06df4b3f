version: 1
parts: [routes.AddressMap]
imports:
  map_addresses: support.web.addresses
  show_error_pages: support.web.error_pages
rules:
  - id: routes-out
    summary: "`routes_out` is not applied if it is computed, or if `routes_in` may not lead back."
    why: Converting never runs the app's code, and a short link has to lead back to its page.
    level: review
    remedy: Write both lists out, with the name of the app's folder, and convert again.
    examples:
      - before: return 'home'
        files:
          routes.py: |
            routes_in = [('/start', '/shop/default/index')]
            routes_out = sorted((page, address) for address, page in routes_in[:1])
        reports: true

  - id: routes-errors
    summary: "`error_handler`, or a `routes_onerror` that is computed or for another app."
    why: Converting never runs the app's code, and an app shows pages only for its own errors.
    level: review
    remedy: Write `routes_onerror` out and convert again. Its entry `*/404` can replace `error_handler`.
    examples:
      - before: return 'home'
        files:
          routes.py: "routes_onerror = [('*/%d' % n, '/shop/static/sorry.html') for n in (404, 500)]\n"
        reports: true

  - id: routes-option
    summary: An option of the parametric router has no counterpart.
    why: >-
      Defaults, domains and root files are converted. Languages in the path, hyphens, path prefixes,
      lists of functions and exclusive domains are not.
    level: manual
    remedy: Add patterns for those addresses to `ADDRESSES` in the new `routes.py`.
    examples:
      - before: return 'home'
        files:
          routes.py: "routers = dict(BASE=dict(map_hyphen=True))\n"
        reports: true

  - id: routes-code
    summary: Routes that are computed by code are not converted.
    why: >-
      Converting never runs the app's code. If those routes kept visitors from a page, it can now
      be reached at its long address.
    level: manual
    category: access
    remedy: Add the resulting patterns to `ADDRESSES` in `routes.py`, or write them out and convert again.
    examples:
      - before: return 'home'
        files:
          routes.py: "routes_in = [('/' + name, '/shop/' + name) for name in ('a', 'b')]\n"
        reports: true
