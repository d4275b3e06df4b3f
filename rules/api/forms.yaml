# Forms, grids, Crud and validators.
# docs/catalogue.md describes the format.

names:
  ANY_OF: kept -> validator (subs error_message)
  CLEANUP: kept -> validator (regex)
  CRYPT: kept -> validator (key digest_alg min_length error_message salt max_length)
  Crud: rewritten -> crud (environment db controller)
  FORM: kept request -> form (*components **attributes)
  ? IS_ALPHANUMERIC IS_LIST_OF_EMAILS IS_LIST_OF_INTS IS_LIST_OF_STRINGS IS_TIME
  : kept -> validator (error_message)
  IS_DATE: kept -> validator (format error_message)
  IS_DATETIME: kept -> validator (format error_message timezone)
  IS_DATETIME_IN_RANGE: kept -> validator (minimum maximum format error_message timezone)
  IS_DATE_IN_RANGE: kept -> validator (minimum maximum format error_message)
  IS_DECIMAL_IN_RANGE IS_FLOAT_IN_RANGE: kept -> validator (minimum maximum error_message dot)
  IS_EMAIL: kept -> validator (banned forced error_message)
  IS_EMPTY_OR IS_NULL_OR: kept -> validator (other null empty_regex)
  IS_EQUAL_TO: kept -> validator (expression error_message)
  IS_EXPR: kept -> validator (expression error_message environment)
  IS_FILE IS_UPLOAD_FILENAME: kept -> validator (filename extension lastdot case error_message)
  IS_IMAGE: kept -> validator (extensions maxsize minsize aspectratio error_message)
  IS_INT_IN_RANGE: kept -> validator (minimum maximum error_message)
  IS_IN_DB: kept -> validator (dbset field label error_message orderby groupby distinct cache
    multiple zero sort _and left delimiter auto_add)
  IS_IN_SET: kept -> validator (theset labels error_message multiple zero sort)
  IS_IPADDRESS: kept -> validator (minip maxip invert is_localhost is_private is_automatic is_ipv4
    is_link_local is_reserved is_multicast is_routeable is_6to4 is_teredo subnets is_ipv6
    error_message)
  IS_IPV4: kept -> validator (minip maxip invert is_localhost is_private is_automatic error_message)
  IS_IPV6: kept -> validator (is_private is_link_local is_reserved is_multicast is_routeable is_6to4
    is_teredo subnets error_message)
  IS_JSON: kept -> validator (error_message native_json)
  IS_LENGTH: kept -> validator (maxsize minsize error_message)
  IS_LIST_OF: kept -> validator (other minimum maximum error_message)
  IS_LOWER IS_UPPER: kept -> validator (*args **kwargs)
  IS_MATCH: kept -> validator (expression error_message strict search extract is_unicode)
  IS_NOT_EMPTY: kept -> validator (error_message empty_regex)
  IS_NOT_IN_DB: kept -> validator (dbset field error_message allowed_override ignore_common_filters)
  IS_SAFE: kept -> validator (sanitizer error_message mode)
  IS_SLUG: kept -> validator (maxlen check error_message keep_underscores)
  IS_STRONG: kept -> validator (min max upper lower number entropy special specials invalid
    error_message es)
  IS_URL: kept -> validator (error_message mode allowed_schemes prepend_scheme allowed_tlds)
  SQLFORM: rewritten request -> form (table record deletable linkto upload=download_url fields
    labels col3=comments submit_button=submit_value delete_label showid=show_id readonly comments
    keepopts ignore_rw record_id formstyle buttons separator extra_fields **attributes)
  SQLTABLE: rewritten request -> helper (sqlrows=rows linkto upload orderby query headers truncate
    columns th_link extracolumns selectid renderstyle cid colgroup **attributes)

objects:
  crud: rewritten request segments -> form ()

