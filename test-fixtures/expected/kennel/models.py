from py4web import Field
from pydal.validators import IS_EMPTY_OR, IS_IN_DB, IS_NOT_EMPTY

from .common import auth, db
from .support.crud.pages import Crud

auth.define_tables()
crud = Crud(db)
crud.settings.auth = None

db.define_table('owner', Field('name'), format='%(name)s')
db.define_table('dog',
                Field('name', requires=IS_NOT_EMPTY()),
                Field('owner', 'reference owner', requires=IS_EMPTY_OR(IS_IN_DB(db, 'owner.id'))),
                Field('listed', 'boolean', default=True),
                Field('tricks', 'list:string'),
                Field('photo', 'upload'),
                Field('chip', readable=False, writable=False),
                format='%(name)s')
db.define_table('event', Field('note'))


def note(text):
    db.event.insert(note=text)

db.commit()
