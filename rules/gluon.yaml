version: 1
imports:
  Storage: support.storage
  with_mobile_view: support.web.rendering
  prettydate: support.i18n.dates
  json: import json
  hashlib: import hashlib
  urllib.request: import urllib.request
  populate: py4web.utils.populate
  IUP: py4web.utils.populate
  Learner: py4web.utils.populate
  SQLCustomType: pydal
  Table: pydal.objects
  Row: pydal.objects
  Rows: pydal.objects
  Query: pydal.objects
  Set: pydal.objects
  Expression: pydal.objects
  render_text: support.library.texts
  open_file: support.library.files
  read_file: support.library.files
  readlines_file: support.library.files
  write_file: support.library.files
  cached_file: support.library.files
  literal_value: support.library.files
  read_language_file: support.library.files
  run_callbacks: support.library.utilities
  reserved_sql_keywords: pydal.contrib
  pymysql: import pymysql
  mktree: support.library.files
  recursive_unlink: support.library.files
  up: support.library.files
  cleanpath: support.library.files
  listdir: support.library.files
  md5_hash: support.library.utilities
  compare: support.library.utilities
  new_uuid: support.library.utilities
  truncate_string: support.library.utilities
  is_valid_ip_address: support.library.utilities
  fetch: support.library.utilities
  FPDF: support.library.pdf
  HTMLMixin: support.library.pdf
  PdfTemplate: support.library.pdf
  pyrtf: support.library.rtf
  detect_agent: support.web.requests
  yatl: import yatl
  fpdf: import fpdf
  feedparser: import feedparser
  PyRSS2Gen: import PyRSS2Gen
