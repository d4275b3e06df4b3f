version: 1
imports:
  evaluated: support.auth.access
  call_or_redirect: support.auth.access
  sign_url: support.web.signing
  verify_url: support.web.signing
rules:
  - id: auth-check
    summary: auth.requires and its kin become fixtures whose arguments are evaluated on each request.
    why: py4web runs a decorator's arguments once, at start-up, when nobody is logged in.
    category: access
    class: [auth.GuardDecorator, auth.GuardCall]
    examples:
      - in: controller
        before: |
          @auth.requires_login()
          def mine():
              return 'mine'
        after: |
          @action.uses(session, db, T, auth, page, auth.user)
          def mine():
              return 'mine'
        reports: false
      - in: controller
        before: |
          @auth.requires_membership('clerk')
          def refund():
              return 'done'
        after: |
          @action.uses(session, db, T, auth, page, auth.requires_membership('clerk'))
          def refund():
              return 'done'
      - in: controller
        before: |
          @auth.requires(auth.user_id == 1)
          def first():
              return 'first'
        after: |
          @action.uses(session, db, T, auth, page, auth.requires(lambda: auth.user_id == 1))
          def first():
              return 'first'
      - in: controller
        before: |
          @auth.requires_signature()
          def vote():
              return 'counted'
        after: |
          @action.uses(session, db, T, auth, page, auth.requires(lambda: verify_url(user_signature=True), requires_login=False))
          def vote():
              return 'counted'

  - id: auth-check-refuses
    summary: A check that cannot be converted refuses everybody.
    why: A door that is shut by mistake is noticed at once; one that is open is not.
    level: manual
    category: access
    remedy: "Replace False with the condition, as in auth.requires(lambda: auth.has_membership(\"clerk\"))."
    examples:
      - in: controller
        before: |
          @auth.requires_membership(*['clerk'])
          def feed():
              return 'feed'
        after: |
          @action.uses(session, db, T, auth, page, auth.requires(False))
          def feed():
              return 'feed'
        reports: true

  - id: admin-credentials
    summary: check_credentials() is always false.
    why: It asked whether the visitor was logged in to web2py's admin application, which is gone.
    level: manual
    category: access
    message: Nobody passes check_credentials() any more.
    remedy: Test for a role instead, as in auth.has_membership("admin").
    rewrites:
      - match: gluon.fileutils.check_credentials($$$ARGUMENTS)
        replace: "False"
    examples:
      - before: |
          from gluon.fileutils import check_credentials
          return 'yes' if check_credentials(request) else 'no'
        after: return 'yes' if False else 'no'
        reports: true

  - id: signed-link
    summary: URL.verify becomes verify_url, which accepts the links that web2py signed with a key.
    why: py4web's URLSigner signs no variables unless they are named, and is not tied to a login.
    category: access
    rewrites:
      - match: URL.verify($REQUEST, $$$OPTIONS)
        replace: verify_url($$$OPTIONS)
      - match: URL.verify(request=$REQUEST, $$$OPTIONS)
        replace: verify_url($$$OPTIONS)
    examples:
      - before: return str(URL.verify(request, user_signature=True))
        after: return str(verify_url(user_signature=True))
        reports: false

  - id: auth-basic-login
    summary: Where the app allows it, guards accept HTTP Basic credentials.
    why: py4web has no such login.
    category: access
    examples:
      - in: model
        before: auth.settings.allow_basic_login = True
        after: auth.settings.allow_basic_login = True
        fires: false
        reports: false

  - id: auth-membership-table
    summary: With --groups tags, code that uses the membership table itself answers 501.
    why: Checks read the tags, so a row added there would grant nothing and a deleted one revoke nothing.
    level: manual
    category: access
    remedy: Use auth.tags, auth.add_membership and auth.del_membership, or convert without --groups tags.
    class: auth.MembershipTable
    examples:
      - before: return str(db(db.auth_membership).count())
        fires: false
        after: return str(db(db.auth_membership).count())
        reports: false
