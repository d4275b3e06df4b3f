# Auth, sessions, mail and services.
# docs/catalogue.md describes the format.

names:
  Auth: rewritten defines -> auth (environment db mailer hmac_key controller function
    cas_provider signature secure csrf_prevention propagate_extension url_index jwt host_names)
  Mail: rewritten -> mail (server sender login tls)
  Service: rewritten -> service (environment check_args)
  session: rewritten request fresh

objects:
  auth: kept request refuses segments -> form ()
  service: rewritten request segments ()

auth:
  accessible_query: kept request (name table user_id)
  add_group: kept writes (role description)
  add_membership del_membership: kept writes (group_id user_id role)
  add_permission del_permission: kept writes (group_id name table_name record_id)
  allows_jwt: kept request refuses (otherwise)
  archive: kept (form archive_table current_record archive_current fields)
  basic: kept request refuses (basic_auth_realm)
  ? change_password login profile register request_reset_password retrieve_password
    retrieve_username
  : kept request refuses -> form (next onvalidation onaccept log)
  confirm_registration reset_password: kept request refuses segments -> form (next onvalidation
    onaccept log)
  csrf_prevention jwt_handler messages settings: kept
  db: kept = db
  define_signature: kept defines ()
  define_tables: kept defines (username signature enable_tokens migrate fake_migrate)
  del_group: kept writes (group_id)
  email_registration: kept request (subject body user)
  email_reset_password login_user: kept request (user)
  enable_record_versioning: kept defines (tables archive_db archive_names current_record
    current_record_label)
  get_or_create_key: kept (filename alg)
  get_or_create_user: kept writes (keys update_fields login get)
  ? get_vars_next is_impersonating is_logged_in logout_bare random_password run_login_onaccept
    update_groups
  : kept request ()
  groups jwt not_authorized: kept request refuses ()
  has_membership: kept request rows (group_id user_id role cached)
  has_permission: kept request rows (name table_name record_id user_id group_id)
  here: kept request segments ()
  id_group: kept rows (role)
  impersonate: kept request refuses (user_id)
  log_event: kept writes (description vars origin)
  login_bare: kept request (username password)
  logout: kept request refuses (next onlogout log)
  navbar: kept request (prefix action separators user_identifier referrer_actions mode)
  register_bare: kept writes (**fields)
  requires: kept request refuses (condition requires_login otherwise)
  requires_login requires_login_or_token: kept request refuses (otherwise)
  requires_membership: kept request refuses (role group_id otherwise)
  requires_permission: kept request refuses (name table_name record_id otherwise)
  requires_signature: kept request refuses (otherwise hash_vars hash_extension)
  signature: kept = table
  ? table_cas table_event table_group table_membership table_permission table_token table_user
  : kept -> table ()
  url: kept text (f args vars scheme)
  user user_groups user_id: kept request
  user_group user_group_role: kept request rows (user_id)
  verify_email: kept request refuses segments (next onaccept log)
  ? bulk_register cas_login cas_validate default_messages default_settings environment
    manage_tokens reset_password_deprecated select_host verify_key
    when_is_logged_in_bypass_next_in_url _HTTP _get_login_settings _get_migrate _get_user_id
    _reset_two_factor_auth _table_signature_list _update_session_user
  : reported
  wikimenu: reported request
  wiki: reported request segments
  (others): kept

Auth:
  __init__: kept (self environment db mailer hmac_key controller function cas_provider signature
    secure csrf_prevention propagate_extension url_index jwt host_names)
  archive: kept (form archive_table current_record archive_current fields)
  get_or_create_key: rewritten (filename alg)
  default_messages default_settings: reported
  (others): kept request

auth.messages:
  T: kept (message symbols language lazy ns)
  ? access_denied add_group_log add_membership_log add_permission_log ajax_failed_authentication
    bulk_invite_body bulk_invite_subject change_password_log del_group_log del_membership_log
    del_permission_log delete_label email_sent email_taken email_verified function_disabled
    group_description has_membership_log has_permission_log impersonate_log invalid_email
    invalid_key invalid_login invalid_password invalid_reset_password invalid_two_factor_code
    invalid_user invalid_username is_empty key_verified label_client_ip label_description
    label_email label_first_name label_group_id label_last_name label_name label_origin
    label_password label_record_id label_registration_id label_registration_key label_remember_me
    label_reset_password_key label_role label_table_name label_time_stamp label_two_factor
    label_user_id label_username logged_in logged_out login_button login_disabled login_failed_log
    login_log logout_log mismatched_password new_password new_password_sent old_password
    password_change_button password_changed password_reset_button profile_log profile_save_button
    profile_updated register_button register_log registration_pending registration_successful
    registration_verifying reset_password reset_password_log reset_password_subject
    retrieve_password retrieve_password_log retrieve_password_subject retrieve_two_factor_code
    retrieve_two_factor_code_subject retrieve_username retrieve_username_log
    retrieve_username_subject submit_button two_factor_comment unable_send_email username_sent
    username_taken verify_email verify_email_log verify_email_subject verify_log verify_password
    verify_password_comment
  : kept
  clear copy pop update: kept (*args **options)
  fromkeys: kept (iterable value)
  get getfirst getlast setdefault: kept (key default)
  getlist: kept (key)
  items keys values: kept (*args **options)
  lock_keys: kept
  popitem: kept ()

