# Helpers, translations, the cache, and gluon's other modules.
# docs/catalogue.md describes the format.

names:
  ? A B BODY BR BUTTON CAT CENTER CODE COL COLGROUP DIV EM EMBED FIELDSET H1 H2 H3 H4 H5 H6 HEAD HR
    HTML I IFRAME IMG INPUT LABEL LEGEND LI LINK META OBJECT OL OPTGROUP OPTION P PRE SCRIPT SELECT
    SPAN STRONG STYLE TABLE TBODY TD TEXTAREA TFOOT TH THEAD TITLE TR TT UL XHTML
  : kept -> helper (*components **attributes)
  ASSIGNJS: kept -> markup (**kargs)
  BEAUTIFY: kept -> helper (component **attributes)
  LOAD: kept request (c f args vars extension target ajax ajax_trap url user_signature timeout times
    content post_vars **attr)
  MARKMIN: kept (text extra allowed sep url environment latex autolinks protolinks class_prefix
    id_prefix **kwargs)
  MENU: kept -> helper (data **args)
  ON: rewritten
  T: kept text fresh -> message (message symbols language lazy ns)
  TAG: kept -> helper (html)
  XML: kept -> markup (text sanitize permitted_tags allowed_attributes)
  cache: kept cache fresh (key time_expire cache_model)
  embed64: kept -> text (filename file data extension)
  prettydate: kept clock (d T utc)
  reduce: rewritten (*args **options)
  to_bytes: kept (obj=value charset=encoding errors)
  xmlescape: kept -> text (data quote)
  xrange: rewritten (*args **kwargs)
  PY2 iteritems to_native: reported

cache:
  action: kept cache (time_expire cache_model prefix session vars lang user_agent public
    valid_statuses quick)
  autokey: kept
  disk: kept cache (key f time_expire)
  ram: kept cache (key f time_expire destroyer)
  with_prefix: kept cache (cache_model prefix)
  (others): kept cache

cache.disk:
  clear: kept cache (regex)
  increment: kept cache (key value)
  initialize: kept cache ()
  ? PersistentStorage cache_stats_name folder initialized max_ram_utilization request storage
  : reported cache

cache.ram:
  clear: kept cache (regex)
  increment: kept cache (key value)
  initialize: kept cache ()
  storage: kept cache
  ? app cache_stats_name initialized locker max_ram_utilization meta_storage request stats
  : reported cache

helper:
  add_class remove_class: kept (name)
  append: kept (value)
  attributes components parent regex_attr regex_class regex_id regex_tag tag: kept
  element elements sibling siblings: kept (*args **kargs)
  flatten: kept -> text (render)
  get: kept (i)
  insert: kept (i value)
  update: kept (**kargs)
  xml: kept -> text ()

markup:
  add_class remove_class: kept (name)
  elements: kept (*args **kargs)
  flatten: kept -> text (render)
  text: kept
  xml: kept -> text ()

message:
  M f is_copy m s t: kept
  T: kept = T
  decode encode: kept text -> text (*a **b)
  read xml: kept text -> text ()

T:
  M: kept request -> message (message symbols language lazy filter ftag ns)
  ? accepted_language current_languages ftag http_accept_language is_writable lazy
    requested_languages
  : kept request
  filter: kept request (s)
  force set_current_languages: kept request (*languages)
  get_possible_languages: kept request ()
  get_possible_languages_info: kept request (lang)
  plural: kept request -> text (word n)
  translate: kept request -> text (message symbols)
  ? apply_filter cache construct_plural_form default_language_file default_t get_plural_id get_t
    langpath language_file nplurals ns otherTs params_substitution plural_dict plural_file
    plural_language t
  : reported request
  (others): reported request

gluon:
  compileapp dal globals html http scheduler sql sqlhtml storage tools validators: rewritten home
  ? cache contenttype contrib custom_import fileutils languages sanitizer serializers settings template
    cfs streamer utils
  : rewritten
  ? admin authapi console debug decoder digest form highlight import_all main
    messageboxhandler newcron recfile restricted rewrite rocket shell tests utf8 version
    widget xmlrpc
  : reported
  (others): reported

gluon.cache:
  Cache CacheInRam: rewritten cache (request)
  CacheOnDisk: rewritten cache (request folder)
  lazy_cache: rewritten (key time_expire cache_model)
  CacheAbstract CacheAction pickle_row remove_oldest_entries: reported

gluon.cfs:
  getcfs: rewritten files (key filename filter)
  (others): reported

gluon.streamer:
  DEFAULT_CHUNK_SIZE: rewritten
  stream_file_or_304_or_206 streamer: reported
  (others): reported

gluon.contenttype:
  contenttype: rewritten (filename default)

