version: 1
parts: [auth.GroupTags]
imports:
  Auth: support.auth.core
  get_or_create_key: support.auth.core
  TaggedAuth: support.auth.group_tags
  copy_memberships_to_tags: support.auth.group_tags
  AuthWithPages: support.auth.extras
  verify_email_page: support.auth.extras
  retrieve_username_page: support.auth.extras
  groups_page: support.auth.extras
  account_page: support.auth.pages
  login_page: support.auth.pages
  logout_page: support.auth.pages
  register_page: support.auth.pages
  profile_page: support.auth.pages
  change_password_page: support.auth.passwords
  request_reset_password_page: support.auth.passwords
  reset_password_page: support.auth.passwords
  not_authorized_page: support.auth.pages
  mail_reset_link: support.auth.passwords
  requested_next: support.auth.steps
  get_or_create_user: support.auth.accounts
  register_bare: support.auth.accounts
  random_password: support.auth.accounts
  navbar: support.auth.navbar
  navbar_dropdown: support.auth.navbar
  navbar_asmenu: support.auth.navbar
  navbar_bare: support.auth.navbar
  audit_fields: support.data.versioning
  enable_record_versioning: support.data.versioning
  archive: support.data.versioning
keep:
  - auth.db
  - auth.user
  - auth.user_id
  - auth.messages
  - auth.define_tables
  - auth.table_user
  - auth.table_group
  - auth.table_membership
  - auth.table_permission
  - auth.table_event
  - auth.login_bare
  - auth.login_user
  - auth.logout_bare
  - auth.log_event
  - auth.settings.actions_disabled
  - auth.settings.allow_basic_login
  - auth.settings.allow_basic_login_only
  - auth.settings.allow_delete_accounts
  - auth.settings.change_password_next
  - auth.settings.change_password_onaccept
  - auth.settings.change_password_onvalidation
  - auth.settings.controller
  - auth.settings.create_user_groups
  - auth.settings.download_url
  - auth.settings.email_case_sensitive
  - auth.settings.everybody_group_id
  - auth.settings.expiration
  - auth.settings.extra_fields
  - auth.settings.formstyle
  - auth.settings.function
  - auth.settings.hmac_key
  - auth.settings.host
  - auth.settings.keep_session_onlogin
  - auth.settings.keep_session_onlogout
  - auth.settings.label_separator
  - auth.settings.logged_url
  - auth.settings.logging_enabled
  - auth.settings.login_after_password_change
  - auth.settings.login_after_registration
  - auth.settings.login_next
  - auth.settings.login_onaccept
  - auth.settings.login_onfail
  - auth.settings.login_onvalidation
  - auth.settings.login_url
  - auth.settings.login_userfield
  - auth.settings.logout_next
  - auth.settings.logout_onlogout
  - auth.settings.long_expiration
  - auth.settings.multi_login
  - auth.settings.on_failed_authentication
  - auth.settings.on_failed_authorization
  - auth.settings.ondelete
  - auth.settings.password_field
  - auth.settings.password_min_length
  - auth.settings.profile_fields
  - auth.settings.profile_next
  - auth.settings.profile_onaccept
  - auth.settings.profile_onvalidation
  - auth.settings.register_fields
  - auth.settings.register_next
  - auth.settings.register_onaccept
  - auth.settings.register_onvalidation
  - auth.settings.register_verify_password
  - auth.settings.registration_requires_approval
  - auth.settings.registration_requires_verification
  - auth.settings.remember_me_form
  - auth.settings.request_reset_password_next
  - auth.settings.request_reset_password_onaccept
  - auth.settings.request_reset_password_onvalidation
  - auth.settings.reset_password_next
  - auth.settings.reset_password_onaccept
  - auth.settings.reset_password_onvalidation
  - auth.settings.retrieve_password_next
  - auth.settings.retrieve_username_next
  - auth.settings.retrieve_username_onaccept
  - auth.settings.retrieve_username_onvalidation
  - auth.settings.table_event_name
  - auth.settings.table_group_name
  - auth.settings.table_membership_name
  - auth.settings.table_permission_name
  - auth.settings.table_user_name
  - auth.settings.use_username
  - auth.settings.username_case_sensitive
  - auth.settings.verify_email_next
  - auth.settings.verify_email_onaccept
