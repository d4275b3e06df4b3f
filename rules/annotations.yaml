version: 1
rules:
  - id: annotation
    summary: Turns an annotation that names a part of web2py into text.
    why: Python would evaluate it at start-up, when the name no longer exists.
    class: models.AnnotationText
    examples:
      - in: model
        before: |
          def title(form: SQLFORM) -> str:
              return "Form"
        after: |
          def title(form: "SQLFORM") -> str:
              return "Form"

  - id: certain-import
    summary: Drops the fallback for an import from gluon that could not fail.
    why: The fallback never ran on web2py, and its names would hide those that the new app imports.
    class: imports.CertainImport
    examples:
      - in: model
        before: |
          try:
              from gluon import current
          except ImportError:
              cache = None
          def flags():
              return cache.ram("flags", list)
        after: |
          def flags():
              return cache.ram("flags", list)