gluon.contrib:
  appconfig gql: rewritten home
  ? autolinks feedparser fpdf markdown markmin populate pyfpdf pyrtf redis_cache redis_utils rss2
    login_methods pymysql redis_session simplejson user_agent_parser
  : rewritten
  ? AuthorizeNet DowCommerce dbg gae_memcache gae_retry gateways generics google_wallet heroku
    hypermedia imageutils memcache memdb minify multipart ordereddict pam paymentech
    pbkdf2 pbkdf2_ctypes pdfinvoice plural_rules pyaes pypyodbc pysimplesoap pyuca
    redis_scheduler shell simplejsonrpc sms_utils spreadsheet stripe taskbar_widget
    timecollect webclient websocket_messaging
  : reported
  (others): reported

gluon.contrib.user_agent_parser:
  detect: rewritten (agent fill_none)
  mobilize: rewritten (func)
  ? Android AndroidBrowser ArchiveDotOrgBot BaiduBot BingBot Blackberry BlackberryPlaybook Browser
    BrowserNG Chrome ChromeOS ChromeiOS Debian DetectorBase DetectorsHub Dist Dolfin DotBot
    FacebookExternalHit Firefox Flavor Galeon GoogleAppEngine GoogleApps GoogleBot GoogleFeedFetcher
    IPad Jasmine Konqueror LinkedInBot Linux MAUI MJ12Bot MSEdge MSIE MacOS Macintosh NetFront
    Netscape NintendoBrowser NokiaOvi NokiaS40 OS ObigoInternetBrowser OneBrowser Openwave Opera
    OperaMobile OperaNew PhantomJS PlayStation RogerBot RunscopeRadar Safari SeaMonkey SensikaBot
    Symbian TelecaBrowser Trident TweetmemeBot TwitterBot UCBrowser UPBrowser Ubuntu WOSBrowser
    WebOS WebshotBot Windows WindowsPhone YandexBot YesupBot YoudaoBot YoudaoBotImage
    detectorshub iOS iPhone prefs simple_detect
  : reported

gluon.fileutils:
  cleanpath up: rewritten pure (path)
  listdir: rewritten files (path expression drop add_dirs sort maxnum exclude_content_from
    followlinks)
  mktree: rewritten (path)
  open_file read_file readlines_file: rewritten files (filename mode)
  recursive_unlink: rewritten files (f)
  write_file: rewritten files (filename value mode)
  ? abspath add_path_first check_credentials create_app create_missing_app_folders
    create_missing_folders create_welcome_w2p fix_newlines get_session missing_app_folders
    parse_legacy parse_semantic parse_version set_session tar tar_compiled try_mkdir untar w2p_pack
    w2p_pack_plugin w2p_unpack w2p_unpack_plugin
  : reported

gluon.html:
  SafeString XmlComponent: rewritten
  markdown_serializer markmin_serializer: rewritten pure (text tag attr)
  truncate_string: rewritten pure (text length dots)
  web2pyHTMLParser: rewritten (text closed)
  ? TAG_pickler TAG_unpickler XML_pickle XML_unpickle call_as_list local_html_escape test verifyURL
  : reported

gluon.languages:
  lazyT: rewritten (message symbols T filter ftag M)
  read_dict: rewritten files (filename)
  safe_eval: rewritten pure (text)
  ? DEFAULT_CONSTRUCT_PLURAL_FORM DEFAULT_GET_PLURAL_ID TranslatorFactory cap_fun clear_cache findT
    get_from_cache is_writable markmin pickle_lazyT read_dict_aux read_plural_dict
    read_plural_dict_aux read_possible_languages read_possible_languages_aux
    read_possible_plural_rules sort_function title_fun update_all_languages
    update_from_langfile upper_fun write_dict write_plural_dict
  : reported

gluon.sanitizer:
  XssCleaner sanitize: rewritten

gluon.serializers:
  csv: rewritten -> text (value)
  ics: rewritten -> text (events title link timeshift calname **ignored)
  json: rewritten starred -> text (value default indent sort_keys cls)
  loads_json: rewritten (o unicode_keys **kwargs)
  rss: rewritten starred -> text (feed)
  xml: rewritten starred -> text (value encoding key quote)
  JSONEncoderForHTML cast_keys custom_json loads_yaml safe_encode xml_rec yaml: reported

gluon.template:
  render: rewritten request -> text

gluon.utils:
  compare: rewritten pure starred (a b)
  is_valid_ip_address: rewritten pure (address)
  md5_hash: rewritten pure starred -> text (text)
  simple_hash: rewritten starred
  web2py_uuid: rewritten clock starred -> text (ctokens)
  ? AES_dec AES_enc AES_new fast_urandom16 get_callable_argspec getipaddrinfo
    initialize_urandom is_loopback_ip_address pad safe_eval_dict safe_path_join
    secure_dumps secure_dumps_deprecated secure_loads secure_loads_deprecated
    unlocalised_http_header_date unpad
  : reported
