version: 1
imports:
  SQLTABLE: support.html.tables
  rows_table: support.html.tables
rules:
  - id: rows-table
    summary: Converts SQLTABLE to rows_table.
    why: py4web has no table for selected rows, and pyDAL prints their values unescaped.
    class: grids.RowsTableCall
    examples:
      - before: return SQLTABLE(db(db.auth_user).select(), headers='labels', truncate=40)
        after: return rows_table(db(db.auth_user).select(), headers='labels', truncate=40)
        reports: false
      - before: return SQLTABLE(sqlrows=db(db.auth_user).select(), _class='wide')
        after: return rows_table(rows=db(db.auth_user).select(), _class='wide')
        reports: false
      - before: |
          SQLTABLE = list
          return SQLTABLE('ab')
        after: |
          SQLTABLE = list
          return SQLTABLE('ab')
        fires: false
        reports: false

  - id: table-option
    summary: Leaves the options of SQLTABLE as they are.
    why: rows_table takes them all.
    level: review
    remedy: Style the table in the app's own CSS; its rows keep the classes w2p_odd and w2p_even.
