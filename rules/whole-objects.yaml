# Tried after the rules for single members, which this file's name ensures.
version: 1
imports:
  request_adapter: support.web.adapters.request
  response_adapter: support.web.adapters.response
  current_adapter: support.web.adapters.current
  url_adapter: support.web.adapters.url
  HttpAdapter: support.web.adapters.http
rules:
  - id: request-object-passed
    summary: Hands on an adapter where `request`, `response`, `current`, `URL` or `HTTP` is lost from sight.
    why: The receiving code may use any of web2py's members. The adapter has them, on top of py4web's objects.
    class: [requests.WholeObject, requests.OtherMember]
    examples:
      - before: return getattr(request, "client")
        after: return getattr(request_adapter, "client")
      - before: return str(list(map(URL, ["a", "b"])))
        after: return str(list(map(url_adapter, ["a", "b"])))
      - before: 'response.headers = {"X-Shop": "open"}'
        after: 'response_adapter.headers = {"X-Shop": "open"}'
