# One of each of web2py's tools, for the tests that hold the catalogue against both frameworks.
from gluon.contrib.appconfig import AppConfig
from gluon.scheduler import Scheduler
from gluon.storage import Storage
from gluon.tools import Auth, Crud, Mail, PluginManager, Service

config = AppConfig()
db = DAL('sqlite://storage.sqlite')
auth = Auth(db)
auth.define_tables()
crud = Crud(db)
mail = Mail()
service = Service()
plugins = PluginManager()
scheduler = Scheduler(db)
db.define_table('thing', Field('label'))
