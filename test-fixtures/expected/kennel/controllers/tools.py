from py4web import action

from ..common import T, auth, db, page, session
from ..support.crud.pages import Crud
from ..support.web.rendering import View


class Strict(Crud):
    def __init__(self, database, guard):
        Crud.__init__(self, database)
        self.settings.auth = guard
        self.settings.formstyle = 'divs'


@action("tools/strict")
@action.uses(session, db, T, auth, View("tools/strict"), page)
def strict():
    return Strict(db, auth).read('dog', 1)


@action("tools/lax")
@action.uses(session, db, T, auth, View("tools/lax"), page)
def lax():
    return Strict(db, None).read('dog', 1)
