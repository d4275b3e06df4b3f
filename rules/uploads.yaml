version: 1
imports:
  download_file: support.forms.uploads
  upload_link: support.forms.uploads
  upload_widget: support.forms.uploads
  abort: py4web
rules:
  - id: download-without-uploads
    summary: Leaves out the code for downloads in an app that has no upload field.
    why: The scaffold's download action could only answer 404 there.
    class: forms.UnusedDownload
    examples:
      - before: return response.download(request, db)
        after: return abort(404,
        reports: false

  - id: response-download
    summary: Sends an upload from its old address, as an attachment.
    why: py4web's downloader shows files inline, where an uploaded page could run its scripts.
    category: access
    rewrites:
      - match: response.download($REQUEST, $DB)
        replace: download_file($DB)
      - match: response.download($REQUEST, $DB, chunk_size=$SIZE, $$$OPTIONS)
        replace: download_file($DB, $$$OPTIONS)
      - match: response.download($REQUEST, $DB, $SIZE, $$$OPTIONS)
        replace: download_file($DB, $$$OPTIONS)
      - match: response.download($REQUEST, $DB, $$$OPTIONS)
        replace: download_file($DB, $$$OPTIONS)
    examples:
      - before: return response.download(request, db)
        after: return download_file(db)
        files: {models/scan.py: "db.define_table('scan', Field('page', 'upload'))"}
        reports: false
      - before: return response.download(request, db, attachment=False)
        after: return download_file(db, attachment=False)
        files: {models/scan.py: "db.define_table('scan', Field('page', 'upload'))"}
      - before: return response.download(request, db, 4096, False)
        after: return download_file(db, False)
        files: {models/scan.py: "db.define_table('scan', Field('page', 'upload'))"}

  - id: upload-link
    summary: Draws the link to an upload.
    why: py4web shows the stored name.
    rewrites:
      - match: SQLFORM.widgets.upload.represent($FIELD, $NAME, $URL)
        replace: upload_link($NAME, $URL)
      - match: SQLFORM.widgets.upload.represent($FIELD, $NAME, download_url=$URL)
        replace: upload_link($NAME, $URL)
    examples:
      - before: return SQLFORM.widgets.upload.represent(db.note.scan, 'a.png', '/files')
        after: upload_link('a.png', '/files')
