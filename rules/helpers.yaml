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
      - before: return dict(box=UL(['one', 'two']))
        after: support.html.helpers import UL
        reports: false

  - id: helper-ajax-link
    summary: Turns a link with callback=, component=, cid= or delete= into an AjaxLink.
    why: yatl's A ignores these keywords, and so prints a link that leads nowhere.
    class: html.AjaxLinkCall
    examples:
      - before: return A('Remove', callback='/shop/default/drop', delete='tr')
        after: return AjaxLink('Remove', callback='/shop/default/drop', delete='tr')
        reports: false

  - id: helper-library
    summary: Converts MARKMIN, CODE and the markmin and markdown modules, and lists their packages.
    why: web2py bundled these libraries; the new app gets them from PyPI.
    class: html.LibraryHelper
    examples:
      - before: return MARKMIN('**new**')
        after: support.html.markup import MARKMIN
        reports: false
      - before: |
          from gluon.contrib.markmin.markmin2html import render
          return render('**new**')
        after: return markmin_html('**new**')
        reports: false
      - before: |
          from gluon.contrib.markdown import WIKI
          return WIKI('*new*')
        after: support.html.markup import WIKI
        reports: false

  - id: helper-mobile-menu
    summary: Turns MENU with mobile= into responsive_menu.
    why: Only apps that show a drop-down menu on phones need the code for it.
    rewrites:
      - match: MENU($ITEMS, $$$OPTIONS, mobile=$MOBILE)
        replace: responsive_menu($ITEMS, $$$OPTIONS, mobile=$MOBILE)
    examples:
      - before: return MENU([('Home', False, '/')], _class='nav', mobile=True)
        after: responsive_menu([('Home', False, '/')], _class='nav', mobile=True)
        reports: false

  - id: helper-parser
    summary: Turns TAG(text) into parse_html(text).
    why: yatl's TAG only makes tags.
    rewrites:
      - match: TAG($TEXT)
        replace: parse_html($TEXT)
    examples:
      - before: return TAG('<b>new</b>').flatten()
        after: return parse_html('<b>new</b>').flatten()
        reports: false

  - id: helper-spelling
    summary: Respells ON, XmlComponent checks and the decoding of a helper's markup.
    why: py4web lacks the two names, and xml() gives text rather than bytes.
    rewrites:
      - match: "ON"
        replace: "True"
      - match: isinstance($VALUE, gluon.html.XmlComponent)
        replace: isinstance($VALUE, TAGGER)
      - match: $HELPER.xml().decode($$$ENCODING)
        replace: $HELPER.xml()
    examples:
      - before: return INPUT(_type='checkbox', _checked=ON).xml().decode('utf8')
        after: return INPUT(_type='checkbox', _checked=True).xml()
        reports: false
      - before: |
          from gluon.html import XmlComponent
          return str(isinstance(1, XmlComponent))
        after: isinstance(1, TAGGER)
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
        after: '[[=""]]'
        reports: true
