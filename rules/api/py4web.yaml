# What py4web's objects of these names have. In a team's replacement, such a member is py4web's, and
# any other is web2py's. docs/catalogue.md describes the format.

py4web.request:
  ? GET POST app app_name auth body chunked content_length content_type cookies ctype environ files
    forms fullpath headers is_ajax is_json_requested is_xhr json method params path query
    query_string remote_addr remote_route route script_name url url_args urlparts
  : kept
  copy get get_cookie keys: kept (*args **options)

py4web.response:
  body charset content_length content_type expires headerlist headers status status_code status_line: kept
  delete_cookie set_cookie: kept (*args **options)

py4web.session:
  local: kept
  get is_valid load save: kept (*args **options)

py4web.auth:
  is_logged_in: kept
