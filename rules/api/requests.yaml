# The request, the response and addresses.
# docs/catalogue.md describes the format.

names:
  HTTP: rewritten request refuses (status body cookies **headers)
  URL: rewritten text -> text (a c f r args vars anchor extension env hmac_key hash_vars salt user_signature
    scheme host port encode_embedded_slash url_encode language hash_extension)
  redirect: rewritten request refuses -> nothing (location how client_side headers)
  request: rewritten fresh
  response: rewritten request fresh

request:
  ? ajax cid client content_type controller cookies encoding env extension function get_vars
    is_https is_local is_scheduler is_shell post_vars url uuid vars
  : rewritten request
  application folder: rewritten
  args: rewritten request segments (i default cast otherwise)
  method: kept request
  body: rewritten request
  get_body user_agent: rewritten request ()
  now utcnow: rewritten request clock
  raw_args: rewritten request segments
  requires_https: rewritten request refuses ()
  restful: rewritten request segments (ignore_extension)
  get getfirst getlast setdefault: rewritten request (key default)
  getlist: rewritten request (key)
  ? clear compute_uuid copy is_restful items keys pop popitem
    raw_extension update values _get_vars _post_vars _vars
  : rewritten request
  ? fromkeys parse_all_vars parse_content_type parse_get_vars parse_post_vars wsgi _body
  : reported request
  global_settings: reported
  (others): rewritten request

request.env:
  web2py_path web2py_runtime_gae applications_parent: rewritten
  web2py_original_uri request_uri: rewritten request
  web2py_version: reported
  (others): kept request

response:
  ? body cookies delimiters files flash form_label_separator formstyle generic_patterns menu meta
    session_id view
  : rewritten request
  download: rewritten request segments -> text (request db chunk_size attachment download_filename)
  headers status: kept request
  include_files: rewritten request (extensions)
  include_meta toolbar: rewritten request ()
  json: rewritten request -> text (data default indent)
  render: rewritten request -> text (*a **b)
  stream: rewritten request -> text (stream chunk_size request attachment filename)
  write: rewritten request (data escape)
  get getfirst getlast setdefault: rewritten request (key default)
  getlist: rewritten request (key)
  ? clear copy items keys models_to_run pop popitem postprocessing
    session_id_name update values _caller _vars _view_environment
  : rewritten request
  ? fromkeys session_client session_cookie_compression_level session_cookie_expires
    session_data_name session_file session_filename session_hash session_masterapp session_new
    session_storage_type xmlrpc custom_commit do_not_commit _custom_commit _custom_rollback
  : reported request
  (others): rewritten request

URL:
  verify: rewritten request (request hmac_key hash_vars salt user_signature hash_extension)
  (others): reported

gluon.globals:
  ? Request Response Session SortingPickler copystream copystream_progress pickle_session
    sorting_dumps
  : reported

gluon.settings:
  global_settings: rewritten
