version: 1
parts: [auth.GroupTags]
imports:
  Auth: support.auth.core
  get_or_create_key: support.auth.core
  TaggedAuth: support.auth.group_tags
  copy_memberships_to_tags: support.auth.group_tags
  audit_fields: support.data.versioning
  Recaptcha2: support.auth.captcha
  AuthJWT: support.auth.tokens
  DEFAULT: support.auth.steps
  local_address: support.auth.steps
  Messages: support.messages
  Settings: support.messages
rules:
  - id: auth-object
    summary: Auth becomes a subclass of py4web's Auth that uses the tables as they are.
    why: >-
      py4web's own Auth would drop columns of auth_user, ignore the locks in registration_key and
      refuse hashes that were made with a key.
    category: data
    class: auth.AuthConstructor
    rewrites:
      - match: Auth.get_or_create_key
        replace: get_or_create_key
    examples:
      - in: model
        before: auth = Auth(globals(), db, hmac_key=Auth.get_or_create_key())
        after: auth = Auth(session, db, hmac_key=get_or_create_key())
        files: {models/db.py: "db = DAL('sqlite://storage.sqlite')"}
        reports: false

  - id: auth-secret-key
    summary: A key for passwords or links that is written in the code moves to the private settings.
    why: Stored hashes and links that were handed out need the very same key, and git must not see it.
    category: access
    class: auth.SecretKey
    examples:
      - in: model
        before: auth.settings.hmac_key = 'sha512:plum'
        after: auth.settings.hmac_key = settings.PASSWORD_KEY

  - id: auth-subclass
    summary: A subclass of Auth derives from the support class, and is reported if it relies on web2py's insides.
    why: >-
      The support class has web2py's public methods and calls them where web2py did. It lacks the
      private ones, and has a few names of its own.
    level: review
    category: access
    remedy: Compare those members with support/auth/core.py, and try each login page and access check.
    class: auth.AuthSubclass
    examples:
      - in: module
        before: |
          from gluon.tools import Auth
          class Members(Auth):
              def flash(self):
                  return self._get_login_settings()
        reports: true

  - id: auth-user
    summary: auth.user becomes auth.current_user, the user's row or None.
    why: In py4web auth.user names the fixture that demands a login.
    category: access
    class: auth.CurrentUser
    examples:
      - before: return auth.user.first_name if auth.user else 'guest'
        after: return auth.current_user.first_name if auth.current_user else 'guest'
        reports: false
      - in: controller
        before: |
          @auth.requires_login()
          def mine():
              return str(auth.user.id)
        after: |
          def mine():
              return str(auth.user_id)

  - id: auth-members
    summary: is_logged_in() becomes a property where only its truth counts.
    why: It is one in py4web. The support class lets it be called too.
    category: access
    class: auth.LoggedIn
    examples:
      - before: return 'in' if auth.is_logged_in() else str(auth.is_logged_in())
        after: return 'in' if auth.is_logged_in else str(auth.is_logged_in())

  - id: auth-user-changed
    summary: A value assigned to a field of auth.user lasts only until that column changes.
    why: The session's copy of the user follows the row now, so that a right that is taken away ends at once.
    level: review
    remedy: Store the value in the user's row, or in the session.
    examples:
      - before: auth.user.first_name = 'Ann'
        after: auth.current_user.first_name = 'Ann'
        reports: true
      - before: |
          auth.user.first_name = 'Ann'
          db(db.auth_user.id == auth.user_id).update(first_name='Ann')
        fires: false
        after: |
          auth.current_user.first_name = 'Ann'
          db(db.auth_user.id == auth.user_id).update(first_name='Ann')
        reports: false

  - id: auth-pages
    summary: One of the pages that auth() serves is missing or differs.
    why: >-
      The CAS provider gave a user's data to any site that asked, and manage_tokens showed every user
      all tokens. Invitations in bulk are not ported.
    level: review
    category: access
    remedy: If the app needs it, serve it from an action of your own.
    class: [auth.TokenPage, auth.UnportedSetting]
    examples:
      - in: model
        before: auth.settings.bulk_register_enabled = True
        reports: true

  - id: auth-accounts
    summary: JSON web tokens, and the helpers of gluon.tools that login code uses, come from the support code.
    why: Tokens that are already handed out stay valid, which py4web's own plugin would not accept.
    category: access
    rewrites:
      - {match: gluon.tools.AuthJWT, replace: AuthJWT}
      - {match: gluon.tools.DEFAULT, replace: DEFAULT}
      - {match: gluon.tools.prevent_open_redirect, replace: local_address}
    examples:
      - before: |
          from gluon.tools import prevent_open_redirect
          return prevent_open_redirect('/next')
        after: return local_address('/next')

  - id: auth-settings
    summary: Settings and messages stay. The name of a form style becomes its function.
    why: The support class has web2py's settings, with their defaults.
    class: auth.LoginFormStyle
    rewrites:
      - {match: gluon.storage.Messages, replace: Messages}
      - {match: gluon.storage.Settings, replace: Settings}
    examples:
      - in: model
        before: auth.settings.formstyle = 'divs'
        after: auth.settings.formstyle = divs

  - id: auth-captcha
    summary: Recaptcha2 comes from the support code, for the login pages and for the app's own forms.
    why: py4web's own class serves only py4web's own forms.
    category: access
    rewrites:
      - {match: "gluon.tools.Recaptcha2(request, $$$OPTIONS)", replace: "Recaptcha2(None, $$$OPTIONS)"}
      - {match: gluon.tools.Recaptcha2, replace: Recaptcha2}
    examples:
      - before: |
          from gluon.tools import Recaptcha2
          return Recaptcha2(request, site, secret)
        after: return Recaptcha2(None, site, secret)

  - id: auth-page-closed
    summary: A login page whose captcha or outside login is not converted answers 501.
    why: Without its check the page would let in people whom the original kept out.
    level: manual
    category: access
    remedy: >-
      Add the check to the page's onvalidation setting, or decide to do without it. Then delete the
      line that sets the captcha or unported_pages.
    examples:
      - in: model
        before: |
          from gluon.tools import Recaptcha
          auth.settings.register_captcha = Recaptcha(request, 'a', 'b')
        after: |
          @page.before_action
          def prepare() -> None:
              auth.settings.register_captcha = True
        reports: true
      - in: model
        before: |
          from gluon.contrib.login_methods.pam_auth import pam_auth
          auth.settings.login_methods.insert(0, pam_auth())
        reports: true
      - in: model
        before: |
          from gluon.contrib.login_methods.extended_login_form import ExtendedLoginForm
          from gluon.contrib.login_methods.openid_auth import OpenIDAuth
          auth.settings.login_form = ExtendedLoginForm(auth, OpenIDAuth(auth))
        reports: true

  - id: auth-feature
    summary: A further way to log in that came with web2py, such as PAM, is left out.
    why: py4web does it differently or not at all. Nobody gains access by its absence.
    level: manual
    category: access
    remedy: >-
      Append a function of the name and the password to auth.settings.login_methods, which says
      whether the two are right.
    examples:
      - in: model
        before: |
          from gluon.contrib.login_methods.pam_auth import pam_auth
          auth.settings.login_methods.append(pam_auth())
        reports: true
      - in: model
        before: |
          from gluon.contrib.login_methods.email_auth import email_auth
          from gluon.contrib.login_methods.pam_auth import pam_auth
          auth.settings.login_methods.append(pam_auth())
          auth.settings.login_methods.append(email_auth('mail.example:587', '@example'))
        after: auth.settings.login_methods.append(email_auth('mail.example:587', '@example'))
        reports: true

  - id: auth-wiki
    summary: auth.wiki() answers 501; the scaffold's wiki action, if unused and without a view, answers 404.
    why: py4web has no wiki. The wiki's tables stay in the database, untouched.
    level: manual
    remedy: Define the wiki_page table and show its bodies with MARKMIN, or move the pages elsewhere.
    class: auth.Wiki
    examples:
      - before: return auth.wiki(render='html')
        after: return not_ported("auth-wiki at controllers/default.py:2")
        reports: true
      - in: controller
        before: |
          def wiki():
              auth.wikimenu()
              return auth.wiki()
        after: |
          def wiki():
              raise HTTP(404)
        reports: false
      - in: controller
        before: |
          def wiki():
              return auth.wiki()
        files: {views/default/wiki.html: "{{=content}}"}
        reports: true

  - id: auth-wiki-menu
    summary: auth.wikimenu() is left out.
    why: It does nothing unless a wiki has been set up, and that is reported where it happens.
    class: auth.WikiMenu
    examples:
      - before: |
          auth.wikimenu()
          return 'home'
        after: return 'home'
        reports: false

  - id: auth-signature
    summary: auth.signature keeps its hidden columns and its local times.
    why: py4web's signature shows the columns in every form, and stores UTC beside the old local times.
    category: data
    examples:
      - in: model
        before: db.define_table('note', Field('body'), auth.signature)
        after: db.define_table('note', Field('body'), auth.signature)
        fires: false
        reports: false

  - id: record-versioning
    summary: Versioned tables keep their archives, and deleted rows stay hidden.
    why: Without it deleted rows come back and new deletions are final.
    category: data
    examples:
      - in: model
        before: auth.enable_record_versioning(db)
        fires: false
        after: auth.enable_record_versioning(db)
        reports: false
      - in: model
        before: |
          db.define_table('note', Field('body'), auth.signature)
          db.note._enable_record_versioning()
        fires: false
        after: |
          db.define_table('note', Field('body'), auth.signature)
          db.note._enable_record_versioning()
        reports: false

  - id: auth-tags
    summary: With --groups tags, memberships must be copied to py4web's Tags once.
    why: The converter never changes a database's rows.
    level: manual
    category: access
    remedy: Run the command, once for each database. Until then every check for a role refuses.
    examples:
      - before: return str(auth.has_membership('clerk'))
        fires: false
        after: return str(auth.has_membership('clerk'))
        reports: false
