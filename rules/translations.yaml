version: 1
parts: [i18n.Translations]
imports:
  Message: support.i18n.translator
  LinkedMessage: support.html.markup
  MarkminMessage: support.html.markup
  PluralMessage: support.i18n.plurals
keep: [T.current_languages, T.set_current_languages, T.get_possible_languages]
rules:
  - id: message-kind
    summary: Converts T.M, messages with plural forms, and lazy=False.
    why: py4web's T has none of them, and an app carries the code only for those that it uses.
    class: i18n.MessageCall
    examples:
      - before: return str(T('%s %%{row}', 2))
        after: PluralMessage.of(T('%s %%{row}', 2))
        reports: false
      - before: return str(T.M('See the [[list %s]]') % '/list')
        after: LinkedMessage.of(T('See the [[list %s]]')) % '/list'
        reports: false
      - before: return str(T.M('**New**'))
        after: MarkminMessage.of(T('**New**'))
        reports: false
      - before: return T('Hello', lazy=False)
        after: return str(T('Hello'))
        reports: false

  - id: message-option
    summary: Reports a message with a namespace or a filter of its own.
    why: The new translator has one set of language files, and no filter but markmin.
    level: manual
    remedy: Merge the namespace's files into translations/, or apply the filter to str(T(...)).
    examples:
      - before: return T('Hello', ns='shop')
        after: not_ported(
        reports: true

  - id: message-plural-markup
    summary: Reports a T.M message that also has plural forms.
    why: A message is either markup or plural, so its placeholders are shown as they are.
    level: review
    remedy: Use PluralMessage for the counted words, and put the markup around it.
    examples:
      - before: return str(T.M('**%s** %%{row}', 2))
        after: MarkminMessage.of(
        reports: true

  - id: language-choice
    summary: Converts T.force and the attributes that tell which language is in use.
    why: py4web's translator selects a language and keeps its tag for each request.
    rewrites:
      - match: T.force($LANGUAGE)
        replace: T.select($LANGUAGE)
      - match: T.force($$$LANGUAGES)
        replace: T.select([$$$LANGUAGES])
      - match: T.accepted_language
        replace: T.local.tag
      - match: T.http_accept_language
        replace: request.headers.get("Accept-Language")
      - match: gluon.languages.lazyT
        replace: Message
    examples:
      - before: |
          T.force(T.http_accept_language)
          T.force('fr', 'it')
          return T.accepted_language
        after: |
          T.select(request.headers.get("Accept-Language"))
          T.select(['fr', 'it'])
          return T.local.tag
        reports: false

  - id: language-settings
    summary: Removes T.is_writable and T.lazy.
    why: py4web never writes to its language files, and a lazy message can be used as text.
    rewrites:
      - match: T.is_writable = $VALUE
        replace: ""
      - match: T.lazy = $VALUE
        replace: ""
    examples:
      - before: |
          count = 1
          T.is_writable = False
          return str(count)
        after: |
          count = 1
          return str(count)
        reports: false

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
