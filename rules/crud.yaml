version: 1
imports:
  archive: support.data.versioning
  create_form: support.crud.core
  update_form: support.crud.core
  read_form: support.crud.core
  delete_and_redirect: support.crud.core
  select_rows: support.crud.core
  select_table: support.crud.core
  table_named: support.crud.core
  crud_url: support.crud.core
  search_table: support.crud.search
  crud_page: support.crud.pages
  table_index: support.crud.pages
  Crud: support.crud.pages
  crud_settings: support.crud.settings
  crud_messages: support.crud.settings
  permission_guard: support.crud.settings
  event_logger: support.crud.settings
rules:
  - id: crud
    summary: Converts Crud's methods to functions that make forms and tables.
    why: py4web has no Crud. The functions keep its messages, redirects and callbacks.
    category: data
    class: [crud.CrudCall, crud.CrudObject]
    examples:
      - before: return dict(form=crud.update(db.note, 1, next='index', onaccept=crud.archive))
        after: return dict(form=update_form(db.note, 1, next='index', onaccept=archive))
        reports: false
        files: &crud
          models/db.py: |
            from gluon.tools import Auth, Crud
            db = DAL('sqlite://storage.sqlite')
            auth = Auth(db)
            auth.define_tables()
            crud = Crud(db)
            crud.settings.auth = None
            db.define_table('note', Field('title'))
      - before: return dict(form=crud.create('note', labels={'title':'Name'}))
        after: return dict(form=create_form(table_named(db, 'note'), labels={'title':'Name'}))
        reports: false
        files: *crud
      - before: return dict(form=crud())
        after: return dict(form=crud_page(db))
        reports: false
        files: *crud
      - before: |
          tools = [crud]
          return dict(form=crud.read('note', 1), count=len(tools))
        after: |
          crud = Crud(db)
          crud.settings.auth = None
          tools = [crud]
          return dict(form=crud.read('note', 1), count=len(tools))
        fires: false
        reports: false
        files: *crud

  - id: crud-setting
    summary: Converts Crud's settings and messages.
    why: A value that an action sets must hold for that request only, as it did in web2py.
    category: access
    class: crud.CrudSetting
    examples:
      - before: |
          crud.settings.auth = auth
          crud.settings.formstyle = 'divs'
          crud.settings.create_onaccept.note.append(len)
          crud.messages.record_created = 'Noted'
          return dict(form=crud.create(db.note))
        after: |
          crud_settings.auth = None
          crud_settings.auth = auth
          crud_settings.formstyle = 'divs'
          crud_settings.create_onaccept.note.append(len)
          crud_messages.record_created = 'Noted'
          return dict(form=create_form(db.note))
        reports: false
        files: *crud

  - id: crud-option
    summary: Leaves the options of Crud's forms to Form.
    why: The functions that replace Crud take its own keywords and those of a form or a table.
    level: review
    remedy: See the function in support/crud/core.py for what it takes.

  - id: crud-captcha
    summary: Closes Crud's forms in an app that guards them with a captcha.
    why: Without the captcha, programs could post to a form that only people could use.
    level: manual
    category: access
    remedy: >-
      Call create_form or update_form with an onvalidation function that checks a captcha, such as
      that of py4web.utils.recaptcha.
    examples:
      - before: |
          crud.settings.captcha = DIV()
          return dict(form=crud.create(db.note))
        after: |
          crud_settings.captcha = True
          return dict(form=not_ported("crud-captcha at controllers/default.py:3"))
        reports: true
        files: *crud
