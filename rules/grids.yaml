version: 1
imports:
  Grid: support.grids.core
  keyword_query: support.grids.search
  SmartGrid: support.grids.smartgrid
  Selection: support.grids.selection
  grid_keywords: support.grids.options
  Exporter: support.grids.export
  CsvExporter: support.grids.export
  RawCsvExporter: support.grids.export
  TsvExporter: support.grids.export
  RawTsvExporter: support.grids.export
  HtmlExporter: support.grids.export
  JsonExporter: support.grids.export
  XmlExporter: support.grids.export
rules:
  - id: grid
    summary: Converts SQLFORM.grid to Grid, and SQLFORM.smartgrid to SmartGrid.
    why: >-
      py4web's own Grid lets visitors write, reaches rows outside its query and deletes on a bare
      request. The app's subclass does none of that, and keeps the addresses of the sub-pages.
    category: access
    class: grids.GridCall
    rewrites:
      - {match: SQLFORM.build_query, replace: keyword_query}
    examples:
      - before: |
          return dict(grid=SQLFORM.grid(db.auth_user, fields=[db.auth_user.email], paginate=5))
        after: return dict(grid=Grid(db.auth_user, columns=[db.auth_user.email], rows_per_page=5))
        reports: false
      - before: |
          return dict(grid=SQLFORM.grid(db.auth_user, None, db.auth_user.id, use_cursor=False))
        after: return dict(grid=Grid(db.auth_user, None, field_id=db.auth_user.id))
        reports: false
      - before: |
          grid = SQLFORM.grid(db.auth_user, selectable=len, selectable_submit_button='Count',
                              editargs=dict(submit_button='Save', formstyle='divs'))
          return dict(grid=grid)
        after: |
          grid = Grid(db.auth_user, selectable=len, selectable_submit_button='Count',
                      editargs=dict(submit_value='Save', formstyle=divs))
          return dict(grid=grid)
        reports: false
      - before: |
          return dict(grid=SQLFORM.smartgrid(db.auth_user, formstyle=dict(auth_user='ul')))
        after: return dict(grid=SmartGrid(db.auth_user, formstyle=dict(auth_user=ul)))
        reports: false
      - before: |
          options = dict(paginate=5)
          return dict(grid=SQLFORM.grid(db.auth_user, **options))
        after: |
          options = dict(paginate=5)
          return dict(grid=Grid(db.auth_user, **grid_keywords(options)))

  - id: grid-export
    summary: Converts the classes that a grid's exportclasses name or extend.
    why: py4web's Grid has no export, so the formats are in the app's support code.
    rewrites:
      - {match: gluon.sqlhtml.ExportClass, replace: Exporter}
      - {match: gluon.sqlhtml.ExporterCSV, replace: CsvExporter}
      - {match: gluon.sqlhtml.ExporterCSV_hidden, replace: RawCsvExporter}
      - {match: gluon.sqlhtml.ExporterTSV, replace: TsvExporter}
      - {match: gluon.sqlhtml.ExporterTSV_hidden, replace: RawTsvExporter}
      - {match: gluon.sqlhtml.ExporterHTML, replace: HtmlExporter}
      - {match: gluon.sqlhtml.ExporterJSON, replace: JsonExporter}
      - {match: gluon.sqlhtml.ExporterXML, replace: XmlExporter}
    examples:
      - before: |
          from gluon.sqlhtml import ExporterCSV
          formats = dict(csv=(ExporterCSV, 'Sheet'), xml=False)
          return dict(grid=SQLFORM.grid(db.auth_user, exportclasses=formats))
        after: |
          formats = dict(csv=(CsvExporter, 'Sheet'), xml=False)
          return dict(grid=Grid(db.auth_user, exportclasses=formats))
        reports: false

  - id: grid-option
    summary: Reports a grid's keyword that is unknown.
    why: The grid raises TypeError for a keyword that it does not know.
    level: review
    remedy: >-
      Compare the arguments with Grid in support/grids/core.py and GridOptions in
      support/grids/options.py.
    examples:
      - before: return dict(grid=SQLFORM.grid(db.auth_user, colour='red'))
        after: return dict(grid=Grid(db.auth_user))
        reports: true

  - id: grid-attribute
    summary: Reports an attribute that a grid does not have.
    why: A grid has its rows, its forms and the methods of an HTML helper.
    level: review
    remedy: Use grid.create_form, grid.update_form, grid.view_form or grid.rows.
    class: grids.GridAttribute
    examples:
      - before: |
          grid = SQLFORM.grid(db.auth_user)
          return dict(grid=grid, failed=grid.errors)
        after: |
          grid = Grid(db.auth_user)
          return dict(grid=grid, failed=grid.errors)
        reports: true
      - before: |
          grid = SQLFORM.grid(db.auth_user)
          return dict(grid=grid, editing=grid.update_form)
        after: |
          grid = Grid(db.auth_user)
          return dict(grid=grid, editing=grid.update_form)
        fires: false
        reports: false
