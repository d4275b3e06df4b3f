version: 1
parts: [imports.Launchers]
rules:
  - id: starts-web2py
    summary: Reports a workflow, Dockerfile or shell script that starts web2py.
    why: It is copied as it is, and would go on running or testing the old app.
    level: review
    remedy: Have it install requirements.txt and start py4web.
    examples:
      - before: return "hello"
        files: {Dockerfile: "FROM python\nCMD python web2py.py -p 8000\n"}
        reports: true
