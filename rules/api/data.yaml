# The database, its tables, fields and rows; Storage, the configuration and `current`.
# docs/catalogue.md describes the format.

names:
  AppConfig: kept -> config (*args **vars)
  DAL SQLDB: rewritten defines -> db (*arguments **keywords)
  Field: kept -> field (fieldname type length default required requires ondelete onupdate notnull
    unique uploadfield widget label comment writable readable searchable listable regex options
    update authorize autodelete represent uploadfolder uploadseparate uploadfs compute custom_store
    custom_retrieve custom_retrieve_file_properties custom_delete filter_in filter_out
    custom_qualifier map_none rname **others)
  PluginManager: rewritten -> plugins (plugin **defaults)
  SQLField: rewritten -> field (fieldname type length default required requires ondelete onupdate
    notnull unique uploadfield widget label comment writable readable searchable listable regex
    options update authorize autodelete represent uploadfolder uploadseparate uploadfs compute
    custom_store custom_retrieve custom_retrieve_file_properties custom_delete filter_in filter_out
    custom_qualifier map_none rname **others)
  Storage: kept -> storage (*args **kwargs)
  current: rewritten
  local_import: rewritten -> module (name reload app)
  GQLDB: reported

objects:
  db set: kept -> set (query ignore_common_filters)
  gluon: rewritten home
  table: kept rows -> row (key **kwargs)

config:
  clear copy pop update: kept (*args **options)
  fromkeys: kept (iterable value)
  get: kept (path default)
  int_cache: reported
  items keys values: rewritten (*args **options)
  popitem: kept ()
  setdefault: kept (key default)
  take: kept (path cast)

db:
  Field: kept -> field (fieldname type length default required requires ondelete onupdate notnull unique
    uploadfield widget label comment writable readable searchable listable regex options update
    authorize autodelete represent uploadfolder uploadseparate uploadfs compute custom_store
    custom_retrieve custom_retrieve_file_properties custom_delete filter_in filter_out
    custom_qualifier map_none rname **others)
  Row clear copy pop update: kept (*args **kwargs)
  Rows: kept (db records colnames compact rawrows fields)
  Table: kept defines -> table (db tablename *fields **args)
  as_dict: kept (flat sanitize)
  as_json as_xml as_yaml: kept (sanitize)
  ? can_join close commit get_connection_from_pool_or_new get_instances rollback single_transaction
    uuid
  : kept ()
  check_reserved_keyword has_representer: kept (name)
  define_table: rewritten defines -> table (tablename *fields **kwargs)
  distributed_transaction_begin distributed_transaction_commit: kept (*instances)
  executesql: kept rows (query placeholders as_dict fields colnames as_ordered_dict)
  ? execution_handlers logger record_operators representers serializers tables validators
  : kept
  export_to_csv_file: kept rows (ofile *args **kwargs)
  get: kept (key default)
  has_key: rewritten (key)
  import_from_csv_file: rewritten writes (ifile id_map null unique map_tablenames
    ignore_missing_tables *args **kwargs)
  import_table_definitions: kept (path migrate fake_migrate tables)
  items iteritems iterkeys itervalues keys values: rewritten ()
  lazy_define_table: kept (tablename *fields **kwargs)
  parse_as_rest: kept rows (patterns args vars queries nested_select)
  recycle_connection_in_pool_or_close: kept (action)
  represent: kept (name *args **kwargs)
  set_folder: kept (folder)
  smart_query: kept (fields text)
  validators_method: kept (field)
  where: kept -> set (query ignore_common_filters)
  (others): kept = table

field:
  Lazy Method: kept (name f handler)
  Virtual: kept (name f ftype label table_name readable listable)
  ? abs avg coalesce_zero day epoch has_default_validator hour len lower max min minutes month
    referenced_field referenced_table seconds st_astext st_aswkb st_x st_y sum upper year
  : kept ()
  alias: reported
  ? authorize autodelete comment compute custom_delete custom_qualifier custom_retrieve
    custom_retrieve_file_properties custom_store default filter_in filter_out first isattachment
    length listable longname map_none name notnull ondelete onupdate op options readable referent
    regex represent required searchable second sqlsafe sqlsafe_name tablename type type_name unique
    update uploadfield uploadfolder uploadfs uploadseparate widget writable
  : kept
  as_dict: kept (flat sanitize)
  as_json as_xml as_yaml: kept (sanitize)
  belongs: kept (*value **kwattr)
  bind: kept (table)
  cast: kept (cast_as **kwargs)
  clone: kept (point_self_references_to **args)
  coalesce: kept (*others)
  contains: kept (value all case_sensitive)
  count: kept (distinct)
  db: kept = db
  ? endswith st_contains st_equals st_intersects st_overlaps st_simplify st_simplifypreservetopology
    st_touches st_transform st_within startswith
  : kept (value)
  formatter: kept (value none_value)
  ilike: kept (value escape)
  json_contains: kept (jsonvalue)
  json_key json_key_value: kept (key)
  json_path json_path_value: kept (path)
  like: kept (value case_sensitive escape)
  regexp: kept (value match_parameter)
  replace: kept (a b)
  requires: kept = validator
  retrieve: kept (name path nameonly)
  retrieve_file_properties: kept (name path)
  set_attributes: kept (*args **attributes)
  st_asgeojson: kept (precision options)
  st_distance: kept (other)
  st_dwithin: kept (value distance)
  store: kept (file filename path)
  table: kept = table
  validate: kept (value record_id)
  with_alias: kept (alias)

