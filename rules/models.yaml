version: 1
imports:
  DAL: support.data.database
  Field: py4web
  RequestDAL: support.data.connections
  connections: support.data.connections
  NoDatabase: support.data.connections
  choose: support.data.chosen
  chosen_later: support.data.chosen
  AppConfig: support.config
  per_request: support.web.decorators
  guarded: support.web.decorators
  not_ported: support.todo
  NotPorted: support.todo
  skipped_on_error: support.web.loading
  Unported: support.todo
rules:
  - id: database
    summary: Opens the same database, from the same folder.
    why: >-
      The address stays letter for letter, since pyDAL names its `.table` files after it. Only SQLite
      files, which are copies, may migrate.
    class: models.DatabaseCall
    rewrites:
      - {match: SQLDB, replace: DAL}
      - {match: SQLField, replace: Field}
    examples:
      - in: model
        before: notes = DAL("sqlite://notes.db", lazy_tables=True)
        after: |
          notes = DAL("sqlite://notes.db", lazy_tables=True, folder=settings.DB_FOLDER)
          list(notes)  # Defines the lazy tables: each request would do it again.
          notes.commit()

  - id: table-dropped
    summary: Empties a table where the app dropped it.
    why: web2py defined it again on the next request. py4web would lack it until a restart.
    level: review
    category: data
    message: The table is now emptied instead of dropped
    remedy: If the table should go for good, remove its definition and drop it in the database.
    rewrites:
      - match: db.$TABLE.drop($$$MODE)
        replace: db.$TABLE.truncate($$$MODE)
    examples:
      - before: db.auth_event.drop()
        after: db.auth_event.truncate()
        reports: true

  - id: server-database
    summary: Turns migrations off for a database server.
    why: The old app may still be using the same tables, so nothing may change them unasked.
    level: review
    category: data
    remedy: >-
      Try the new app on a copy of the database first. No `ALTER` statement is needed. Remove
      `migrate_enabled=False` once the old app is retired.
    examples:
      - in: model
        before: stock = DAL("postgres://localhost/stock")
        after: |
          stock = DAL("postgres://localhost/stock", folder=settings.DB_FOLDER, migrate_enabled=False)
          stock.commit()
        reports: true

  - id: database-in-function
    summary: Commits and closes a database that a function opens, when the request ends.
    why: web2py did that for every open connection; py4web does it only for its fixtures.
    class: models.DatabaseClass
    examples:
      - before: other = DAL("sqlite://other.db")
        after: other = RequestDAL("sqlite://other.db")
        fires: false
      - in: module
        before: |
          from gluon.dal import DAL
          class Shop(DAL):
              pass
        after: |
          class Shop(RequestDAL):
              pass

  - id: field-per-request
    summary: Keeps a field's default, validators and label following the request.
    why: >-
      Tables are now defined once. A default becomes a function that pyDAL calls for each row, and
      other options are set in page.py.
    class: [models.FieldOption, models.DefaultBesideDefinition]
    examples:
      - in: model
        before: db.define_table("note", Field("made", "datetime", default=request.now))
        after: |
          db.define_table("note", Field("made", "datetime", default=lambda: request_now()))
          accept_loose_dates(db)
      - in: model
        before: |
          def Hidden(*args, **options):
              return Field(*args, readable=False, **options)
          db.define_table("note", Hidden("owner", "integer", default=auth.user_id))
        after: |
          def Hidden(*args, **options):
              return Field(*args, readable=False, **options)
          db.define_table("note", Hidden("owner", "integer", default=lambda: auth.user_id))
      - in: model
        before: |
          from datetime import *
          db.define_table("note", Field("day", default=date.today()), Field("at", default=request.now))
        after: |
          db.define_table("note", Field("day", default=lambda: date.today()), Field("at", default=lambda: request_now()))
      - in: model
        before: db.define_table("note", Field("text", writable=request.is_local))
        after: |
          db.define_table("note", Field("text"))
          @page.before_action
          def prepare() -> None:
              db.note.text.writable = is_local()

  - id: chosen-per-request
    summary: Opens a database, or makes an Auth, for each request where the request decides.
    why: >-
      No definition is lifted out of its condition. Such a database's tables are defined in page.py,
      as web2py defined them, and a fixture in common.py stands for it.
    class: models.ChosenTool
    examples:
      - in: model
        before: |
          if request.is_local:
              archive = DAL("sqlite://trial.sqlite")
          else:
              archive = DAL("sqlite://live.sqlite")
        after: |
          archive = chosen_later(NoDatabase())  # page.py chooses it for each request
          @page.before_action
          def prepare() -> None:
              if is_local():
                  choose(archive, RequestDAL("sqlite://trial.sqlite"))
              else:
                  choose(archive, RequestDAL("sqlite://live.sqlite"))

  - id: frozen-definition
    summary: No longer reported, since a definition that depends on the request runs on each request.
    why: The id stays, since baselines and suppression comments may name it.

  - id: table-in-action
    summary: No longer needed, since a table that an action defines ends with its request.
    why: The id stays, since baselines and suppression comments may name it.

  - id: table-redefined
    summary: No longer reported, since a table that a request defines is private to it.
    why: The id stays, since baselines and suppression comments may name it.

  - id: change-for-one-request
    summary: Keeps a change to a table or field private to the request that makes it.
    why: >-
      Once the app has loaded, all that the models made is sealed: each change is made to a copy
      that ends with the request. The code stays as it was, so only exact tests of a type change.
    class: models.ExactType
    examples:
      - before: return type(db.auth_user.email.requires) == list
        after: return db.auth_user.email.requires.__class__ == list

  - id: shared-state
    summary: No longer reported, since a change to what the models made is private to its request.
    why: The id stays, since baselines and suppression comments may name it.

  - id: per-request-code
    summary: Keeps decorators and global variables following the request.
    why: >-
      Top-level code that depends on the request, the user, the clock or stored rows moves to page.py,
      and its variables to `page`. A decorator that does is applied on each call.
    class: [models.RequestDecorator, models.GlobalStatement]
    examples:
      - in: controller
        before: |
          def only(allowed):
              return lambda action: action if allowed else lambda: "no"

          @only(request.is_local)
          def index():
              return "yes"
        after: |
          def only(allowed):
              return lambda action: action if allowed else lambda: "no"
          @per_request(lambda: only(is_local()))
          def index():
              return "yes"
      - in: controller
        before: |
          seen = 0
          def index():
              global seen
              seen += 1
              return str(seen)
        after: |
          def index():
              page.seen += 1
              return str(page.seen)
          @page.before_actions_of("default")
          def prepare():
              page.seen = 0

  - id: shared-namespace
    summary: Reports `globals()`, `eval` and `exec` in models and controllers.
    why: >-
      web2py ran them all in one namespace. They still see the models' names, through
      `page.namespace()`, but text that is evaluated cannot be converted.
    level: review
    remedy: Check that the evaluated text and the computed names need nothing of web2py's own.
    class: models.SharedNamespace
    examples:
      - before: return eval("db.tables")
        reports: true
      - before: |
          from desk import Desk
          return Desk(globals()).visitor()
        files:
          modules/desk.py: |
            class Desk:
                def __init__(self, environment):
                    self.request = environment["request"]
                def visitor(self):
                    return self.request.client
        after: |
          from py4web import request
                  self.request = request
                  return request.remote_addr
          from .common import auth, db, page
          from .support.web.rendering import View
              from .modules.desk import Desk
              return Desk({**page.namespace(), **globals()}).visitor()

  - id: app-config
    summary: Turns the values of `appconfig.ini` into constants in the settings.
    why: They keep the types that web2py gave them. An app that computes its keys keeps the file.
    class: models.ConfigRead
    examples:
      - in: model
        before: |
          from gluon.contrib.appconfig import AppConfig
          conf = AppConfig()
          PAGE_SIZE = conf.get("shop.page_size")
        files: {private/appconfig.ini: "[shop]\npage_size = 20 ; rows\n"}
        after: PAGE_SIZE = settings.SHOP_PAGE_SIZE

  - id: config-key-missing
    summary: Reports a key that a function takes from `appconfig.ini`, which lacks it.
    why: web2py failed there too, so the server may have another file.
    level: manual
    remedy: Add the key to private/appconfig.ini in the original app, and convert again.
    examples:
      - before: return conf.take("shop.token")
        files:
          models/conf.py: "from gluon.contrib.appconfig import AppConfig\nconf = AppConfig()\n"
          private/appconfig.ini: "[shop]\nname = Corner\n"
        reports: true

  - id: config-missing
    summary: Reports a configuration file or value that the app reads and does not have.
    why: The original fails without it too. It is often kept out of version control.
    level: manual
    affects: everything
    remedy: Put the server's private/appconfig.ini into the original app, and convert again.
    examples:
      - in: model
        before: |
          from gluon.contrib.appconfig import AppConfig
          conf = AppConfig()
        reports: true

  - id: scaffold-leftovers
    summary: Leaves out the scaffold's unused objects, and menu entries for web2py's admin.
    why: They lead nowhere on py4web. MIGRATION.md lists what was left out.
    class: models.DeadParts
    examples:
      - in: model
        before: |
          response.menu = [("Edit", False, URL("admin", "default", "design")), ("Home", False, "/")]
        after: |
          @page.before_action
          def prepare() -> None:
              page.menu = [
                  ("Home", False, "/"),
              ]

  - id: syntax-error
    summary: Reports a file that is neither Python 2 nor Python 3, or a view whose code is not.
    why: >-
      The rest of the app is converted. The file is kept in `unconverted/`, and what needs it answers
      501. A model that may hold an access check closes every action.
    level: manual
    remedy: Mend the file in the original app, and convert again.
    examples:
      - in: controller
        before: "def index(:\n"
        reports: true

  - id: unknown-api
    summary: Reports a part of web2py that no rule converts.
    why: A request that reaches it gets the answer 501, and the rest of the app still runs.
    level: manual
    remedy: Replace the call of `not_ported` with code for py4web, or add a rule of your own.
    examples:
      - before: return str(request.wsgi.environ)
        reports: true