rules:
  - id: imports
    summary: Removes the imports of gluon, and makes those of the app's modules relative.
    why: A py4web app is an ordinary package. Well-known libraries go into requirements.txt.
    class: [imports.ImportStatement, imports.LocalImport]
    examples:
      - in: controller
        before: |
          from pricing import *
          def index():
              return str(net(3))
        files: {modules/pricing.py: "def net(x):\n    return x\n"}
        after: |
          from py4web import action
          from .common import T, auth, db, page, session
          from .modules.pricing import net
          def index():
              return str(net(3))
      - before: return str(local_import("pricing").RATE)
        files: {modules/pricing.py: "RATE = 2\n"}
        after: return str(pricing.RATE)

  - id: unknown-library
    summary: Reports an import that is neither Python's, nor the app's, nor a well-known package.
    why: A guessed name in requirements.txt could install a stranger's code.
    level: review
    remedy: Install the library for Python 3, and add its package to requirements.txt.
    examples:
      - before: import acme_billing
        reports: true

  - id: current
    summary: Replaces `current` with imports, and with attributes of `page`.
    why: A module can import the request and the fixtures as any other code does.
    class: models.CurrentObject
    examples:
      - in: module
        before: |
          from gluon import current
          def visitor():
              request = current.request
              return request.client, current.tenant
        after: |
          def visitor():
              return request.remote_addr, page.current_tenant

  - id: gluon-library
    summary: Replaces gluon's utilities with those of Python, pyDAL and py4web.
    why: They do the same jobs.
    rewrites:
      - {match: gluon.serializers.json, replace: to_json}
      - {match: gluon.serializers.loads_json, replace: json.loads}
      - {match: gluon.contrib.simplejson, replace: json}
      - {match: gluon.contrib.simplejson.$NAME, replace: json.$NAME}
      - {match: gluon.contenttype.contenttype, replace: content_type}
      - {match: gluon.utils.web2py_uuid(), replace: str(uuid.uuid4())}
      - {match: gluon.tools.web2py_uuid(), replace: str(uuid.uuid4())}
      - {match: gluon.utils.web2py_uuid, replace: new_uuid}
      - {match: gluon.tools.web2py_uuid, replace: new_uuid}
      - {match: gluon.utils.md5_hash, replace: md5_hash}
      - {match: gluon.utils.simple_hash, replace: pydal.validators.simple_hash}
      - {match: "to_bytes(obj=$V, charset=$C, $$$REST)", replace: "to_bytes($V, $C, $$$REST)"}
      - {match: "to_bytes(obj=$V, $$$REST)", replace: "to_bytes($V, $$$REST)"}
      - {match: "to_bytes($V, charset=$C, $$$REST)", replace: "to_bytes($V, $C, $$$REST)"}
      - {match: gluon.utils.compare, replace: compare}
      - {match: gluon.utils.is_valid_ip_address, replace: is_valid_ip_address}
      - {match: gluon.html.truncate_string, replace: truncate_string}
      - {match: gluon.tools.fetch, replace: fetch}
      - {match: gluon.template.render, replace: render_text}
      - {match: gluon.fileutils.open_file, replace: open_file}
      - {match: gluon.fileutils.read_file, replace: read_file}
      - {match: gluon.fileutils.readlines_file, replace: readlines_file}
      - {match: gluon.fileutils.write_file, replace: write_file}
      - {match: gluon.fileutils.mktree, replace: mktree}
      - {match: gluon.fileutils.recursive_unlink, replace: recursive_unlink}
      - {match: gluon.fileutils.up, replace: up}
      - {match: gluon.fileutils.cleanpath, replace: cleanpath}
      - {match: gluon.fileutils.listdir, replace: listdir}
      - {match: gluon.cfs.getcfs, replace: cached_file}
      - {match: gluon.languages.read_dict, replace: read_language_file}
      - {match: gluon.languages.safe_eval, replace: literal_value}
      - {match: gluon.streamer.DEFAULT_CHUNK_SIZE, replace: "65536"}
      - {match: gluon.tools.callback, replace: run_callbacks}
      - {match: gluon.reserved_sql_keywords.$NAME, replace: reserved_sql_keywords.$NAME}
      - {match: gluon.contrib.rss2, replace: PyRSS2Gen, requires: PyRSS2Gen}
      - {match: gluon.contrib.rss2.$NAME, replace: PyRSS2Gen.$NAME, requires: PyRSS2Gen}
      - {match: gluon.contrib.populate.IUP, replace: IUP}
      - {match: gluon.contrib.populate.Learner, replace: Learner}
      - {match: "gluon.custom_import.track_changes($$$ANY)", replace: ""}
      - {match: gluon.contrib.populate.populate, replace: populate}
      - {match: gluon.contrib.user_agent_parser.mobilize, replace: with_mobile_view}
      - {match: gluon.storage.StorageList, replace: Storage}
      - {match: gluon.dal.SQLCustomType, replace: SQLCustomType}
      - {match: gluon.dal.Table, replace: Table}
      - {match: gluon.dal.SQLTable, replace: Table}
      - {match: gluon.dal.Row, replace: Row}
      - {match: gluon.dal.Rows, replace: Rows}
      - {match: gluon.dal.Query, replace: Query}
      - {match: gluon.dal.Set, replace: Set}
      - {match: gluon.dal.Expression, replace: Expression}
      - match: gluon.settings.global_settings.applications_parent
        replace: os.path.dirname(os.path.dirname(APP_FOLDER))
      - {match: gluon.settings.global_settings.web2py_runtime_gae, replace: "False"}
    examples:
      - before: |
          from gluon.utils import web2py_uuid
          return web2py_uuid()
        after: return str(uuid.uuid4())
      - before: return to_bytes('a', charset='latin1')
        after: return to_bytes('a', 'latin1')
      - before: |
          from gluon import reserved_sql_keywords
          return str('USER' in reserved_sql_keywords.POSTGRESQL)
        after: return str('USER' in reserved_sql_keywords.POSTGRESQL)

  - id: geocode
    summary: Gives the coordinates that `geocode` gives today, which are zeros.
    why: The service that web2py asks now refuses it, and web2py hides that failure.
    level: review
    message: No service looks this address up
    remedy: To get real coordinates, call a geocoder, such as one of the package geopy.
    rewrites:
      - {match: gluon.tools.geocode($ADDRESS), replace: "(0.0, 0.0)"}
    examples:
      - before: |
          from gluon.tools import geocode
          latitude, longitude = geocode("Main Street 1")
        after: latitude, longitude = (0.0, 0.0)
        reports: true

  - id: gluon-contrib
    summary: Takes the libraries that web2py bundled from PyPI instead.
    why: The packages are newer than web2py's copies, and may differ in details.
    level: review
    message: This library now comes from PyPI
    remedy: Install requirements.txt, and check what the library produces here.
    rewrites:
      - {match: gluon.contrib.pyfpdf.FPDF, replace: FPDF, requires: fpdf}
      - {match: gluon.contrib.pyfpdf.HTMLMixin, replace: HTMLMixin, requires: fpdf}
      - {match: gluon.contrib.pyfpdf.Template, replace: PdfTemplate, requires: fpdf}
      - {match: gluon.contrib.pyfpdf.$NAME, replace: fpdf.$NAME, requires: fpdf}
      - {match: gluon.contrib.fpdf.FPDF, replace: FPDF, requires: fpdf}
      - {match: gluon.contrib.fpdf.HTMLMixin, replace: HTMLMixin, requires: fpdf}
      - {match: gluon.contrib.fpdf.Template, replace: PdfTemplate, requires: fpdf}
      - {match: gluon.contrib.fpdf.$NAME, replace: fpdf.$NAME, requires: fpdf}
      - {match: gluon.contrib.pymysql, replace: pymysql, requires: pymysql}
      - {match: gluon.contrib.pymysql.$NAME, replace: pymysql.$NAME, requires: pymysql}
      - {match: gluon.contrib.feedparser, replace: feedparser, requires: feedparser}
      - {match: gluon.contrib.feedparser.$NAME, replace: feedparser.$NAME, requires: feedparser}
      - {match: gluon.contrib.pyrtf, replace: pyrtf, requires: PyRTF3}
      - {match: gluon.contrib.pyrtf.$NAME, replace: pyrtf.$NAME, requires: PyRTF3}
      - {match: gluon.contrib.user_agent_parser.detect, replace: detect_agent, requires: httpagentparser}
    examples:
      - before: |
          from gluon.contrib.pyfpdf import FPDF
          return FPDF().output(dest="S")
        after: return FPDF().output(dest="S")
        reports: true