crud:
  archive: rewritten (form archive_table current_record)
  create: rewritten request -> form (table next onvalidation onaccept log message formname
    **attributes)
  delete: rewritten request (table record_id next message)
  messages settings: rewritten
  read: rewritten request -> form (table record)
  rows: rewritten request (table query fields orderby limitby)
  search: rewritten request (*tables **args)
  select: rewritten request (table query fields orderby limitby headers **attr)
  tables: rewritten request ()
  update: rewritten request -> form (table record next onvalidation onaccept ondelete log message
    deletable formname **attributes)
  url: rewritten text (f args vars)
  accepted deleted: kept request
  db: kept = db
  has_permission: kept request (name table record)
  log_event: kept request (message vars)
  default_messages environment get_format get_query: reported
  (others): kept

Crud:
  (like): crud
  __init__: kept (environment db controller)
  (others): reported

crud.messages:
  ? create_log delete_label delete_log lock_keys read_log record_created record_deleted
    record_updated submit_button update_log
  : kept
  update: kept (*args **kwargs)
  ? T clear copy fromkeys get getfirst getlast getlist items keys pop popitem setdefault values
  : reported

crud.settings:
  ? auth captcha controller create_captcha create_next create_onaccept create_onvalidation
    delete_next delete_onaccept delete_onvalidation detect_record_change download_url formstyle
    hideerror hmac_key keepvalues label_separator lock_keys logger showid update_captcha
    update_deletable update_next update_onaccept update_ondelete update_onvalidation
  : kept
  update: kept (*args **kwargs)
  clear copy fromkeys get getfirst getlast getlist items keys pop popitem setdefault values: reported

crud_pages:
  create delete read search select tables update: kept

FORM:
  (like): helper
  accepts: kept request (request_vars session formname keepvalues onvalidation hideerror **kwargs)
  add_button: kept request (value url _class)
  confirm: rewritten request -> form (text buttons hidden)
  hidden_fields xml: kept request ()
  process validate: kept request (**kwargs)
  REDIRECT_JS as_dict as_json as_xml as_yaml assert_status: reported

form:
  (like): helper
  ? FIELDKEY_DELETE_RECORD FIELDNAME_REQUEST_DELETE ID_LABEL_SUFFIX ID_ROW_SUFFIX accepted custom
    deleted errors extra_fields field_parent fields formkey formname formstyle id_field_name
    ignore_rw latest readonly record record_changed record_id request_vars vars
  : kept
  accepts: rewritten request (request_vars=data session formname=form_name keepvalues=keep_values
    onvalidation=validation dbio hideerror=hide_errors detect_record_change **kwargs)
  add_button: kept (value url _class)
  createform: kept (xfields)
  hidden_fields: kept ()
  process: rewritten request -> form (**kwargs request_vars=data session formname=form_name
    keepvalues=keep_values onvalidation=validation dbio hideerror=hide_errors detect_record_change
    next onsuccess=on_success onfailure=on_failure onchange=on_change message_onsuccess=on_success
    message_onfailure=on_failure message_onchange=on_change)
  table: kept = table
  validate: rewritten request (**kwargs request_vars=data session formname=form_name
    keepvalues=keep_values onvalidation=validation dbio hideerror=hide_errors detect_record_change
    next onsuccess=on_success onfailure=on_failure onchange=on_change message_onsuccess=on_success
    message_onfailure=on_failure message_onchange=on_change)
  ? AUTOTYPES REDIRECT_JS as_dict as_json as_xml as_yaml assert_status build_query confirm
    detect_record_change dictform factory formstyles grid keepvalues search_menu session
    smartdictform smartgrid widgets
  : reported

grid:
  (like): helper
  create_form rows search_form update_form view_form: kept
  dbset: kept = set

