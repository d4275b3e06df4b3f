version: 1
imports:
  URL: py4web
  link: support.web.urls
  short: support.web.urls
  absolute: support.web.urls
rules:
  - id: url
    summary: Fills in the controller and function that `URL` used to take from the request.
    why: >-
      py4web's `URL` only joins its parts. Where a value may be a list or None, or the address has to
      inherit an extension, the support function `link` builds it.
    class: requests.UrlRewrite
    examples:
      - before: return URL('shop', 'cart', [])
        after: return URL('shop', 'cart')
      - before: return URL('show', args=[1, 2], vars=dict(by='name'))
        after: return URL('default/show', 1, 2, vars=dict(by='name'))
      - before: return URL(r=request, c='shop', f='cart', anchor='top')
        after: return URL('shop', 'cart', hash='top')
      - before: return URL('blog', 'default', 'index')
        after: return URL('/blog', 'default', 'index')
      - before: return URL('show', vars=dict(tag=['a', 'b']), scheme=True, host=True)
        after: return absolute(link('default/show', vars=dict(tag=['a', 'b'])), scheme=True, host=True)
      - before: return URL(*["a", "b"])
        after: return url_adapter(*["a", "b"])

  - id: url-as-text
    summary: Removes `.xml()` after `URL(...)`, which the app wizard's menus have.
    why: An address is plain text.
    rewrites:
      - match: $ADDRESS.xml()
        where: {ADDRESS: '(?s)URL\(.*\)'}
        replace: $ADDRESS
    examples:
      - before: return str(URL('a', 'b').xml() == URL('a', 'c').xml())
        after: return str(URL('a', 'b') == URL('a', 'c'))

  - id: url-option
    summary: Reports `URL(language=...)` in an app with routes.
    why: web2py's router put the language into the path. The address is built without it.
    level: review
    remedy: Check the address that results, and add the language by hand if it is needed.
    examples:
      - before: return URL('show', language='it')
        files: {routes.py: "routers = dict(BASE=dict())\n"}
        reports: true

  - id: url-unclear
    summary: Calls the adapter for `URL(*parts)`, `URL(**options)` and parts that may be empty.
    why: What each part means depends on how many there are when the code runs.

  - id: url-in-script
    summary: Prints an address with a query unescaped, where it stands inside a script.
    why: web2py left it as it was, and a script would read `&amp;` as part of the next name.
    class: views.ScriptAddress
    examples:
      - in: view
        before: '<script>go("{{=URL("list", vars=dict(a=1, b=2))}}")</script>'
        after: <script>go("[[=XML(URL("default/list", vars=dict(a=1, b=2)))]]")</script>
      - in: view
        fires: false
        before: '<script>go("{{=URL(request.vars.f, vars=dict(a=1, b=2))}}")</script>'
        after: |
          <script>go("[[=link("default", request.params.get("f"), vars=dict(a=1, b=2))]]")</script>
