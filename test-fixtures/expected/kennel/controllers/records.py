from py4web import URL, action

from ..common import T, auth, db, page, session
from ..models import crud, note
from ..support.html.helpers import CAT, DIV
from ..support.web.rendering import View
from ..support.web.signing import verify_url


def page_with(content):
    page.view = 'content.html'
    return dict(content=content)


@action("records/create")
@action.uses(session, db, T, auth, View("records/create"), page)
def create():
    return page_with(crud.create(db.owner, next='read/[id]', onaccept=lambda form: note('accepted')))


@action("records/read")
@action("records/read/<record_id>")
@action.uses(session, db, T, auth, View("records/read"), page)
def read(record_id=None):
    return page_with(crud.read('owner', record_id))


@action("records/update")
@action("records/update/<owner_id>")
@action.uses(session, db, T, auth, View("records/update"), page)
def update(owner_id=None):
    return page_with(crud.update(db.owner, owner_id, onaccept=crud.archive))


@action("records/remove")
@action("records/remove/<dog_id>")
@action.uses(session, db, T, auth, View("records/remove"), page)
def remove(dog_id=None):
    return page_with(crud.update(db.dog, dog_id, ondelete=lambda form: note('gone')))


@action("records/fixed")
@action("records/fixed/<dog_id>")
@action.uses(session, db, T, auth, View("records/fixed"), page)
def fixed(dog_id=None):
    crud.settings.update_deletable = False
    crud.messages.record_updated = 'Kept'
    return page_with(crud.update(db.dog, dog_id))


@action("records/delete")
@action("records/delete/<dog_id>")
@action.uses(session, db, T, auth, page)
def delete(dog_id=None):
    crud.delete(db.dog, dog_id, next=URL('records/select'))


@action("records/select")
@action.uses(session, db, T, auth, View("records/select"), page)
def select():
    return page_with(crud.select(db.dog, db.dog.listed == True, fields=['name', 'owner']))


@action("records/search")
@action.uses(session, db, T, auth, View("records/search"), page)
def search():
    form, rows = crud.search(db.dog, query=db.dog.listed == True, fields=['id', 'name', 'owner'])
    return page_with(CAT(form, DIV(rows or '', _id='found')))


@action("records/guarded")
@action("records/guarded/<:path>")
@action.uses(session, db, T, auth, View("records/guarded"), page)
def guarded():
    crud.settings.auth = auth
    crud.settings.controller = 'records'
    return page_with(crud())


@action("records/data")
@action("records/data/<:path>")
@action.uses(session, db, T, auth, View("records/data"), page, auth.requires(lambda: verify_url(user_signature=True), requires_login=False))
def data():
    return page_with(crud())