auth.settings:
  ? actions_disabled allow_basic_login allow_basic_login_only allow_delete_accounts
    change_password_onaccept change_password_onvalidation controller create_user_groups
    email_case_sensitive everybody_group_id expiration extra_fields formstyle function
    keep_session_onlogin keep_session_onlogout label_separator logging_enabled
    login_after_password_change login_after_registration login_onaccept login_onfail
    login_onvalidation login_userfield logout_onlogout long_expiration multi_login ondelete
    password_field password_min_length profile_fields profile_onaccept profile_onvalidation
    register_fields register_onaccept register_onvalidation register_verify_password
    registration_requires_approval registration_requires_verification remember_me_form
    request_reset_password_onaccept request_reset_password_onvalidation reset_password_onaccept
    reset_password_onvalidation retrieve_username_onaccept retrieve_username_onvalidation
    use_username username_case_sensitive verify_email_onaccept
  : kept
  ? alternate_requires_registration auth_manager_role cas_domains client_side hideerror lock_keys
    login_email_validate login_specify_error manager_actions prevent_open_redirect_attacks
    prevent_password_reset_attacks renew_session_onlogin renew_session_onlogout
    reset_password_requires_verification retrieve_password_onvalidation showid update_fields
  : kept
  ? change_password_next download_url logged_url login_next login_url logout_next
    on_failed_authorization profile_next register_next request_reset_password_next
    reset_password_next retrieve_password_next retrieve_username_next verify_email_next
  : kept text
  ? hmac_key table_event_name table_group_name table_membership_name table_permission_name
    table_user_name
  : kept defines
  mailer: kept = mail
  on_failed_authentication: kept (x/rewritten)
  table_event table_group table_membership table_permission table_user: kept = table
  ? auth_two_factor_enabled auth_two_factor_tries_left cas_create_user login_form login_methods
    two_factor_authentication_group two_factor_methods two_factor_onvalidation
  : kept
  # A value that needs a part of web2py makes a finding, and closes the pages that it would guard.
  ? bulk_register_enabled captcha login_captcha
    pre_registration_div register_captcha retrieve_password_captcha retrieve_username_captcha
  : kept
  cas_actions cas_maps cas_provider enable_tokens table_cas_name table_token_name: kept defines
  host: kept text
  table_cas: kept = table
  clear copy items keys pop update values: kept (*args **options)
  fromkeys: kept (iterable value)
  get getfirst getlast setdefault: kept (key default)
  getlist: kept (key)
  popitem: kept ()
  wiki: reported

auth_pages:
  ? change_password confirm_registration groups impersonate jwt login logout not_authorized profile
    register request_reset_password reset_password retrieve_password retrieve_username verify_email
  : kept
  bulk_register cas manage_tokens: reported

mail:
  Attachment: kept (payload filename content_id content_type encoding)
  error result settings: kept
  send: kept request (to subject message attachments cc bcc reply_to sender encoding raw headers
    from_address dkim list_unsubscribe cipher_type sign sign_passphrase encrypt x509_sign_keyfile
    x509_sign_chainfile x509_sign_certfile x509_crypt_certfiles x509_nocerts remote_server)
  (others): kept

Mail:
  Attachment: rewritten (payload filename content_id content_type encoding)
  __init__: kept (server sender login tls)
  send: kept (to subject message attachments cc bcc reply_to sender encoding raw headers
    from_address dkim list_unsubscribe cipher_type sign sign_passphrase encrypt x509_sign_keyfile
    x509_sign_chainfile x509_sign_certfile x509_crypt_certfiles x509_nocerts remote_server)

mail.settings:
  cipher_type: kept
  clear copy pop update: kept (*args **options)
  ? debug dkim encrypt gpg_home hostname list_unsubscribe lock_keys login sender server sign
    sign_passphrase ssl timeout tls x509_crypt_certfiles x509_nocerts x509_sign_certfile
    x509_sign_chainfile x509_sign_keyfile
  : kept
  fromkeys: kept (iterable value)
  get getfirst getlast setdefault: kept (key default)
  getlist: kept (key)
  items keys values: kept (*args **options)
  popitem: kept ()

