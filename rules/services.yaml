version: 1
imports:
  collection_index: support.web.rest
  restful: support.web.rest
  Services: support.web.services
  JsonRpcError: support.web.services
  serve_run: support.web.services
  serve_json: support.web.services
  serve_xml: support.web.services
  serve_rss: support.web.services
  serve_csv: support.web.services
  serve_xmlrpc: support.web.services
  serve_jsonrpc: support.web.services
rules:
  - id: request-restful
    summary: Keeps a `@request.restful()` action as one action that answers every method.
    why: >-
      Its handlers share the action's checks, set-up and view. A support decorator picks the
      handler, and answers 405 for another method and 400 for wrong arguments.
    rewrites:
      - match: request.restful
        replace: restful
    examples:
      - in: controller
        before: |
          @request.restful()
          def api():
              def GET(name):
                  return 'Hello ' + name
              return locals()
        after: |
          @restful()
          def api():
              def GET(name):
                  return 'Hello ' + name
              return locals()
        reports: false

  - id: service
    summary: Serves `@service.run`, `json`, `xml`, `rss`, `csv`, `jsonrpc` and `xmlrpc` functions.
    why: >-
      They stay behind the action that returned `service()`, with its access checks and at the
      same addresses. A controller's functions are offered in that controller only.
    class: services.ServiceUse
    rewrites:
      - {match: Service, replace: Services}
    examples:
      - in: controller
        before: |
          from gluon.tools import Service
          service = Service()
          @service.json
          def add(a, b):
              return int(a) + int(b)
          def call():
              return service()
        after: |
          service = Services()
          @service.offer(serve_json, "default")
          def add(a, b):
              return int(a) + int(b)
          def call():
              return service.answer()
        reports: false

  - id: service-protocol
    summary: A function is offered by SOAP or AMF, and is no longer served.
    why: Neither py4web nor the standard library speaks them. Their addresses answer 404.
    level: manual
    remedy: >-
      Offer it by JSON-RPC with `@service.offer(serve_jsonrpc)`, or serve it with a package such as
      `spyne` (SOAP) or `Py3AMF`.
    examples:
      - in: controller
        before: |
          from gluon.tools import Service
          service = Service()
          @service.soap('Add', returns={'sum': int}, args={'a': int, 'b': int})
          def add(a, b):
              return a + b
        reports: true

  - id: empty-collection
    summary: Keeps the scaffold's `api` action answering, while its rules name no table.
    why: py4web has no Collection+JSON service. One that offers tables is reported.
    class: services.EmptyCollection
    examples:
      - before: |
          from gluon.contrib.hypermedia import Collection
          rules = {"<tablename>": {"GET": {}}}
          return Collection(db).process(request, response, rules)
        after: |
          rules = {"<tablename>": {"GET": {}}}
          return collection_index(rules)
