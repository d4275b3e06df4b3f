"""The fixtures that the actions share."""

from . import settings
from .support.cache.core import Cache
from .support.i18n.translator import Translator
from .support.web.flash import Flash
from .support.web.page import Page
from .support.web.sessions import Session

session = Session(secret=settings.SESSION_SECRET)
T = Translator(settings.T_FOLDER)
cache = Cache()
flash = Flash(session)
page = Page()
