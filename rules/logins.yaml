version: 1
imports:
  LdapLogin: support.logins.ldap_login
  email_auth: support.logins.passwords
  basic_auth: support.logins.passwords
  OAuthAccount: support.logins.oauth
  ExtendedLoginForm: support.logins.extended
  CasAuth: support.logins.cas
  cas_server: support.logins.cas
rules:
  - id: login-ldap-options
    summary: Reports the options of ldap_auth that work otherwise now.
    why: web2py took its trust from OpenLDAP's own configuration, and checked nothing once cacert_file was given.
    level: review
    category: access
    affects: forms
    remedy: >-
      Log in once. For a private authority give cacert_file, or self_signed_certificate=True to check
      nothing. For manage_groups, convert without --groups tags.
    class: auth.LdapOptions
    examples:
      - in: model
        before: |
          from gluon.contrib.login_methods.ldap_auth import ldap_auth
          auth.settings.login_methods.append(ldap_auth(server='directory', tls=True))
        after: auth.settings.login_methods.append(LdapLogin(server='directory', tls=True))
        reports: true

  - id: login-oauth-subclass
    summary: Reports a use of OAuthAccount that relies on what is different now.
    why: A code counts only with the random state that this visitor was sent off with, and there is no made-up user.
    level: review
    category: access
    affects: forms
    remedy: Compare the class with support/logins/oauth.py, and log in once.
    class: auth.OauthSubclass
    examples:
      - in: module
        before: |
          from gluon.contrib.login_methods.oauth20_account import OAuthAccount
          class Forge(OAuthAccount):
              def login_url(self, next):
                  return self.auth_url
        reports: true
      - in: module
        before: |
          from gluon.contrib.login_methods.oauth20_account import OAuthAccount
          class Forge(OAuthAccount):
              def __init__(self, **client):
                  super().__init__(state='forge', **client)
        reports: true
      - before: |
          from gluon.contrib.login_methods.oauth20_account import OAuthAccount
          auth.settings.login_form = OAuthAccount(**session.client)
        reports: true

  - id: login-cas-provider
    summary: An Auth with a cas_provider sends its users to that server, as before.
    why: >-
      The server is often another web2py app, and a converted app is no CAS server. The link that
      retrieve_password mails would log a user in without the server.
    level: review
    category: access
    affects: forms
    remedy: If the server is a web2py app, leave it on web2py or put a CAS server in its place.
    class: auth.CasServer
    examples:
      - in: model
        before: auth = Auth(db, cas_provider='https://login.example/cas')
        after: auth = Auth(session, db, cas_provider=cas_server('https://login.example/cas'))
        files: {models/db.py: "db = DAL('sqlite://storage.sqlite')"}
        reports: true

  - id: login-methods
    summary: The logins by LDAP, mail, HTTP Basic, OAuth 2 and CAS come from the support code.
    why: py4web's own plugins expect its own columns and addresses, and take other options.
    category: access
    rewrites:
      - {match: gluon.contrib.login_methods.ldap_auth.ldap_auth, replace: LdapLogin, requires: ldap3}
      - {match: gluon.contrib.login_methods.email_auth.email_auth, replace: email_auth}
      - {match: gluon.contrib.login_methods.basic_auth.basic_auth, replace: basic_auth}
      - {match: gluon.contrib.login_methods.oauth20_account.OAuthAccount, replace: OAuthAccount}
      - {match: gluon.contrib.login_methods.extended_login_form.ExtendedLoginForm, replace: ExtendedLoginForm}
      - {match: gluon.contrib.login_methods.cas_auth.CasAuth, replace: CasAuth}
      - match: gluon.contrib.login_methods.oauth20_account.OAuthAccount.$NAME
        replace: OAuthAccount.$NAME
      - match: gluon.contrib.login_methods.extended_login_form.ExtendedLoginForm.$NAME
        replace: ExtendedLoginForm.$NAME
      - match: gluon.contrib.login_methods.cas_auth.CasAuth.$NAME
        replace: CasAuth.$NAME
      - match: gluon.contrib.login_methods.oauth20_account.OAuthAccount.__init__($SELF, globals(), $$$REST)
        replace: OAuthAccount.__init__($SELF, None, $$$REST)
      - match: gluon.contrib.login_methods.cas_auth.CasAuth(globals(), $$$REST)
        replace: CasAuth(None, $$$REST)
    examples:
      - in: model
        before: |
          from gluon.contrib.login_methods.ldap_auth import ldap_auth
          auth.settings.login_methods = [ldap_auth(server='directory', bind_pw='Quince 77')]
        after: auth.settings.login_methods = [LdapLogin(server='directory', bind_pw=settings.BIND_PW)]
        reports: false
      - in: model
        before: |
          from gluon.contrib.login_methods import cas_auth
          auth.settings.login_form = cas_auth.CasAuth(urlbase='https://login.example/cas')
        after: auth.settings.login_form = CasAuth(urlbase='https://login.example/cas')
        reports: false
      - before: |
          from gluon.contrib.login_methods.cas_auth import CasAuth
          return CasAuth(globals(), urlbase=session.server).login_url()
        after: return CasAuth(None, urlbase=session.server).login_url()
        reports: false
