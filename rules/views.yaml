version: 1
parts: [views.ChosenLayouts]
imports:
  ASSIGNJS: support.html.head
  file_tags: support.html.head
  meta_tags: support.html.head
  override: support.html.blocks
  is_overridden: support.html.blocks
  slot: support.html.blocks
  include_view: support.html.layouts
  layout_name: support.html.layouts
  Template: support.html.templates
  UncachedTemplate: support.html.layouts
  LOAD: support.html.inline_components
  ajax.LOAD: support.html.components
  to_ics: support.html.feeds
  to_rss: support.html.feeds
  to_xml: support.html.feeds
rules:
  - id: view-write
    summary: Turns response.write, include_files and include_meta in a view into printed values.
    why: A Renoir template prints only through its tags.
    class: views.ViewWrite
    examples:
      - in: view
        before: "{{response.write('<hr>', escape=False)}}"
        after: "[[=XML('<hr>')]]"
        reports: false
      - in: view
        before: "{{if True: response.write('a')}}"
        after: "[[if True: __writer__.escape('a')]]"
        reports: false
      - in: view
        before: "{{response.include_files()}}"
        after: |
          @page.before_action
          def prepare() -> None:
              page.files = []
          [[=file_tags(page.files)]]
        reports: false

  - id: view-values
    summary: Turns response._vars in a view into __vars__.
    why: That is py4web's name for the dict that the action returned.
    class: views.ViewValues
    examples:
      - in: view
        before: "{{=len(response._vars)}}"
        after: "[[=len(__vars__)]]"
        reports: false

  - id: view-missing
    summary: Reports an extend or include of a view that does not exist.
    why: web2py failed on every page that used it. The page now answers 501 when it gets that far.
    level: manual
    remedy: Add the file under templates/ and restore the tag, or delete the tag.
    examples:
      - in: view
        before: "{{include 'nowhere.html'}}"
        after: |
          [[not_ported("view-missing at views/default/index.html:1")]]
        reports: true

  - id: view-outside-folder
    summary: Reports an extend or include of a template outside views/ that was not converted.
    why: It lies in another app, among static files or uploads, or does not parse. Its tags would be shown as text.
    level: manual
    remedy: Copy the file into views/, name it there, and convert again.
    examples:
      - in: view
        before: "{{extend '../../other/views/layout.html'}}"
        after: |
          [[not_ported("view-outside-folder at views/default/index.html:1")]]
        reports: true

  - id: view-layout-kept
    summary: Keeps an `extend` of an expression in a view that response.render prints.
    why: The support code's Template compiles such a page anew each time.

  - id: component-load
    summary: Converts LOAD, with the code for in-line components only where one is used.
    why: >-
      py4web has no LOAD. An Ajax component is still fetched by the app's own web2py.js; an in-line
      one runs within the page's request, behind its own access checks.
    class: html.AjaxComponent
    examples:
      - in: module
        before: |
          from gluon import LOAD
          def box():
              return LOAD('default', 'news.load', ajax=True)
        after: |
          from ..support.html.components import LOAD
          def box():
              return LOAD('default', 'news.load', ajax=True)
        reports: false
      - in: module
        before: |
          from gluon import LOAD
          def box():
              return LOAD('default', 'news.load')
        after: |
          from ..support.html.inline_components import LOAD
          def box():
              return LOAD('default', 'news.load')
        fires: false

  - id: view-pdf
    summary: Reports pdf_from_html, which the stock generic.pdf view calls.
    why: It rests on a PDF library inside web2py, and a template cannot return bytes.
    level: manual
    message: A page can no longer be asked for as a PDF.
    remedy: >-
      If nobody uses such addresses, delete templates/_generic.pdf. Otherwise build the PDF in the
      action, for instance with write_html of the fpdf2 package, and return its bytes.
    rewrites:
      - match: gluon.contrib.generics.pdf_from_html($HTML)
    examples:
      - before: |
          from gluon.contrib.generics import pdf_from_html
          return pdf_from_html('<p>Hello</p>')
        after: return not_ported("view-pdf at controllers/default.py:3")
        reports: true

  - id: feed-serializers
    summary: Converts the xml, rss, ics and csv serializers.
    why: The generic views use them, and py4web serializes only to JSON.
    rewrites:
      - match: gluon.serializers.xml
        replace: to_xml
      - match: gluon.serializers.rss
        replace: to_rss
      - match: gluon.serializers.ics
        replace: to_ics
      # web2py's own function returns nothing else.
      - match: gluon.serializers.csv($VALUE)
        replace: '""'
    examples:
      - before: |
          from gluon.serializers import rss, xml
          return xml({'a': 1}) + rss({'title': 'News'})
        after: "return to_xml({'a': 1}) + to_rss({'title': 'News'})"
        reports: false

  - id: view-unclosed-block
    summary: Ends a `block` that lacks its `end` with the file.
    why: That is where web2py ends it.
