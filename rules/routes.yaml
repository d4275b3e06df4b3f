version: 1
parts: [routes.AddressMap]
imports:
  map_addresses: support.web.addresses
rules:
  - id: routes-out
    summary: "`routes_out` is not applied, so the app writes its links in their long form."
    why: >-
      py4web's `URL` has no hook. Incoming addresses are converted, both `routes_in` and `routers`,
      so the short and the long form both lead to the page.
    level: review
    remedy: Where the short form matters, write it in place of the call to `URL`.
    examples:
      - before: return 'home'
        files:
          routes.py: |
            routes_in = [('/start', '/shop/default/index')]
            routes_out = [('/shop/default/index', '/start')]
        reports: true

  - id: routes-errors
    summary: "`routes_onerror` and `error_handler` are not converted."
    why: py4web has one set of error pages for all apps of a server.
    level: review
    remedy: >-
      Set `py4web.core.ERROR_PAGES[404]` to a template's text, or let the web server in front show
      the error pages.
    examples:
      - before: return 'home'
        files:
          routes.py: "routes_onerror = [('*/404', '/shop/static/404.html')]\n"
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
