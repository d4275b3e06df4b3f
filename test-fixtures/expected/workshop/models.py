from py4web import Field
from pydal.validators import IS_IN_DB, IS_NOT_EMPTY

from .common import db
from .support.crud.pages import Crud

db.define_table('tool', Field('name', requires=IS_NOT_EMPTY()))
db.define_table('bench', Field('name'), Field('weight', 'integer'), Field('wheels', 'boolean'))
db.define_table('drawer', Field('bench', 'reference bench', requires=IS_IN_DB(db, 'bench.id')))
crud = Crud(db)
if db(db.bench).isempty():
    db.bench.insert(name='oak', weight=12)

db.commit()
