version: 1
rules:
  - id: secret-literal
    summary: Moves passwords, keys and tokens from the code to settings_private.py.
    why: >-
      That file is git-ignored, so the new app can be committed and reviewed without its secrets.
      A literal counts as a secret if it is a URI or connection string with a password, fills the
      password's place in one, is a private key, or goes by a name such as password, token or
      api_key. Placeholders and captions stay where they are.
    class: secrets.SecretLiteral
    examples:
      - before: |
          api_key = "k7Qw9Zr2Lm4Xv8Tb"
          return api_key[:2]
        after: |
          api_key = settings.API_KEY
          return api_key[:2]
      - in: module
        before: |
          def connect(server):
              server.login("shop", "tr0ub4dor")
        after: |
          def connect(server):
              server.login("shop", settings.PASSWORD)
      - before: |
          labels = {"password": "Senha"}
          return dict(labels=labels, password="<your password>")
        fires: false
        after: |
          labels = {"password": "Senha"}
          return dict(labels=labels, password="<your password>")