rules:
  - id: auth-object
    summary: Auth becomes a subclass of py4web's Auth that uses the tables as they are.
    why: >-
      py4web's own Auth would drop columns of auth_user, ignore the locks in registration_key and
      refuse hashes that were made with a key.
    category: data
    class: [auth.AuthConstructor, auth.DefineTables]
    rewrites:
      - match: Auth.get_or_create_key
        replace: get_or_create_key
      - match: auth.get_or_create_key
        replace: get_or_create_key
    examples:
      - in: model
        before: auth = Auth(globals(), db, hmac_key=Auth.get_or_create_key())
        after: Auth(session, db, hmac_key=get_or_create_key())
        files: {models/db.py: "db = DAL('sqlite://storage.sqlite')"}
        reports: false
      - in: model
        before: auth.define_tables(True, True)
        after: auth.define_tables(username=True, signature=audit_fields(auth))
        reports: false

  - id: auth-secret-key
    summary: A key for passwords or links that is written in the code moves to the private settings.
    why: Stored hashes and links that were handed out need the very same key, and git must not see it.
    category: access
    class: auth.SecretKey
    examples:
      - in: model
        before: auth.settings.hmac_key = 'sha512:plum'
        after: PASSWORD_KEY

  - id: auth-subclass
    summary: A subclass of Auth gets a base that answers most of web2py's calls.
    why: The converter cannot follow what its methods do with self, and the login pages are functions now.
    level: review
    category: access
    remedy: >-
      Try each login page and access check. A page whose method the subclass overrides (login,
      register, profile) answers 501: move that code to the page's function in support/auth/pages.py.
    class: [auth.AuthSubclass, auth.OwnMembers]
    examples:
      - in: module
        before: |
          from gluon.tools import Auth
          class Members(Auth):
              pass
        after: "class Members(AuthWithPages):"
        reports: true

  - id: auth-user
    summary: auth.user becomes auth.current_user, the user's row or None.
    why: In py4web auth.user is a fixture, which is true even for a visitor.
    category: access
    class: [auth.CurrentUser, auth.SessionAuth]
    rewrites:
      - match: auth.is_impersonating()
        replace: "False"
    examples:
      - before: return auth.user.first_name if auth.user else 'guest'
        after: return auth.current_user.first_name if auth.current_user else 'guest'
        reports: false
      - in: controller
        before: |
          @auth.requires_login()
          def mine():
              return str(auth.user.id)
        after: return str(auth.user_id)
      - before: return str(auth.is_logged_in())
        after: return str(auth.is_logged_in)
      - before: auth.user = db.auth_user(1)
        after: auth.act_as(db.auth_user(1))
      - before: return session.auth.user.email
        after: return auth.current_user.email
      - in: controller
        before: |
          def owner(auth):
              return auth.user
        after: return auth.user

  - id: auth-members
    summary: is_logged_in, user_groups, signature and the table settings take their new spellings.
    why: They have become properties, methods or functions.
    category: access
    class: auth.RenamedMembers
    examples:
      - in: module
        before: |
          class Desk:
              def __init__(self, auth):
                  self.auth = auth
              def roles(self):
                  return self.auth.user_groups
        files: {controllers/desk.py: "from example import Desk\ndef index():\n    return Desk(auth).roles()"}
        after: return self.auth.roles_by_id()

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
        after: auth.current_user.first_name = 'Ann'
        reports: false

  - id: auth-pages
    summary: auth() and its single pages become functions that give the same forms to the app's own view.
    why: py4web's own pages have other addresses and field names, and bring a JSON API with them.
    category: access
    class: [auth.AccountPages, auth.Navbar]
    rewrites:
      - match: auth.url($FUNCTION, args=$ARGS)
        replace: link(auth.settings.controller, $FUNCTION, args=$ARGS)
      - match: auth.get_vars_next()
        replace: requested_next()
      - match: auth.email_reset_password($USER)
        replace: mail_reset_link(auth, $USER)
    examples:
      - before: return dict(form=auth())
        after: return dict(form=account_page(auth))
        reports: false
      - before: return dict(form=auth.register('/thanks'))
        after: return dict(form=register_page(auth, next='/thanks'))
      - before: return auth.navbar('Hello', mode='dropdown')
        after: navbar_dropdown(auth, prefix='Hello')

  - id: auth-accounts
    summary: The methods that add a user without the registration page become functions.
    why: py4web's counterparts write columns that the old table does not have.
    category: access
    rewrites:
      - match: auth.random_password
        replace: random_password
    examples:
      - before: return str(auth.register_bare(email='ann@example.com', password=auth.random_password()))
        after: register_bare(auth, email='ann@example.com', password=random_password())
        reports: false
      - before: return str(auth.register_bare(**dict(email='ann@example.com')))
        after: register_bare(auth, **dict(email='ann@example.com'))
        reports: false

  - id: auth-settings
    summary: Settings and messages stay; those that no longer have a meaning are left out.
    why: >-
      A password is always reset through a link, a login always gets a new session id, _next never
      leads to another site, and appadmin's settings went with appadmin.
    class: auth.LoginFormStyle
    rewrites:
      - match: auth.settings.$NAME = $VALUE
        where:
          NAME: "reset_password_requires_verification|prevent_\\w+_attacks|renew_session_on\\w+|auth_manager_role|manager_actions|client_side|showid|hideerror|login_email_validate|login_specify_error|lock_keys|cas_domains|alternate_requires_registration|update_fields"
        replace: ""
      - match: $ALIAS = auth.settings
        replace: $ALIAS = auth.settings
      - match: auth.messages.lock_keys = $VALUE
        replace: ""
      - match: auth.settings.$TABLE = $VALUE
        where: {TABLE: "table_(user|group|membership|permission|event)"}
        replace: $VALUE
      - match: auth.settings.retrieve_password_onvalidation
        replace: auth.settings.request_reset_password_onvalidation
        targets: true
      - match: auth.messages[$NAME] = $VALUE
        replace: setattr(auth.messages, $NAME, $VALUE)
      - match: auth.messages[$NAME]
        replace: getattr(auth.messages, $NAME)
    examples:
      - in: model
        before: |
          auth.settings.reset_password_requires_verification = True
          auth.settings.actions_disabled.append('register')
        after: auth.settings.actions_disabled.append('register')
        reports: false
      - in: model
        before: auth.settings.formstyle = 'divs'
        after: auth.settings.formstyle = divs
      - before: return str(db(auth.settings.table_user).count())
        after: db(auth.table_user())

  - id: auth-page-closed
    summary: A login page whose captcha, second factor or outside login is not converted answers 501.
    why: Without its check the page would let in people whom the original kept out.
    level: manual
    category: access
    remedy: >-
      Add the check to the page's function in support/auth/pages.py or to its onvalidation setting,
      or decide to do without it. Then delete the line that sets unported_pages.
    class: auth.UnportedSetting
    examples:
      - in: model
        before: |
          from gluon.tools import Recaptcha2
          auth.settings.register_captcha = Recaptcha2(request, 'a', 'b')
        after: auth.settings.unported_pages += ["register"]
        reports: true
      - in: model
        before: |
          from gluon.contrib.login_methods.rpx_account import use_janrain
          use_janrain(auth, filename='private/janrain.key')
          auth.settings.captcha = None
          auth.settings.expiration = 60
        after: auth.settings.expiration = 60
        reports: false

  - id: auth-feature
    summary: A further way to log in, or another rare feature of Auth, is left out.
    why: py4web does it differently or not at all. Nobody gains access by its absence.
    level: manual
    category: access
    remedy: >-
      Check the credentials in an action of your own and call auth.login_user(row). Redirect to
      HTTPS in the web server in front of py4web.
    examples:
      - in: model
        before: 'auth.settings.login_methods.append(lambda name, password: False)'
        after: "[auth-feature]"
        reports: true

  - id: auth-wiki
    summary: auth.wiki() answers 501; the scaffold's wiki action, if unused, answers 404.
    why: py4web has no wiki. The wiki's tables stay in the database, untouched.
    level: manual
    remedy: Define the wiki_page table and show its bodies with MARKMIN, or move the pages elsewhere.
    class: auth.Wiki
    examples:
      - before: return auth.wiki(render='html')
        after: not_ported(
        reports: true
      - in: controller
        before: |
          def wiki():
              auth.wikimenu()
              return auth.wiki()
        after: raise HTTP(404)
        reports: false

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
        after: Field('body'), audit_fields(auth))
        reports: false

  - id: record-versioning
    summary: Versioned tables keep their archives, and deleted rows stay hidden.
    why: Without it deleted rows come back and new deletions are final.
    category: data
    rewrites:
      - match: auth.enable_record_versioning
        replace: enable_record_versioning
      - match: auth.archive
        replace: archive
      - match: Auth.archive
        replace: archive
    examples:
      - in: model
        before: auth.enable_record_versioning(db)
        after: enable_record_versioning(db)
        reports: false
      - in: model
        before: |
          db.define_table('note', Field('body'), auth.signature)
          db.note._enable_record_versioning()
        after: db.note._enable_record_versioning()
        reports: false

  - id: auth-tags
    summary: With --groups tags, memberships must be copied to py4web's Tags once.
    why: The converter never changes a database's rows.
    level: manual
    category: access
    remedy: Run the command, once for each database. Until then every check for a role refuses.
    examples:
      - before: return str(auth.has_membership('clerk'))
        after: auth.has_membership('clerk')
        reports: false
