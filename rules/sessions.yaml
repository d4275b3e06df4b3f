version: 1
imports:
  session_id: support.web.sessions
  session_cookie_name: support.web.sessions
  expire_session_cookie: support.web.sessions
rules:
  - id: response-flash
    summary: Turns `response.flash` and `session.flash` into the flash fixture.
    why: >-
      `flash.set` shows a message on this page, or after this request's redirect. Where it is not
      certain which of the two follows, `set_here` or `set_next` says what was meant.
    class: sessions.FlashMessage
    rewrites:
      - {match: response.flash, targets: true, replace: flash.message}
      - {match: session.flash, targets: true, replace: flash.next_message}
    examples:
      - before: |
          session.flash = "Saved"
          redirect(URL("index"))
        after: |
          flash.set("Saved")
          redirect(URL("default/index"))
      - before: session.flash = "Later"
        after: flash.set_next("Later")
      - before: response.flash = "Now"
        after: flash.set("Now")
      - before: |
          response.flash = "Lost"
          redirect("/")
        after: |
          flash.set_here("Lost")
          redirect("/")
      - in: view
        before: "{{=response.flash or ''}}"
        after: "[[=flash.message or '']]"

  - id: session-entries
    summary: The session stays on the server, with web2py's methods.
    why: >-
      py4web's own session is a cookie that holds only JSON, and that a logout cannot take back.
      The support class keeps it in files, or where `session.connect` says.
    class: sessions.SessionConnect
    rewrites:
      - {match: session.forget(response), replace: session.forget(unlock=True)}
      - {match: session._unlock(response), replace: session._unlock()}
      - {match: session.is_valid, targets: true, replace: 'session["is_valid"]'}
      - {match: response.session_id, replace: session_id(session)}
      - {match: response.session_id_name, replace: session_cookie_name(session)}
      - match: response.session_cookie_expires = $TIME
        replace: expire_session_cookie(session, $TIME)
    examples:
      - before: session.connect(request, response, db, separate=True)
        after: session.connect(db=db)
      - before: session.forget(response)
        after: session.forget(unlock=True)
      - before: return response.session_id
        after: return session_id(session)

  - id: session-option
    summary: Sessions are shared with another app, or were unpickled with a list of allowed classes.
    why: A converted app reads only the sessions that converted apps wrote, and trusts its own store.
    level: review
    category: access
    remedy: >-
      Convert the other app too and serve both from one apps folder, under their old names. Let
      nobody else write to the sessions folder or table.
    examples:
      - before: session.connect(request, response, masterapp='portal')
        after: session.connect(masterapp='portal')
        reports: true
