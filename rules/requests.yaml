version: 1
parts: [requests.QuerySetting]
imports:
  action: py4web
  APP_FOLDER: settings
  APP_NAME: settings
  datetime: import datetime
  os: import os
  uuid: import uuid
  route: support.web.routing
  url_arg: support.web.routing
  url_args: support.web.routing
  checked_url_arg: support.web.routing
  current_controller: support.web.routing
  current_function: support.web.routing
  current_extension: support.web.routing
  is_local: support.web.proxies
  text_lines: support.web.requests
  csv: import csv
  is_shell: support.web.requests
  is_task: support.web.requests
  request_body: support.web.requests
  request_cookies: support.web.requests
  request_encoding: support.web.requests
  request_now: support.web.requests
  request_text: support.web.requests
  request_utcnow: support.web.requests
  request_uuid: support.web.requests
  require_https: support.web.requests
  user_agent: support.web.requests
  request_env: support.web.environment
  request_uri: support.web.environment
  server_settings: support.web.environment
  original_uri: support.web.environment
rules:
  - id: request-replaced
    summary: Reads a fact about the request through the adapter, if the app overwrites it somewhere.
    why: py4web's request cannot be told that it has another address, folder or method.
    class: requests.ReplacedMember
    examples:
      - before: |
          request.url = "/elsewhere"
          return request.url
        after: |
          request_adapter.url = "/elsewhere"
          return request_adapter.url

  - id: request-args
    summary: Turns `request.args` into route parameters, or reads the segments of the address.
    why: >-
      py4web hands an action only what its route names. Ids and unpacked arguments become named
      parameters; other uses get the segments, cleaned as web2py cleaned them.
    class: requests.RequestArgs
    examples:
      - before: |
          a, b, c = request.args
          b, c = int(b), int(c)
          return str(b + c) + a
        after: |
          @action("default/index/<a>/<b:int>/<c:int>")
          def index(a, b, c):
              return str(b + c) + a
      - before: return str(db.auth_user(request.args(0)))
        after: |
          def index(auth_user_id=None):
              return str(db.auth_user(auth_user_id))
      - before: return "/".join(request.args) + request.args(0, cast=str)
        after: return "/".join(url_args()) + checked_url_arg(0, cast=str)

  - id: request-vars
    summary: Turns `request.vars`, `get_vars` and `post_vars` into `query`, `params` and `forms`.
    why: >-
      `request.vars` held both the query and the body. It becomes `request.query` in an action that
      shows a page or redirects, and handles no post, and `request.params` elsewhere; `--vars` forces either.
    class: requests.RequestVars
    examples:
      - before: return dict(q=request.vars.q)
        files: {views/default/index.html: "{{=q}}"}
        after: return dict(q=request.query.get("q"))
      - before: return request.vars["q"] or request.post_vars.text
        after: return request.params.get("q") or request.forms.get("text")
      - before: |
          request.get_vars.page = 2
          return request.get_vars.getfirst("q")
        after: |
          request.query["page"] = 2
          return request.query.getfirst("q")
      - before: return request.vars.scan.file.read()
        after: return request.params.get("scan").file.read()
      - before: |
          request = db.auth_user(1)
          return request.vars
        fires: false
        after: |
          request = db.auth_user(1)
          return request.vars

  - id: csv-upload
    summary: Hands uploads to the CSV readers as text.
    why: An upload is a stream of bytes, which Python 3's csv module refuses.
    rewrites:
      - match: $TABLE.import_from_csv_file($FILE, $$$MORE)
        replace: $TABLE.import_from_csv_file(text_lines($FILE), $$$MORE)
      - match: csv.$READER($UPLOAD.file, $$$MORE)
        where: {READER: reader|DictReader}
        replace: csv.$READER(text_lines($UPLOAD.file), $$$MORE)
    examples:
      - before: db.auth_user.import_from_csv_file(request.vars.list.file)
        after: db.auth_user.import_from_csv_file(text_lines(request.params.get("list").file))

  - id: request-facts
    summary: Converts what the request tells about itself, its time and its app.
    why: py4web has most of these under other names.
    rewrites:
      - match: $TEXT % request
        where: {TEXT: '[''"]([^%]|%\((application|controller|function|extension)\)s)*'}
        replace: $TEXT % dict(vars(route()), application=APP_NAME)
      - {match: request.now, replace: request_now()}
      - {match: request.utcnow, replace: request_utcnow()}
      - {match: request.now, targets: true, replace: page.request_now}
      - {match: request.utcnow, targets: true, replace: page.request_utcnow}
      - match: request.folder + $PATH
        where: {PATH: '[''"](static|uploads|private|databases)\b.*'}
        replace: os.path.join(APP_FOLDER, $PATH)
      - {match: request.application, replace: APP_NAME}
      - {match: request.controller, replace: current_controller()}
      - {match: request.function, replace: current_function()}
      - {match: request.extension, replace: current_extension()}
      - {match: request.controller, targets: true, replace: route().controller}
      - {match: request.function, targets: true, replace: route().function}
      - {match: request.extension, targets: true, replace: route().extension}
      - {match: request.raw_args, replace: route().raw_args}
      - {match: request.raw_extension, replace: route().raw_extension}
      - {match: request.body.read(), replace: request.body.read()}
      - {match: request.body, replace: request_body()}
      - {match: request.get_body, replace: request_text}
      - {match: request.content_type, replace: 'request.ctype[0] or "text/plain"'}
      - {match: request.encoding, replace: request_encoding()}
      - {match: request.is_restful, replace: bool(page.request_is_restful)}
      - {match: request.client, replace: request.remote_addr}
      - {match: request.is_local, replace: is_local()}
      - {match: request.ajax, replace: request.is_ajax}
      - {match: request.cid, replace: 'request.headers.get("web2py-component-element")'}
      - {match: request.is_https, replace: 'request.urlparts.scheme == "https"'}
      - {match: request.is_shell, replace: is_shell()}
      - {match: request.is_scheduler, replace: is_task()}
      - {match: request.url, replace: request.fullpath}
      - {match: request.uuid, replace: request_uuid()}
      - {match: request.requires_https(), replace: require_https()}
      - match: request.user_agent().$FACT
        where: {FACT: is_mobile|is_tablet}
        replace: user_agent().$FACT
      - match: request.user_agent()[$FACT]
        where: {FACT: '.(is_mobile|is_tablet).'}
        replace: user_agent()[$FACT]
      - {match: request.user_agent(), replace: user_agent(whole=True), requires: httpagentparser}
      - {match: request.cookies, replace: request_cookies()}
    examples:
      - before: return os.path.join(request.folder, str(request.now.year))
        after: return os.path.join(APP_FOLDER, str(request_now().year))
      - before: return "secure" if not request.is_https else request.client
        after: return "secure" if not request.urlparts.scheme == "https" else request.remote_addr

  - id: view-exists
    summary: Points the app's paths into `views/` at `templates/`.
    why: Each view has become a template of the same name.
    class: requests.ViewFile
    examples:
      - before: |
          return str(os.path.exists(os.path.join(request.folder, "views", "a.html")))
        files: {models/0.py: "import os\n"}
        after: |
          return str(os.path.exists(os.path.join(APP_FOLDER, "templates", "a.html")))

  - id: own-files
    summary: Turns `request.folder` into `APP_FOLDER`, and reports paths into the app's own code.
    why: Views are now in `templates/`, languages in `translations/`, and the code has changed.
    level: review
    remedy: Point the path at the file's new place, or keep a copy of the old file in `private/`.
    class: imports.OwnSourceFile
    examples:
      - before: return os.path.join(request.folder, "file.csv")
        after: return os.path.join(APP_FOLDER, "file.csv")
      - before: return open(os.path.join(request.folder, "views/layout.html")).read()
        reports: true

  - id: installation-path
    summary: Points paths through web2py's `applications` folder at py4web's apps folder.
    why: They count on the folder from which web2py was started, or would still reach the old files.
    level: review
    remedy: Build the path from `APP_FOLDER`, or convert the other app into the same apps folder.
    class: imports.InstallationPath
    examples:
      - before: return open("applications/%s/private/motto.txt" % request.application).read()
        after: |
          return open((os.path.dirname(APP_FOLDER) + "/%s/private/motto.txt") % APP_NAME).read()
      - before: return "applications/json"
        after: return "applications/json"
        fires: false
      - before: return open("applications/other/static/menu.csv").read()
        reports: true

  - id: request-env
    summary: Turns `request.env` into `request.environ`, and keeps the app's own attributes on the page.
    why: The keys of `environ` are upper case, and py4web's request has no value for an unset attribute.
    rewrites:
      - {match: request.env.request_method, replace: request.method}
      - {match: request.env.path_info, replace: request.path}
      - {match: request.env.request_uri, replace: request_uri()}
      - {match: request.env.web2py_original_uri, replace: original_uri()}
      - {match: request.env.web2py_runtime_gae, replace: "False"}
      - {match: request.global_settings.web2py_runtime_gae, replace: "False"}
      - {match: request.env.web2py_path, replace: os.path.dirname(os.path.dirname(APP_FOLDER))}
      - match: request.global_settings.applications_parent
        replace: os.path.dirname(os.path.dirname(APP_FOLDER))
      - {match: request.env, replace: request_env()}
    examples:
      - before: return request.env.request_method
        after: return request.method

  - id: web2py-version
    summary: Gives a fixed number where the app asks for the version of web2py.
    why: No web2py runs any more. With the last version, the app's own tests of it pass.
    level: review
    message: The version of web2py is now a fixed text
    remedy: Remove the test or the text that shows the version.
    rewrites:
      - {match: request.global_settings.web2py_version, replace: server_settings().web2py_version}
      - {match: request.env.web2py_version, replace: server_settings().web2py_version}
    examples:
      - before: return "Made with " + request.env.web2py_version
        reports: true

  - id: request-own-attribute
    summary: Converts the other keys of `request.env`, and attributes that the app adds to the request.
    why: An attribute that was never set reads as None, as it did.
    class: requests.RequestAttribute
    examples:
      - before: return request.env.http_host
        after: return request.environ.get("HTTP_HOST")
      - before: return request.tenant
        after: return page.request_tenant
      - before: return request.get("tenant", "none").upper()
        after: return ("none" if page.request_tenant is None else page.request_tenant).upper()
