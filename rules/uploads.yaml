version: 1
imports:
  download_file: support.forms.uploads
  upload_link: support.forms.uploads
  upload_widget: support.forms.uploads
  abort: py4web
rules:
  - id: download-without-uploads
    summary: Converts the download action of an app without upload fields like any other.
    why: It answers 404 until the app has such a field.

  - id: response-download
    summary: Sends an upload from its old address, as an attachment.
    why: py4web's downloader shows files inline, where an uploaded page could run its scripts.
    category: access
    rewrites:
      - match: response.download($REQUEST, $DB, chunk_size=$SIZE, $$$OPTIONS)
        replace: download_file($DB, $$$OPTIONS)
      - match: response.download($REQUEST, $DB, $$$OPTIONS)
        replace: download_file($DB, $$$OPTIONS)
    examples:
      - before: return response.download(request, db)
        after: return download_file(db)
        reports: false
      - before: return response.download(request, db, attachment=False)
        after: return download_file(db, attachment=False)
      - before: return response.download(request, db, 4096, False)
        after: return download_file(db, attachment=False)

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
        after: return upload_link('a.png', '/files')
