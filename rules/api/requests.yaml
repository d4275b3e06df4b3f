# The request, the response and addresses.
# docs/catalogue.md describes the format.

names:
  HTTP: rewritten request refuses (status body cookies/reported **headers)
  URL: rewritten text (a c f r args vars anchor extension env hmac_key hash_vars salt user_signature
    scheme host port encode_embedded_slash/reported url_encode/reported language/reported
    hash_extension/reported)
  redirect: rewritten request refuses (location how client_side headers)
  request: rewritten fresh
  response: rewritten request fresh

request:
  ? ajax cid client content_type controller cookies encoding env extension function get_vars
    is_https is_local is_scheduler is_shell post_vars url uuid vars
  : rewritten request
  application folder: rewritten
  args: rewritten request segments (i default cast otherwise)
  body method: kept request
  get_body user_agent: rewritten request ()
  now utcnow: rewritten request clock
  raw_args: rewritten request segments
  requires_https: rewritten request refuses ()
  restful: rewritten request segments (ignore_extension)
  ? clear compute_uuid copy fromkeys get getfirst getlast getlist is_restful items keys
    parse_all_vars parse_content_type parse_get_vars parse_post_vars pop popitem raw_extension
    setdefault update values wsgi
  : reported request
  global_settings: reported
  (others): rewritten request

request.env:
  web2py_original_uri web2py_path web2py_runtime_gae: rewritten
  web2py_version: reported
  (others): kept request

response:
  ? body cookies delimiters files flash form_label_separator formstyle generic_patterns menu meta
    session_id view
  : rewritten request
  download: rewritten request segments (request db chunk_size attachment download_filename)
  headers status: kept request
  include_files: rewritten request (extensions)
  include_meta toolbar: rewritten request ()
  json: rewritten request (data default indent)
  render: rewritten request (*a **b)
  stream: rewritten request (stream chunk_size request attachment filename)
  write: rewritten request (data escape)
  ? clear copy fromkeys get getfirst getlast getlist items keys models_to_run pop popitem
    postprocessing session_client session_cookie_compression_level session_cookie_expires
    session_data_name session_file session_filename session_hash session_id_name session_masterapp
    session_new session_storage_type setdefault update values xmlrpc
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
