"""The fixtures that the actions share."""

from . import settings
from .support.auth.core import Auth
from .support.cache.core import Cache
from .support.data.database import DAL
from .support.i18n.translator import Translator
from .support.web.flash import Flash
from .support.web.page import Page
from .support.web.sessions import Session

session = Session(secret=settings.SESSION_SECRET)
T = Translator(settings.T_FOLDER)
cache = Cache()
flash = Flash(session)
page = Page()

db = DAL(settings.DB_URI, migrate_enabled=settings.DB_MIGRATE, folder=settings.DB_FOLDER)

auth = Auth(session, db)
