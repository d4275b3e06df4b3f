version: 1
imports:
  Mailer: support.mail
  attachment: support.mail
rules:
  - id: mail-setup
    summary: Makes a `Mailer` of `Mail()` and of `auth.settings.mailer`, and moves its password.
    why: >-
      py4web's Auth sends through `auth.sender`. The support class is py4web's `Mailer`, mended so
      that a failure gives False. Where nothing can send mail, the set-up is dropped.
    class: [mail.MailSetup, mail.AuthMailer]
    rewrites:
      - match: Mail
        replace: Mailer
    examples:
      - in: module
        before: |
          from gluon.tools import Mail
          class Postman(Mail):
              def __init__(self):
                  Mail.__init__(self)
        after: |
          class Postman(Mailer):
              def __init__(self):
                  Mailer.__init__(self)
        reports: false
      - in: model
        before: |
          mail = auth.settings.mailer
          def switch(other):
              auth.settings.mailer = other
              return mail.send("ann@example.com")
        after: |
          mail = auth.sender
          def switch(other):
              auth.sender = other
              return mail.send("ann@example.com")
      - in: model
        before: |
          mail = auth.settings.mailer
          mail.settings.server = 'smtp.example.com:587'
          def greet(address):
              return mail.send(address)
        after: |
          mail = auth.sender
          mail.settings.server = 'smtp.example.com:587'
          def greet(address):
              return mail.send(address)
        reports: false
      - in: model
        before: |
          mail = Mail()
          auth.settings.mailer = mail
          def greet(address):
              return auth.settings.mailer.send(address)
        after: |
          mail = Mailer()
          auth.sender = mail
          def greet(address):
              return auth.sender.send(address)
        reports: false
      - before: return auth.settings.mailer.send('ann@example.com')
        after: return auth.sender.send('ann@example.com')
        reports: false

  - id: mail-send
    summary: Gives the text of `mail.send` the name that py4web has for it.
    why: It is called `body`. The support class takes web2py's other arguments as they are.
    class: mail.MailSend
    examples:
      - before: return Mail().send('ann@example.com', subject='Hi', message='Hello')
        after: return Mailer().send('ann@example.com', subject='Hi', body='Hello')
        reports: false

  - id: mail-attachment
    summary: Makes a MIME part of `Mail.Attachment`.
    why: py4web has a class of that name, but it fails when it is used.
    rewrites:
      - match: Mail.Attachment
        replace: attachment
    examples:
      - before: Mail().send('a@example.com', 'Hi', 'Hello', [Mail.Attachment('a.pdf')])
        after: Mailer().send('a@example.com', 'Hi', 'Hello', [attachment('a.pdf')])
        reports: false

  - id: mail-encryption
    summary: Mail is signed or encrypted with GPG or X.509.
    why: py4web has the same settings, and needs `pyme` or `M2Crypto` for them.
    level: review
    category: data
    message: Mail is signed or encrypted.
    remedy: Install `pyme` (gpg) or `M2Crypto` (x509), and check a test message.
    examples:
      - in: model
        before: |
          mail = Mail()
          mail.settings.cipher_type = 'gpg'
          def greet(address):
              return mail.send(address)
        reports: true
