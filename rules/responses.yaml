version: 1
imports:
  HTTP: py4web
  redirect: py4web
  redirect_to: support.web.responses
  json_response: support.web.responses
  to_json: support.web.responses
  stream_file: support.web.responses
  response_cookies: support.web.responses
  content_type: support.web.responses
  View: support.web.rendering
  current_view: support.web.rendering
  render_view: support.web.rendering
  postprocessors: support.web.rendering
  through_caller: support.web.rendering
  write_text: support.web.rendering
  written_text: support.web.rendering
rules:
  - id: response-answers
    summary: Converts JSON, files, rendered text, cookies, redirects and `HTTP`.
    why: py4web's own forms differ in their keywords, and in how they write times and decimals.
    class: [requests.HttpCall, requests.RedirectCall]
    rewrites:
      - {match: response.json, replace: json_response}
      - {match: response.stream, replace: stream_file}
      - {match: response.render, replace: render_view}
      - {match: response.cookies, replace: response_cookies()}
      - {match: response.postprocessing, replace: postprocessors()}
      - {match: response._view_environment, replace: page.namespace()}
      - match: del response.headers[$NAME]
        replace: response.headers.pop($NAME, None)
      - match: response.headers[$NAME] = $VALUES
        where: {VALUES: '(?s)\[.*|T\(.*'}
        replace: 'response.headers.update({$NAME: $VALUES})'
      - match: response.headers.update($$$HEADERS)
        where: {HEADERS: '(?s)(.*,)?\s*(\*\*|\w+\s*=).*'}
        replace: response.headers.update(dict($$$HEADERS))
      - {match: response.status, replace: response.status_code}
      - {match: response.delimiters = $PAIR, replace: ""}
    examples:
      - before: 'return response.json({"at": request.client})'
        after: 'return json_response({"at": request.remote_addr})'
      - before: 'raise HTTP(401, "Who?", **{"WWW-Authenticate": "Basic"})'
        after: 'raise HTTP(401, "Who?", headers={**{"WWW-Authenticate": "Basic"}})'
      - before: redirect(URL("index"), client_side=True)
        after: redirect_to(URL("default/index"), client_side=True)

  - id: render-file
    summary: Reports `response.render` of a text, or of a file whose place is not known.
    why: Its tags are in web2py's template language, and it is not among the converted files.
    level: manual
    remedy: Move the text into `templates/` and pass its name, or call `py4web.render(content=...)`.
    class: requests.RenderedText
    examples:
      - before: return response.render(open("letter.txt"), dict(name="Ann"))
        reports: true
      - before: response.view = open("letter.txt")
        reports: true

  - id: response-caller
    summary: Lets the function in `response._caller` run each action.
    why: A fixture cannot wrap the call of an action, so a decorator does.
    class: requests.ActionCaller
    rewrites:
      - {match: response._caller, targets: true, replace: page._caller}
    examples:
      - in: model
        before: "response._caller = lambda run: run().upper()"
        after: |
          @page.before_action
          def prepare() -> None:
              page._caller = lambda run: run().upper()
          @through_caller

  - id: caught-answer
    summary: Lets `except Exception` catch a redirect or `HTTP`, as it did.
    why: py4web's `HTTP` is no `Exception`, so the handler would be skipped.
    class: requests.CaughtAnswer
    examples:
      - before: |
          try:
              redirect(URL("index"))
          except Exception:
              return "stayed"
        after: |
          try:
              redirect_to(URL("default/index"))
          except (Exception, HTTP):
              return "stayed"

  - id: response-values
    summary: Moves `response.title`, `menu`, `meta`, `view` and the app's own attributes to `page`.
    why: py4web's response takes no attributes. The `page` fixture keeps them apart for each request.
    class: requests.ResponseAttribute
    examples:
      - before: response.title = "Shop"
        after: page.title = "Shop"
      - before: |
          page = 2
          response.title = "Page %d" % page
        after: |
          page = 2
          this_page.title = "Page %d" % page

  - id: response-write
    summary: Converts `response.write` in Python code.
    why: What an action writes comes before its page, and what a view's helper writes at its call.
    class: requests.ResponseWrite
    examples:
      - before: |
          response.write("<b>")
          return response.body.getvalue()
        after: |
          write_text("<b>")
          return written_text().getvalue()
      - in: model
        before: |
          def rule():
              response.write("<hr>", escape=False)
        after: |
          def rule():
              write_text("<hr>", escape=False)

  - id: models-to-run
    summary: Reports `response.models_to_run`.
    why: The new app chooses models by their folder alone.
    level: review
    affects: everything
    remedy: In page.py, put the code that must not run for every action under a test of its own.
    message: The app chooses which models run
    rewrites:
      - {match: response.models_to_run, targets: true, replace: page.models_to_run}
    examples:
      - in: model
        before: response.models_to_run = [".*"]
        reports: true
