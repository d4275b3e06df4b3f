version: 1
imports:
  Form: support.forms.core
  HtmlForm: support.forms.html_forms
  confirmation_form: support.forms.html_forms
  SQLFORM: support.forms.adapter
  ProcessableFORM: support.forms.adapter
  form_options: support.forms.core
  form_fields: support.forms.fields
  form_fields_with_ids: support.forms.fields
  dict_fields: support.forms.fields
  form_style: support.forms.styles
  formstyles: support.forms.styles
  bootstrap3_inline_factory: support.forms.styles
  bootstrap4_inline_factory: support.forms.styles
  table3cols: support.forms.styles
  table2cols: support.forms.styles
  divs: support.forms.styles
  ul: support.forms.styles
  inline: support.forms.styles
  bootstrap: support.forms.styles
  bootstrap3_stacked: support.forms.styles
  bootstrap3_inline: support.forms.styles
  bootstrap4_stacked: support.forms.styles
  bootstrap4_inline: support.forms.styles
rules:
  - id: form-create
    summary: Turns SQLFORM, its factories and a processed FORM into Form.
    why: >-
      Form validates and stores inside its constructor, so it is told to wait unless the original
      is processed at once. The app's Form stores only the fields that it showed, and deletes only
      where it offers to.
    category: data
    class: forms.FormCall
    examples:
      - before: |
          form = SQLFORM(db.note, 1, fields=['title'], submit_button='Save')
          if form.process(onvalidation=len, keepvalues=True).accepted:
              return 'saved'
        after: |
          form = Form(db.note, 1, fields=['title'], submit_value='Save', show_id=True, validation=len, keep_values=True)
          if form.accepted:
              return 'saved'
        reports: false
      - before: return dict(form=SQLFORM(db.note))
        after: return dict(form=Form(db.note, auto_process=False))
      - before: return dict(form=SQLFORM(db.note, 1, readonly=True, showid=False))
        after: return dict(form=Form(db.note, 1, readonly=True, show_id=False))
      - before: |
          form = SQLFORM.factory(
              Field('a'),  # first
              Field('b'),
              table_name='pair')
          form.process()
        after: |
          form = Form(
              [Field('a'),  # first
              Field('b')],
              table_name='pair')
      - before: form = SQLFORM.factory(db.note, Field('b'))
        after: form = Form(form_fields(db.note, Field('b')), auto_process=False)
      - before: form = SQLFORM.dictform(dict(a=1))
        after: form = Form(dict_fields(dict(a=1)), auto_process=False)
      - before: |
          form = FORM(INPUT(_name='q', requires=IS_NOT_EMPTY()))
          form.process()
          return dict(form=form)
        after: |
          form = HtmlForm(INPUT(_name='q', requires=IS_NOT_EMPTY()))
          return dict(form=form)
      - before: return dict(form=FORM(INPUT(_name='q')))
        after: return dict(form=FORM(INPUT(_name='q')))
        fires: false
      - in: module
        before: |
          from gluon import FORM
          def search_box():
              return FORM('Find')
        after: |
          def search_box():
              return HtmlForm('Find', auto_process=False)
      - before: form = SQLFORM(db.note, formname='ignored', width=3)
        after: form = Form(db.note, width=3, auto_process=False)
      - before: form = SQLFORM(db.note, 1, col3=dict(a='b'), comments=bool(1), showid=False)
        after: form = Form(db.note, 1, comments=bool(1) and dict(a='b'), show_id=False, auto_process=False)
      - before: |
          SQLFORM = dict
          return SQLFORM(a=1)
        after: |
          SQLFORM = dict
          return SQLFORM(a=1)
        fires: false
        reports: false

  - id: form-process
    summary: Converts process, accepts and validate.
    why: >-
      py4web's Form has neither accepts nor validate. Only process and validate flash a message,
      and accepts checks a token only if it is given the session.
    category: data
    class: forms.ProcessCall
    examples:
      - before: |
          form = SQLFORM(db.note)
          form.vars.title = 'preset'
          if form.accepts(request.vars, session):
              return 'saved'
        after: |
          form = Form(db.note, auto_process=False)
          form.vars.title = 'preset'
          if form.process(quiet=True).accepted:
              return 'saved'
        reports: false
      - before: |
          form = SQLFORM(db.note)
          if not form.validate(): return 'no'
        after: |
          form = Form(db.note, dbio=False)
          if not form.accepted: return 'no'
      - before: |
          form = SQLFORM(db.note)
          if form.accepts(request, formname=None): return 'saved'
        after: |
          form = Form(db.note, form_name=None, csrf_protection=False, quiet=True)
          if form.accepted: return 'saved'
      - before: |
          form = SQLFORM(db.note)
          if auth.user_id and form.process().accepted: return 'saved'
        after: |
          form = Form(db.note, auto_process=False)
          if auth.user_id and form.process().accepted: return 'saved'
      - before: |
          def check(unused):
              form.errors.title = 'no'
          form = SQLFORM(db.note)
          form.process(onvalidation=check)
        after: |
          def check(unused):
              form.errors.title = 'no'
          form = Form(db.note, auto_process=False)
          form.process(validation=check)
      - before: form = SQLFORM(db.note).process(next='index', message_onsuccess='Done', onfailure=None)
        after: form = Form(db.note, next='index', on_success='Done', on_failure=None)
      - before: form = SQLFORM(db.note, 1).process(detect_record_change=True)
        after: form = Form(db.note, 1, show_id=True, detect_record_change=True)
      - in: module
        before: |
          def save(shown, options):
              return shown.process(formname='a', **options)
        after: |
          def save(shown, options):
              return shown.process(formname='a', **options)
        fires: false

  - id: form-confirm
    summary: Converts FORM.confirm.
    why: py4web has no confirmation form.
    rewrites:
      - match: FORM.confirm($$$ARGUMENTS)
        replace: confirmation_form($$$ARGUMENTS)
    examples:
      - before: return dict(form=FORM.confirm('Sure?'))
        after: return dict(form=confirmation_form('Sure?'))

  - id: form-class
    summary: Gives SQLFORM and FORM a class with web2py's arguments where the app extends or passes them.
    why: Such code may make a form at any place, with arguments that cannot be renamed beforehand.
    class: forms.FormClasses
    examples:
      - in: module
        before: |
          from gluon import FORM, SQLFORM
          class Wide(SQLFORM):
              pass
          KINDS = [FORM, SQLFORM.factory]
        after: |
          class Wide(SQLFORM):
              pass
          KINDS = [ProcessableFORM, SQLFORM.factory]
      - before: return str(isinstance(1, FORM))
        after: return str(isinstance(1, FORM))
        fires: false

  - id: form-attribute
    summary: Leaves a form's attributes as they are.
    why: The app's Form has vars, errors, custom, fields and the methods of a helper, as SQLFORM had.

  - id: form-style
    summary: Replaces the name of a form style with a function that draws the same markup.
    why: py4web's styles have other tags, ids and classes than the app's stylesheet expects.
    class: forms.FormStyles
    examples:
      - before: form = SQLFORM(db.note, formstyle='divs').process()
        after: form = Form(db.note, formstyle=divs)
        fires: false
      - before: |
          SQLFORM.formstyles.divs = SQLFORM.formstyles.ul
          form = SQLFORM(db.note, formstyle='divs').process()
        after: |
          formstyles.divs = formstyles.ul
          form = Form(db.note, formstyle='divs')
      - before: |
          from gluon.sqlhtml import formstyle_bootstrap3_inline_factory
          response.formstyle = formstyle_bootstrap3_inline_factory(2)
        after: page.formstyle = bootstrap3_inline_factory(2)

  - id: form-unknown-keyword
    summary: No longer reports a keyword that web2py's form accepted and did not use.
    why: Form ignores it too. One that Form would act on is left out, and listed with what was dropped.
    level: review
    remedy: If it was meant to have an effect, pass the right keyword to Form; otherwise do nothing.

  - id: form-unsupported-option
    summary: Reports an option of a form that the converted form does without.
    why: Form has nothing that corresponds to it.
    level: review
    remedy: Write what the option did in the action or its template, or confirm that it is not needed.
    examples:
      - before: db.note.kind.widget = SQLFORM.widgets.autocomplete('/suggest', db.kind.name)
        after: db.note.kind.widget = Autocomplete(db.kind.name)
        reports: true

  - id: form-show-if
    summary: Leaves `show_if` as it is.
    why: Form writes the attributes by which web2py's script hides a row.
    level: review
    remedy: Keep web2py.js in the layout.

  - id: form-not-converted
    summary: Reports a change to web2py's form classes themselves.
    why: The converted forms are of the class Form, which such a change would not reach.
    level: manual
    remedy: Write a subclass of Form in support/forms/core.py, and use it where the change is needed.
    examples:
      - before: SQLFORM.accepts = len
        reports: true

  - id: validator-implicit
    summary: In a Python 2 app, writes out what web2py 2 did for a field without requires.
    why: >-
      It checked fractions and showed two decimals, and it offered a drop-down for a list of
      references and for a reference to the field's own table. web2py 3 and py4web do none of this.
    class: forms.ImplicitValidator
    examples:
      - in: model
        before: |
          print 'old'
          db.define_table('item', Field('price', 'double', label='Price'))
        after: |
          print('old')
          db.define_table('item', Field('price', 'double', label='Price', requires=IS_EMPTY_OR(IS_FLOAT_IN_RANGE())))
      - in: model
        before: |
          print 'old'
          db.define_table('item', Field('price', 'decimal(8,2)', notnull=True, default=request.now.day))
        after: |
          print('old')
          db.define_table('item', Field('price', 'decimal(8,2)', notnull=True, default=lambda: request_now().day, requires=IS_DECIMAL_IN_RANGE()))
      - in: model
        before: db.define_table('item', Field('price', 'double'))
        after: db.define_table('item', Field('price', 'double'))
        fires: false
      - in: model
        before: |
          print 'old'
          db.define_table('node', Field('up', 'reference node'), Field('leaves', 'list:reference leaf'))
          db.define_table('leaf', Field('name'))
        after: |
          print('old')
          db.define_table('node', Field('up', 'reference node', drop_down=True), Field('leaves', 'list:reference leaf'))
          db.define_table('leaf', Field('name'))
