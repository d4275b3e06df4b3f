version: 1
parts: [i18n.Translations]
imports:
  Message: support.i18n.translator
  LinkedMessage: support.html.markup
  MarkminMessage: support.html.markup
  PluralMessage: support.i18n.plurals
rules:
  - id: message-kind
    summary: Lists the markmin package for T.M, unless the message's only markup is links.
    why: web2py bundled the library, and the stock layout's one such message can do without it.
    class: i18n.MarkupMessage
    examples:
      - before: return str(T.M('**New**'))
        after: return str(T.M('**New**'))

  - id: message-option
    summary: Keeps a message with a namespace or a filter of its own.
    why: The support code's translator takes both.

  - id: message-plural-markup
    summary: Keeps a T.M message that also has plural forms.
    why: Every message chooses its plural forms.

  - id: language-choice
    summary: Converts T.force and T.accepted_language.
    why: py4web's translator selects a language and keeps its tag for each request.
    rewrites:
      - match: T.force($LANGUAGE)
        replace: T.select($LANGUAGE)
      - match: T.accepted_language
        replace: T.local.tag
      - match: gluon.languages.lazyT
        replace: Message
    examples:
      - before: |
          T.force('fr')
          return T.accepted_language
        after: |
          T.select('fr')
          return T.local.tag

  - id: language-settings
    summary: Removes assignments to T.is_writable.
    why: py4web never writes to its language files.
    rewrites:
      - match: T.is_writable = $VALUE
        replace: ""
    examples:
      - before: |
          count = 1
          T.is_writable = False
          return str(count)
        after: |
          count = 1
          return str(count)

  - id: language-file-unreadable
    summary: Reports a language or plural file that is not a dict of literal strings.
    why: These files are read, never run. Without its file a language is not translated.
    level: review
    remedy: Mend the line in the original and convert again.
    examples:
      - before: return str(T('Hello'))
        after: return str(T('Hello'))
        files: {languages/it.py: "{'Hello': greeting()}"}
        reports: true
