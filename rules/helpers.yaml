version: 1
imports:
  Element: support.html.helpers
  xmlescape: support.html.helpers
  A: support.html.helpers
  B: support.html.helpers
  BODY: support.html.helpers
  BR: support.html.helpers
  BUTTON: support.html.helpers
  CAT: support.html.helpers
  CENTER: support.html.helpers
  COL: support.html.helpers
  COLGROUP: support.html.helpers
  DIV: support.html.helpers
  EM: support.html.helpers
  EMBED: support.html.helpers
  FIELDSET: support.html.helpers
  FORM: support.html.helpers
  H1: support.html.helpers
  H2: support.html.helpers
  H3: support.html.helpers
  H4: support.html.helpers
  H5: support.html.helpers
  H6: support.html.helpers
  HEAD: support.html.helpers
  HR: support.html.helpers
  I: support.html.helpers
  IFRAME: support.html.helpers
  IMG: support.html.helpers
  INPUT: support.html.helpers
  LABEL: support.html.helpers
  LEGEND: support.html.helpers
  LI: support.html.helpers
  LINK: support.html.helpers
  META: support.html.helpers
  OBJECT: support.html.helpers
  OL: support.html.helpers
  OPTGROUP: support.html.helpers
  OPTION: support.html.helpers
  P: support.html.helpers
  PRE: support.html.helpers
  SCRIPT: support.html.helpers
  SELECT: support.html.helpers
  SPAN: support.html.helpers
  STRONG: support.html.helpers
  STYLE: support.html.helpers
  TABLE: support.html.helpers
  TAG: support.html.helpers
  TBODY: support.html.helpers
  TD: support.html.helpers
  TEXTAREA: support.html.helpers
  TFOOT: support.html.helpers
  TH: support.html.helpers
  THEAD: support.html.helpers
  TITLE: support.html.helpers
  TR: support.html.helpers
  TT: support.html.helpers
  UL: support.html.helpers
  XML: support.html.helpers
  AjaxLink: support.html.ajax_links
  XmlComponent: support.html.elements
  SafeString: support.html.escaping
  sanitize: support.html.escaping
  XssCleaner: support.html.escaping
  TreeBuilder: support.html.parsing
  yatl.A: yatl.helpers
  yatl.BODY: yatl.helpers
  yatl.CAT: yatl.helpers
  yatl.DIV: yatl.helpers
  yatl.EM: yatl.helpers
  yatl.H1: yatl.helpers
  yatl.H2: yatl.helpers
  yatl.H3: yatl.helpers
  yatl.H4: yatl.helpers
  yatl.H5: yatl.helpers
  yatl.H6: yatl.helpers
  yatl.HEAD: yatl.helpers
  yatl.I: yatl.helpers
  yatl.IMG: yatl.helpers
  yatl.LABEL: yatl.helpers
  yatl.LI: yatl.helpers
  yatl.LINK: yatl.helpers
  yatl.META: yatl.helpers
  yatl.OL: yatl.helpers
  yatl.P: yatl.helpers
  yatl.PRE: yatl.helpers
  yatl.SPAN: yatl.helpers
  yatl.STRONG: yatl.helpers
  yatl.TABLE: yatl.helpers
  yatl.TBODY: yatl.helpers
  yatl.TD: yatl.helpers
  yatl.TH: yatl.helpers
  yatl.THEAD: yatl.helpers
  yatl.TITLE: yatl.helpers
  yatl.TR: yatl.helpers
  yatl.TT: yatl.helpers
  yatl.UL: yatl.helpers
  yatl.XML: yatl.helpers
  TAGGER: yatl.helpers
  BEAUTIFY: support.html.beautify
  CODE: support.html.listings
  HTML: support.html.documents
  XHTML: support.html.documents
  embed64: support.html.documents
  parse_html: support.html.documents
  MENU: support.html.menu
  responsive_menu: support.html.menu
  MARKMIN: support.html.markup
  WIKI: support.html.markup
  markdown: support.html.markup
  markmin_html: support.html.markup
  markmin2latex: markmin.markmin2latex
  latex.render: markmin.markmin2latex
  latex_escape: markmin.markmin2latex
  markmin_escape: markmin.markmin2html
  markdown_serializer: support.html.flattening
  markmin_serializer: support.html.flattening
  Expose: support.html.folders
  expand_one: support.html.links
  markmin2pdf: markmin.markmin2pdf