plugins:
  instances: kept
  keys: rewritten ()

row:
  as_dict: kept (datetime_to_str custom_types)
  as_json: kept (mode default colnames serialize **kwargs)
  as_xml: kept (row_name colnames indent)
  clear copy pop update: kept (*args **kwargs)
  delete_record: kept writes ()
  get: kept (key default)
  has_key: kept (key)
  id: kept
  items iteritems iterkeys itervalues keys values: kept ()
  update_record: kept writes (**fields)

rows:
  append: kept (row)
  as_csv: kept ()
  as_dict: kept (key compact storage_to_dict datetime_to_str custom_types)
  as_json json: kept (mode default)
  as_list: kept (compact storage_to_dict datetime_to_str custom_types)
  as_trees: kept (parent_name children_name render)
  as_xml: kept (row_name rows_name)
  colnames colnames_fields compact fields records response: kept
  column: kept (column)
  db: kept = db
  exclude: kept -> rows (f)
  export_to_csv_file: kept (ofile null *args **kwargs)
  find: kept -> rows (f limitby)
  first last: kept -> row ()
  group_by_value: kept (*fields **args)
  insert: kept (position row)
  join: kept (field name constraint fields orderby)
  render: kept (i fields)
  setvirtualfields: kept (**keyed_virtualfields)
  sort: kept -> rows (f reverse)
  xml: kept (strict row_name rows_name)

set:
  as_dict: kept (flat sanitize)
  as_json as_xml as_yaml: kept (sanitize)
  build: kept (d)
  count: kept rows -> integer (distinct cache)
  cte: kept (name *fields **attributes)
  db: kept = db
  delete delete_naive: kept writes ()
  dquery query: kept
  isempty: kept rows ()
  iterselect: kept rows -> rows (*fields **attributes)
  nested_select: kept (*fields **attributes)
  parse: kept (dquery)
  select: kept rows -> rows (*fields **attributes)
  update update_naive validate_and_update: kept writes (**update_fields)
  where: kept -> set (query ignore_common_filters)

storage:
  clear copy items keys pop update values: kept (*args **options)
  fromkeys: kept (iterable value)
  get getfirst getlast setdefault: kept (key default)
  getlist: kept (key)
  popitem: kept ()

table:
  ALL fields sql_fullref sql_shortref sqlsafe sqlsafe_alias virtualfields: kept
  add_method items iteritems iterkeys itervalues keys values: kept ()
  as_dict: kept (flat sanitize)
  as_json as_xml as_yaml: kept (sanitize)
  bulk_insert: kept writes (items)
  clear copy pop query_name: kept (*args **kwargs)
  create_index: kept (name *fields **kwargs)
  drop truncate: kept writes (mode)
  drop_index: kept (name if_exists)
  get: kept (key default)
  has_key: kept (key)
  id: kept = field
  import_from_csv_file: kept writes (csvfile id_map null unique id_offset transform validate
    encoding **kwargs)
  insert validate_and_insert: kept writes (**fields)
  on: kept (query)
  update: kept writes (*args **kwargs)
  update_or_insert: kept writes (_key **values)
  validate_and_update validate_and_update_or_insert: kept writes (_key **fields)
  with_alias: kept -> table (alias)
  (others): kept = field

gluon.compileapp:
  ? LoadFactory build_environment compile_application compile_controllers compile_models
    compile_views find_exposed_functions local_import_aux re_compile read_pyc
    remove_compiled_application run_controller_in run_models_in run_view_in save_pyc
  : reported

gluon.contrib.appconfig:
  AppConfigDict AppConfigLoader: reported

gluon.contrib.populate:
  populate: rewritten writes starred (table n default compute contents ell)
  Learner: rewritten ()
  da_du_ma populate_generator: reported

gluon.custom_import:
  track_changes: rewritten (track)
  ? TRACK_IMPORTER TrackImporter custom_import_install custom_importer is_tracking_changes
  : reported

gluon.dal:
  Expression Query Row Rows SQLTable Set Table: rewritten
  SQLCustomType: rewritten starred

gluon.storage:
  Messages: rewritten (T)
  Settings StorageList: rewritten (*args **kwargs)
  DEFAULT FastStorage List load_storage pickle_storage save_storage: reported

current:
  (others): rewritten