service:
  check_args: kept
  JsonRpcException: rewritten (code info)
  csv json jsonrpc jsonrpc2 rss run xml xmlrpc: rewritten (f)
  ? amfrpc amfrpc3 amfrpc3_procedures amfrpc_procedures call_service_function
    csv_procedures error json_procedures jsonrpc2_procedures jsonrpc_errors jsonrpc_procedures
    rss_procedures run_procedures serve_amfrpc serve_csv serve_json serve_jsonrpc serve_jsonrpc2
    serve_rss serve_run serve_soap serve_xml serve_xmlrpc soap soap_procedures xml_procedures
    xmlrpc_procedures
  : reported
  (others): reported

service_pages:
  csv json jsonrpc jsonrpc2 rss run xml xmlrpc: kept
  amfrpc amfrpc3 soap: reported

session:
  clear is_new popitem secure: kept request ()
  connect: kept request (request response db tablename masterapp migrate separate check_client
    cookie_key cookie_expires compression_level safe_unpickle/rewritten
    pickle_allowed_classes/rewritten)
  copy items keys pop update values: kept request (*args **options)
  forget: kept request (response)
  fromkeys: kept request (iterable value)
  get getfirst getlast setdefault: kept request (key default)
  getlist: kept request (key)
  is_expired: kept request (seconds)
  renew: kept request (clear_session)
  samesite: kept request (mode)
  ? REGEX_SESSION_FILE clear_session_cookies save_session_id_cookie _close _fixup_before_save
    _try_store_in_cookie _try_store_in_cookie_or_file _try_store_in_db _try_store_in_file _unchanged
  : reported request
  (others): kept request

gluon.tools:
  callback: rewritten (actions form tablename)
  Expose: rewritten request segments starred (base basename extensions allow_download
    follow_symlink_out)
  fetch: rewritten starred (url data headers cookie user_agent)
  web2py_uuid: rewritten clock (ctokens)
  AuthJWT: rewritten (auth secret_key algorithm verify_expiration leeway expiration allow_refresh
    refresh_expiration_delta header_prefix jwt_add_header user_param pass_param realm salt
    additional_payload before_authorization max_header_length)
  DEFAULT: rewritten ()
  prevent_open_redirect: rewritten request (url host)
  ? Config addrow call_or_redirect completion dkim_sign getarg replace_id
    test_thread_separation universal_caller validators
  : reported
  Recaptcha2: rewritten starred (request public_key private_key error_message label options comment)
  Wiki geocode reverse_geocode: reported starred

gluon.contrib.login_methods:
  basic_auth cas_auth email_auth extended_login_form ldap_auth oauth20_account: rewritten
  ? browserid_account dropbox_account freeipa_auth gae_google_account janrain_account
    linkedin_account loginradius_account loginza motp_auth oauth10a_account oneall_account
    openid_auth pam_auth rpx_account saml2_auth x509_auth
  : reported
  (others): reported

gluon.contrib.login_methods.basic_auth:
  basic_auth: rewritten starred (server)

gluon.contrib.login_methods.cas_auth:
  CasAuth: rewritten starred -> outside_login (g urlbase actions maps casversion
    casusername change_password_url)

gluon.contrib.login_methods.email_auth:
  email_auth: rewritten starred (server domain tls_mode)

gluon.contrib.login_methods.extended_login_form:
  ExtendedLoginForm: rewritten starred -> outside_login (auth alt_login_form signals
    login_arg)

gluon.contrib.login_methods.ldap_auth:
  ldap_auth: rewritten starred (server port base_dn mode secure self_signed_certificate cert_path
    cert_file cacert_path cacert_file key_file bind_dn bind_pw filterstr username_attrib
    custom_scope allowed_groups manage_user user_firstname_attrib user_lastname_attrib
    user_mail_attrib manage_groups manage_groups_callback db group_dn group_name_attrib
    group_member_attrib group_filterstr group_mapping tls logging_level)

gluon.contrib.login_methods.oauth20_account:
  OAuthAccount: rewritten starred -> outside_login (g client_id client_secret auth_url token_url
    socket_timeout **args)

# What an outside login does needs a request, though making it does not.
outside_login:
  accessToken cas_my_url get_user login_form: kept request
  change_password_url login_url logout_url: kept request refuses
  (others): kept

auth.settings.login_form:
  (like): outside_login
