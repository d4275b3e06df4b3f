version: 1
rules:
  - id: unused-suppression
    summary: Reports a suppression comment that hides nothing.
    why: A stale comment would silently hide the next finding of its rule on that line.
    level: review
    remedy: Remove the rule's id from the comment, or the whole comment.
  - id: not-ported
    summary: Reports a call of not_ported() in a converted app.
    why: The call stands for code that could not be converted, and answers 501 when it is reached.
    level: manual
    remedy: Write the py4web code that the call stands for, and remove the call.
  - id: web2py-leftover
    summary: Reports web2py code in a converted app.
    why: >-
      Imports from gluon, names such as SQLFORM and request.vars, and view code in curly brackets
      fail on py4web or are shown as text. They come back when code is pasted from the old app.
    level: manual
    remedy: Replace it with its py4web counterpart; the rule reference shows the usual ones.
  - id: unresolved-name
    summary: Reports a name, import or template that the new app's code uses and does not have.
    why: >-
      The link check reads the new app as Python will. Nothing shows that this failed on web2py, so
      it is taken for a fault of the conversion. At start-up it keeps a controller or the app from loading.
    level: manual
    remedy: Define or import it in the new app before it is used. `check` then drops the item by itself.
  - id: undefined-name
    summary: Reports a name or import that the original app did not have either.
    why: >-
      web2py failed there too, but only for the requests that took that path, and so does the new app.
      It holds no action back, unless it now stands in code that runs while the app loads.
    level: review
    remedy: This failed on web2py too. Define the name, or remove the code that uses it.
    examples:
      - before: return str(totl)
        reports: true
  - id: invalid-python
    summary: Reports a file of the new app that Python 3 cannot compile.
    why: Nothing in such a file runs, and what imports it fails too.
    level: manual
    remedy: Mend the line in the new app. `check` then drops the item by itself.
    examples:
      - before: |
          count = 1
          global count
        reports: true
  - id: request-at-start-up
    summary: Reports code that runs once, as the app loads, and reads what only a request sets.
    why: There is no request yet, so the value is empty for good, or the app does not load.
    level: manual
    remedy: Move the statement into the function in page.py that runs before each action.
