version: 1
imports:
  string_widget: support.forms.widgets
  text_widget: support.forms.widgets
  json_widget: support.forms.widgets
  password_widget: support.forms.widgets
  integer_widget: support.forms.widgets
  double_widget: support.forms.widgets
  decimal_widget: support.forms.widgets
  time_widget: support.forms.widgets
  date_widget: support.forms.widgets
  datetime_widget: support.forms.widgets
  boolean_widget: support.forms.widgets
  options_widget: support.forms.widgets
  multiple_widget: support.forms.widgets
  radio_widget: support.forms.widgets
  checkboxes_widget: support.forms.widgets
  list_widget: support.forms.widgets
  widget_named: support.forms.widgets
  FormWidget: support.forms.widgets
  widget_class: support.forms.widgets
  represent: support.html.tables
  joined_classes: support.forms.widgets
  form_widgets: support.forms.widget_classes
  UploadWidget: support.forms.widget_classes
  AutocompleteWidget: support.forms.widget_classes
  Autocomplete: support.forms.autocomplete
rules:
  - id: form-widget
    summary: Replaces SQLFORM's widgets with functions that draw the same inputs.
    why: py4web's widgets take other arguments, and lack the classes that the app's scripts look for.
    class: [forms.Widgets, forms.ClassMember]
    rewrites:
      - match: gluon.sqlhtml.FormWidget
        replace: FormWidget
      - match: gluon.sqlhtml.represent
        replace: represent
      - match: gluon.sqlhtml.add_class
        replace: joined_classes
    examples:
      - in: module
        before: |
          from gluon.sqlhtml import *
          class Stars(OptionsWidget):
              pass
        after: |
          class Stars(widget_class(options_widget)):
              pass
      - before: db.note.kind.widget = SQLFORM.widgets.radio.widget
        after: db.note.kind.widget = radio_widget
        reports: false
      - before: return SQLFORM.widgets['date'].widget(db.note.day, None)
        after: return form_widgets['date'].widget(db.note.day, None)
      - before: |
          from gluon.sqlhtml import MultipleOptionsWidget
          db.note.kind.widget = MultipleOptionsWidget.widget
        after: db.note.kind.widget = multiple_widget
      - before: |
          from gluon.sqlhtml import StringWidget
          return INPUT(**StringWidget._attributes(db.note.kind, {}))
        after: return INPUT(**widget_class(string_widget)._attributes(db.note.kind, {}))

  - id: form-autocomplete
    summary: Replaces the autocomplete widget with a text box and a list of suggestions.
    why: py4web has no such widget.
    class: forms.AutocompleteCall
    examples:
      - before: db.note.kind.widget = SQLFORM.widgets.autocomplete(request, db.kind.name, min_length=1)
        after: db.note.kind.widget = Autocomplete(db.kind.name, min_length=1)
        reports: false