SQLFORM:
  (like): FORM
  build_query: rewritten (fields keywords)
  dictform: rewritten request -> form (dictionary **kwargs)
  factory: rewritten request -> form (*fields **attributes)
  formstyles widgets: rewritten
  grid: rewritten request segments -> grid (query fields=columns field_id left headers=headings
    orderby groupby searchable sortable paginate=rows_per_page
    deletable editable details selectable create csv links
    links_in_grid upload args user_signature maxtextlengths maxtextlength onvalidation=validation
    onfailure oncreate onupdate ondelete sorter_icons ui showbuttontext=include_action_button_text
    _class formname=form_name search_widget
    advanced_search ignore_rw formstyle exportclasses formargs createargs editargs viewargs
    selectable_submit_button buttons_placement links_placement noconfirm cache_count
    client_side_delete ignore_common_filters auto_pagination use_cursor represent_none showblobs)
  smartgrid: rewritten request segments -> grid (table constraints linked_tables links links_in_grid
    args user_signature divider breadcrumbs_class **kwargs)
  FIELDKEY_DELETE_RECORD FIELDNAME_REQUEST_DELETE ID_LABEL_SUFFIX ID_ROW_SUFFIX: kept
  accepts: kept request (request_vars session formname keepvalues onvalidation dbio hideerror
    detect_record_change **kwargs)
  createform: kept (xfields)
  AUTOTYPES search_menu smartdictform: reported

SQLFORM.formstyles:
  ? bootstrap bootstrap3_inline bootstrap3_stacked bootstrap4_inline bootstrap4_stacked divs inline
    table2cols table3cols ul
  : rewritten (form fields)
  clear copy items keys popitem values: kept ()
  get getfirst getlast pop setdefault: kept (key/rewritten default/rewritten)
  fromkeys: reported
  getlist: kept (key)
  update: kept (*args **kwargs)

SQLFORM.widgets:
  autocomplete: rewritten (request field/kept id_field/kept db/kept
    orderby/kept limitby/kept distinct/kept keyword/kept min_length/kept help_fields/kept
    help_string/kept at_beginning/kept default_var user_signature hash_vars)
  blob: kept
  ? boolean checkboxes date datetime decimal double integer json list multiple options password
    radio string text time upload
  : rewritten (*args **kwargs)
  clear copy items keys popitem values: kept ()
  get getfirst getlast pop setdefault: kept (key/rewritten default/rewritten)
  fromkeys: reported
  getlist: kept (key)
  update: kept (*args **kwargs)

validator:
  error_message labels multiple sort theset zero: kept
  formatter: kept (value)
  options: kept (zero)
  translator: kept (text)
  validate: kept (value record_id)

gluon.sqlhtml:
  AutocompleteWidget: rewritten starred (request field/kept id_field/kept db/kept
    orderby/kept limitby/kept distinct/kept keyword/kept min_length/kept help_fields/kept
    help_string/kept at_beginning/kept default_var user_signature hash_vars)
  ? BooleanWidget CheckboxesWidget DateWidget DatetimeWidget DecimalWidget DoubleWidget FormWidget
    IntegerWidget JSONWidget ListWidget MultipleOptionsWidget OptionsWidget PasswordWidget
    RadioWidget StringWidget TextWidget TimeWidget UploadWidget
  : rewritten starred (*args **kwargs)
  ? ExportClass ExporterCSV ExporterCSV_hidden ExporterHTML ExporterJSON ExporterTSV
    ExporterTSV_hidden ExporterXML
  : rewritten (rows)
  add_class: rewritten (a b)
  form_factory: rewritten request starred -> form (*fields **attributes)
  ? formstyle_bootstrap formstyle_bootstrap3_stacked formstyle_bootstrap4_stacked formstyle_divs
    formstyle_inline formstyle_table2cols formstyle_table3cols formstyle_ul
  : rewritten (form fields)
  formstyle_bootstrap3_inline_factory formstyle_bootstrap4_inline_factory: rewritten
    (col_label_size)
  represent: rewritten (field value record)
  CacheRepresenter count_expected_args pluralize safe_float safe_int show_if: reported

gluon.validators:
  LazyCrypt ValidationError Validator get_digest is_empty simple_hash translate urlify: rewritten