rules:
  - id: helper-from-yatl
    summary: Takes an HTML helper from yatl where every use of it prints the same there.
    why: >-
      yatl's helpers do not escape children other than text, wrap nothing in lists and tables, and
      are false when empty. A helper that may meet one of these cases comes from support/html/helpers.py.
    class: html.YatlHelper
    examples:
      - in: view
        before: "{{=DIV(SPAN('new'), _class='tag')}}"
        after: "[[=DIV(SPAN('new'), _class='tag')]]"
        reports: false
      - in: module
        before: |
          from gluon import UL
          def box():
              return UL(['one', 'two'])
        after: |
          from ..support.html.helpers import UL
          def box():
              return UL(['one', 'two'])
        fires: false

  - id: helper-ajax-link
    summary: Keeps a link with callback=, component=, cid= or delete=.
    why: yatl's A ignores these keywords, and so prints a link that leads nowhere.

  - id: helper-library
    summary: Converts MARKMIN, CODE and the markmin and markdown modules, and lists their packages.
    why: web2py bundled these libraries; the new app gets them from PyPI.
    class: html.LibraryHelper
    examples:
      - before: return MARKMIN('**new**')
        after: return MARKMIN('**new**')
        reports: false
      - before: |
          from gluon.contrib.markmin.markmin2html import render
          return render('**new**')
        after: return markmin_html('**new**')
        reports: false
      - before: |
          from gluon.contrib.markdown import WIKI
          return WIKI('*new*')
        after: return WIKI('*new*')
        reports: false

  - id: helper-autolinks
    summary: Converts expand_one, which shows an address as a link, a picture or a player.
    why: It no longer asks video and photo sites for their players, nor frames Google's viewer.
    level: review
    message: Addresses of video sites and of documents now become plain links
    remedy: If those matter, embed them with an oEmbed package, such as micawber.
    rewrites:
      - {match: gluon.contrib.autolinks.expand_one, replace: expand_one}
    examples:
      - before: |
          from gluon.contrib.autolinks import expand_one
          return expand_one('/a.png', {})
        after: return expand_one('/a.png', {})
        reports: true

  - id: helper-mobile-menu
    summary: Keeps MENU with mobile=.
    why: The support code's MENU draws the drop-down list itself.

  - id: helper-parser
    summary: Converts the HTML parser behind TAG(text).
    why: yatl's TAG only makes tags.
    rewrites:
      - {match: gluon.html.web2pyHTMLParser, replace: TreeBuilder}
    examples:
      - before: |
          from gluon.html import web2pyHTMLParser
          return web2pyHTMLParser('<b>new</b>').tree.flatten()
        after: return TreeBuilder('<b>new</b>').tree.flatten()

  - id: helper-sanitizer
    summary: Takes the sanitiser from the support code.
    why: yatl's own returns bytes, messages and helpers uncleaned.
    rewrites:
      - {match: gluon.sanitizer.sanitize, replace: sanitize}
      - {match: gluon.html.sanitizer.sanitize, replace: sanitize}
      - {match: gluon.sanitizer.XssCleaner, replace: XssCleaner}
      - {match: yatl.sanitizer.sanitize, replace: sanitize}
      - {match: yatl.sanitizer.XssCleaner, replace: XssCleaner}
    examples:
      - before: |
          from gluon.sanitizer import sanitize
          return sanitize(b'<script>')
        after: return sanitize(b'<script>')

  - id: helper-spelling
    summary: Respells ON, the helpers' base class and the decoding of a helper's markup.
    why: py4web lacks the names, and xml() gives text rather than bytes.
    rewrites:
      - match: "ON"
        replace: "True"
      - match: isinstance($VALUE, gluon.html.XmlComponent)
        replace: isinstance($VALUE, (XmlComponent, TAGGER))
      - {match: gluon.html.XmlComponent, replace: XmlComponent}
      - {match: gluon.html.SafeString, replace: SafeString}
      - {match: gluon.html.markdown_serializer, replace: markdown_serializer}
      - {match: gluon.html.markmin_serializer, replace: markmin_serializer}
      - match: $HELPER.xml().decode($$$ENCODING)
        replace: $HELPER.xml()
    examples:
      - before: return INPUT(_type='checkbox', _checked=ON).xml().decode('utf8')
        after: return INPUT(_type='checkbox', _checked=True).xml()
        reports: false
      - before: |
          from gluon.html import XmlComponent
          return str(isinstance(1, XmlComponent))
        after: return str(isinstance(1, (XmlComponent, TAGGER)))
        reports: false

  - id: debug-dump
    summary: Drops response.toolbar(), and a generic view's dump of the request and session.
    why: They showed web2py's own objects to its developers; py4web has its dashboard for that.
    class: views.DebugDump
    examples:
      - in: view
        before: "<p>{{=response.toolbar()}}</p>"
        after: <p>[[=""]]</p>
        reports: false

  - id: debug-dump-shown
    summary: Reports a page of the app's own that showed web2py's request or response.
    why: py4web's objects hold other things, and its request holds the server's environment.
    level: review
    remedy: Print the values that the page needs, such as request.query, or delete the tag.
    examples:
      - in: view
        before: "<p>{{=BEAUTIFY(request)}}</p>"
        after: <p>[[=""]]</p>
        reports: true
